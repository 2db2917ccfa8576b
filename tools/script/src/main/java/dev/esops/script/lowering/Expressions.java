package dev.esops.script.lowering;

import dev.esops.BinaryOp;
import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Known;
import dev.esops.script.eval.Node;
import dev.esops.script.expression.Assignment;
import dev.esops.script.expression.Binary;
import dev.esops.script.expression.Conditional;
import dev.esops.script.expression.Construction;
import dev.esops.script.expression.Group;
import dev.esops.script.expression.Increment;
import dev.esops.script.expression.Link;
import dev.esops.script.expression.Name;
import dev.esops.script.expression.PrimitiveLiteral;
import dev.esops.script.expression.SuperCall;
import dev.esops.script.expression.Suspension;
import dev.esops.script.expression.This;
import dev.esops.script.expression.Unary;
import dev.esops.script.ir.Label;
import dev.esops.script.pattern.Destructuring;
import dev.esops.script.runtime.Comparison;
import dev.esops.script.runtime.InstanceOf;
import dev.esops.script.runtime.Operators;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/** Lowers expressions, and hands the larger families to their own classes. */
final class Expressions {
  /** A longer chain of {@code &&} or {@code ||} is lowered in a loop, as a value. */
  private static final int LONGEST_CONDITION = 24;

  private final Lowering to;

  Expressions(Lowering to) {
    this.to = to;
  }

  static boolean mayAssign(@Nullable Node node) {
    return node instanceof Expr expression && expression.mayAssign;
  }

  /** The operand that has the node's value: a constant, a variable, or one new register. */
  int value(Node node) {
    int mark = to.code.mark();
    Span outer = to.at(node.place());
    to.meter.count(1);
    int result = to.code.keep(mark, lower(node));
    to.code.place = outer;
    return result;
  }

  /** The same, where a variable {@code mayChange} before the value is used. */
  int value(Node node, boolean mayChange) {
    return to.variables.hold(value(node), mayChange);
  }

  /** An expression that may be skipped, and so pays for itself unless it is small. */
  int branch(Node node) {
    Meter.Account account = to.meter.open();
    int result = value(node);
    to.meter.close(account, Meter.FREE_NODES);
    return result;
  }

  /** A value that is being stored under this name, which an anonymous function takes. */
  int named(Node node, @Nullable JsString name) {
    return name != null && node.isAnonymousFunction()
        ? to.creations.named(node, to.code.constant(name))
        : value(node);
  }

  /** Jumps if the node's truth is {@code when}. */
  void jumpIf(Node node, boolean when, Label destination) {
    if (to.isStepwise) {
      int mark = to.code.mark();
      to.code.jumpIf(truth(value(node)), when, destination);
      to.code.release(mark);
    } else {
      jumpIf(node instanceof Expr written ? written.unwrapped() : node, when, destination, 0);
    }
  }

  /** Evaluates an alternative into a register that was taken for the result. */
  void into(int result, Node node, int freeNodes) {
    int mark = to.code.mark();
    Meter.Account account = to.meter.open();
    to.code.assign(result, value(node), mark);
    to.meter.close(account, freeNodes);
    to.code.release(mark);
  }

  /** {@code left op right}, where the left has been evaluated. */
  int binary(BinaryOp op, int left, Expr right) {
    if (op == BinaryOp.COMMA) {
      return value(right);
    }
    if (isLogical(op)) {
      Label end = new Label();
      int result = to.code.copy(left);
      jumpIfDecided(op, result, end);
      into(result, right, Meter.FREE_NODES);
      to.code.bind(end);
      return result;
    }
    int x = to.variables.hold(left, right.mayAssign);
    if (op == BinaryOp.INSTANCEOF) {
      return to.code.test(new InstanceOf(), x, to.chains.sharing(right));
    }
    int y = value(right);
    return switch (op) {
      case LESS,
          GREATER,
          LESS_OR_EQUAL,
          GREATER_OR_EQUAL,
          IN,
          EQUAL,
          NOT_EQUAL,
          STRICT_EQUAL,
          STRICT_NOT_EQUAL ->
          to.code.test(new Comparison(op), x, y);
      default -> to.code.apply(new Operators.Arithmetic(op), x, y);
    };
  }

  static boolean isLogical(@Nullable BinaryOp op) {
    return op == BinaryOp.AND || op == BinaryOp.OR || op == BinaryOp.COALESCE;
  }

  /** Jumps if a logical operator has no need of its right side. */
  void jumpIfDecided(BinaryOp op, int left, Label destination) {
    if (op == BinaryOp.COALESCE) {
      to.code.jumpIf(to.code.test(Operators::isNullish, left), false, destination);
    } else {
      to.code.jumpIf(truth(left), op == BinaryOp.OR, destination);
    }
  }

  /** An operand to jump on. A jump's own test of truth is no step of the edition's. */
  private int truth(int value) {
    return to.isStepwise
        ? to.code.test((Operations ops, JsValue given) -> ops.toBoolean(given), value)
        : value;
  }

  private int lower(Node node) {
    if (to.isStepwise
        && !(node instanceof Known)
        && (!to.pausesIn(node) || SteppedExpressions.isOperator(node))) {
      return to.bySteps(node);
    } else if (node instanceof Name name) {
      return to.targets.read(name, /* lenient= */ false, /* shares= */ false);
    } else if (node instanceof PrimitiveLiteral literal) {
      return to.code.constant(literal.value);
    } else if (node instanceof Link link) {
      return to.chains.value(link);
    } else if (node instanceof Group group) {
      to.meter.count(-1);
      return value(group.inner);
    } else if (node instanceof Assignment assignment) {
      return to.targets.assign(assignment);
    } else if (node instanceof Increment increment) {
      return to.targets.update(increment);
    } else if (node instanceof Unary unary) {
      return unary(unary);
    } else if (node instanceof Conditional conditional) {
      return conditional(conditional);
    } else if (node instanceof This) {
      return to.variables.self();
    } else if (node instanceof Construction construction) {
      return to.calls.construct(construction);
    } else if (node instanceof SuperCall call) {
      return to.calls.superCall(call);
    } else if (node instanceof Suspension suspension) {
      return to.suspensions.of(suspension);
    } else if (node instanceof Known known) {
      return to.code.constant(known.known());
    } else if (node instanceof Name.Untraced hidden) {
      return value(hidden.name());
    } else if (node instanceof Destructuring destructuring) {
      int result = value(destructuring.value, /* mayChange= */ true);
      new Patterns(to).bind(destructuring.pattern, result);
      return result;
    }
    return to.creations.of(node);
  }

  private void jumpIf(Node node, boolean when, Label destination, int depth) {
    int mark = to.code.mark();
    if (node instanceof Unary unary && unary.op == UnaryOp.NOT) {
      to.meter.count(1);
      jumpIf(unary.operand, !when, destination);
    } else if (node instanceof Binary binary
        && (binary.op == BinaryOp.AND || binary.op == BinaryOp.OR)
        && depth < LONGEST_CONDITION) {
      boolean decides = binary.op == BinaryOp.OR;
      Label passed = new Label();
      to.meter.count(1);
      jumpIf(binary.left.unwrapped(), decides, decides == when ? destination : passed, depth + 1);
      Meter.Account account = to.meter.open();
      jumpIf(binary.right, when, destination);
      to.meter.close(account, Meter.FREE_NODES);
      to.code.bind(passed);
    } else {
      to.code.jumpIf(value(node), when, destination);
    }
    to.code.release(mark);
  }

  private int unary(Unary node) {
    Expr operand = node.operand.unwrapped();
    if (node.op == UnaryOp.MINUS
        && operand instanceof PrimitiveLiteral literal
        && literal.value instanceof JsNumber number) {
      return to.code.constant(JsValue.of(-number.value()));
    }
    return switch (node.op) {
      case NOT -> to.code.test(new Operators.Not(), value(operand));
      case DELETE -> to.targets.delete(node);
      case TYPEOF -> typeOf(node, operand);
      case VOID -> {
        value(operand);
        yield to.undefined;
      }
      default -> to.code.apply(new Operators.Prefix(node.op), value(operand));
    };
  }

  private int typeOf(Unary node, Expr operand) {
    if (!(operand instanceof Name name)) {
      return to.code.apply(Operators::typeOf, value(operand));
    }
    if (Targets.isSearched(name) || name.mayBeHidden()) {
      return to.bySteps(node);
    }
    Span outer = to.at(name.span);
    int value = to.targets.read(name, /* lenient= */ true, /* shares= */ false);
    to.code.place = outer;
    return to.code.apply(Operators::typeOf, value);
  }

  /** A chain of {@code ?:} may be too long to recurse along. */
  private int conditional(Conditional first) {
    int result = to.code.register();
    Label end = new Label();
    Expr rest = first;
    for (int position = 0; rest instanceof Conditional arm; position++, rest = arm.alternate) {
      Label otherwise = new Label();
      Meter.Account account = to.meter.open();
      jumpIf(arm.test, false, otherwise);
      to.meter.close(account, Meter.freeAt(position));
      into(result, arm.consequent, Meter.freeAt(position));
      to.code.jump(end);
      to.code.bind(otherwise);
    }
    into(result, rest, Meter.FREE_NODES);
    to.code.bind(end);
    return result;
  }
}
