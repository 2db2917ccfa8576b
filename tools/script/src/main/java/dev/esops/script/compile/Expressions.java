package dev.esops.script.compile;

import dev.esops.BinaryOp;
import dev.esops.JsValue;
import dev.esops.UnaryOp;
import dev.esops.script.eval.Charged;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Placed;
import dev.esops.script.fast.Access;
import dev.esops.script.fast.Calls;
import dev.esops.script.fast.Chains;
import dev.esops.script.fast.Choices;
import dev.esops.script.fast.Constant;
import dev.esops.script.fast.FreeName;
import dev.esops.script.fast.LateCall;
import dev.esops.script.fast.Literals;
import dev.esops.script.fast.Operator;
import dev.esops.script.fast.Prefix;
import dev.esops.script.fast.PropertyAssignments;
import dev.esops.script.fast.Values;
import dev.esops.script.fast.Variable;
import dev.esops.script.pattern.Destructuring;
import dev.esops.script.statement.Bodies;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Generates the code for a node's value, and hands each family of nodes to its own class. */
final class Expressions {
  private final Unit unit;

  /** What {@link Chains#SO_FAR} stands for. */
  private Value soFar = Value.UNDEFINED;

  Expressions(Unit unit) {
    this.unit = unit;
  }

  Value value(Node node) {
    return unit.out.places.value(node.place(), () -> valueInPlace(node));
  }

  private Value valueInPlace(Node node) {
    Assembler out = unit.out;
    if (node instanceof Placed.Value placed) {
      return value(placed.node());
    } else if (node instanceof Constant constant) {
      return Value.of(constant.known());
    } else if (node instanceof Variable variable) {
      return unit.variables.read(variable);
    } else if (node instanceof FreeName name) {
      return unit.names.variable(name);
    } else if (node instanceof Access access) {
      return unit.properties.read(access);
    } else if (node instanceof Operator operator) {
      return Conditions.isTest(operator)
          ? unit.conditions.value(node)
          : unit.arithmetic.operator(operator);
    } else if (node instanceof Prefix prefix) {
      return prefix.op() == UnaryOp.NOT
          ? unit.conditions.value(node)
          : unit.arithmetic.prefix(prefix);
    } else if (node instanceof Calls.Call call) {
      return unit.invocations.call(call, null);
    } else if (node instanceof LateCall late) {
      return unit.invocations.call(late.call(), late);
    } else if (node instanceof Calls.New construction) {
      return unit.invocations.construct(construction);
    } else if (node instanceof Charged.Value charged) {
      out.spend(charged.work());
      return value(charged.node());
    } else if (node instanceof Bodies.Ending body) {
      unit.statements.emit(body.statements());
      return value(body.result());
    } else if (node instanceof Bodies.Completing body) {
      return unit.statements.completing(body.statements());
    }
    Value value = assignment(node);
    value = value != null ? value : choice(node);
    value = value != null ? value : literal(node);
    return value != null
        ? value
        : Value.in(out.call(Node.class, "value", node, unit.variables.scopeForNode()));
  }

  /** The value of a node, kept safe from what the nodes after it assign. */
  Value valueBefore(Node node, Node... later) {
    return keptFrom(value(node), later);
  }

  Value keptFrom(Value value, Node... later) {
    return Arrays.stream(later).allMatch(Expressions::assignsNoLocal) ? value : kept(value);
  }

  /** A copy of a value that is a variable's own. */
  Value kept(Value value) {
    if (!value.borrowed()) {
      return value;
    }
    Value copy = Value.newPair(unit.out);
    value.moveTo(unit.out, copy);
    return copy;
  }

  /** The value as one {@link JsValue}. */
  Local boxed(Value value) {
    Local local = unit.out.newLocal(JsValue.class);
    unit.out.set(local, value);
    return local;
  }

  /** Evaluates a node for its effects. */
  void perform(Node node) {
    int mark = unit.out.mark();
    value(
        node instanceof Variable.Update update
            ? new Variable.Update(update.variable(), update.step(), true)
            : node);
    unit.out.release(mark);
  }

  /** The operand that is a new array of these values. */
  Object array(Values values) {
    if (!(values instanceof Values.Each each) || each.nodes().size() > Values.Each.FREE_VALUES) {
      return unit.out.call(Values.class, "evaluate", values, unit.variables.scopeForNode());
    }
    return unit.out.array(JsValue.class, each(each));
  }

  /** Evaluates them from left to right. */
  List<Value> each(Values.Each values) {
    List<Node> nodes = values.nodes();
    List<Value> evaluated = new ArrayList<>();
    for (Node node : nodes) {
      evaluated.add(
          valueBefore(
              node, nodes.subList(evaluated.size() + 1, nodes.size()).toArray(new Node[0])));
    }
    return evaluated;
  }

  /** Evaluates a node into a pair of locals. */
  void into(Value pair, Node node) {
    int mark = unit.out.mark();
    value(node).moveTo(unit.out, pair);
    unit.out.release(mark);
  }

  /** A function that is called cannot assign a variable that lives in locals. */
  private static boolean assignsNoLocal(Node node) {
    if (node instanceof Operator operator) {
      return assignsNoLocal(operator.left()) && assignsNoLocal(operator.right());
    }
    if (node instanceof Access access) {
      return assignsNoLocal(access.owner()) && assignsNoLocal(access.property().key());
    }
    if (node instanceof LateCall late) {
      return assignsNoLocal(late.call());
    }
    if (node instanceof Calls.Call call && call.arguments() instanceof Values.Each each) {
      return assignsNoLocal(call.start())
          && (call.property() == null || assignsNoLocal(call.property().key()))
          && each.nodes().stream().allMatch(Expressions::assignsNoLocal);
    }
    return node instanceof Constant
        || node instanceof Variable
        || node instanceof FreeName
        || node instanceof Literals.This
        || node instanceof Literals.NewRegExp
        || node instanceof Literals.Closure;
  }

  private @Nullable Value assignment(Node node) {
    Variables variables = unit.variables;
    if (node instanceof Variable.Assign assign) {
      Object unusual = variables.unusual(assign.variable());
      Value result = value(assign.value());
      variables.write(assign.variable(), unusual, result);
      return result;
    } else if (node instanceof Variable.Update update) {
      Object unusual = variables.unusual(update.variable());
      Value old = variables.read(update.variable());
      return unit.arithmetic.update(
          old,
          update.step(),
          update.prefix(),
          result -> variables.write(update.variable(), unusual, result));
    } else if (node instanceof Destructuring.Fast assign) {
      Value whole = Value.in(boxed(value(assign.value())));
      unit.shapes.accept(assign.pattern(), whole);
      return whole;
    } else if (node instanceof PropertyAssignments.Assign assign) {
      return unit.properties.assign(assign);
    }
    return node instanceof PropertyAssignments.Update update
        ? unit.properties.update(update)
        : null;
  }

  private @Nullable Value choice(Node node) {
    if (node instanceof Choices.Logical logical) {
      return Conditions.isTest(logical) ? unit.conditions.value(node) : logical(logical);
    } else if (node instanceof Choices.FirstOf choices) {
      return firstOf(choices);
    } else if (node instanceof Choices.Comma comma) {
      perform(comma.left());
      return value(comma.right());
    } else if (node instanceof Chains.Skippable chain && !(chain.rest() instanceof Chains.Pieces)) {
      return skippable(chain);
    }
    return node instanceof Chains.SoFar ? soFar : null;
  }

  private @Nullable Value literal(Node node) {
    Assembler out = unit.out;
    if (node instanceof Literals.This) {
      return unit.variables.thisValue();
    } else if (node instanceof Literals.Closure) {
      return Value.in(out.call(Node.class, "value", node, unit.variables.innermost()));
    } else if (node instanceof Literals.NewRegExp) {
      return Value.in(out.call(Literals.NewRegExp.class, "make", node));
    } else if (node instanceof Literals.NewArray array) {
      return Value.in(out.call(Literals.NewArray.class, "of", array(array.elements())));
    } else if (node instanceof Literals.NewObject object) {
      return Value.in(
          out.call(Literals.NewObject.class, "of", object.blank(), array(object.properties())));
    }
    return node instanceof Literals.Text text ? unit.concatenations.template(text) : null;
  }

  private Value logical(Choices.Logical node) {
    Assembler out = unit.out;
    Value result = Value.newPair(out);
    Label end = new Label();
    into(result, node.left());
    if (node.op() == BinaryOp.COALESCE) {
      out.jumpIf(false, out.inline(Pairs.class, "isNullish", result.objectHalf()), end);
    } else {
      unit.conditions.jumpIfTruthy(node.op() == BinaryOp.OR, result, end);
    }
    into(result, node.right());
    out.place(end);
    return result;
  }

  private Value firstOf(Choices.FirstOf node) {
    Assembler out = unit.out;
    Value result = Value.newPair(out);
    Label end = new Label();
    for (int i = 0; i < node.conditions().size(); i++) {
      Label next = new Label();
      unit.conditions.jumpIf(false, node.conditions().get(i), next);
      into(result, node.results().get(i));
      out.jump(end);
      out.place(next);
    }
    into(result, node.otherwise());
    out.place(end);
    return result;
  }

  private Value skippable(Chains.Skippable node) {
    Assembler out = unit.out;
    Value result = Value.newPair(out);
    Label end = new Label();
    soFar = value(node.base());
    Value.UNDEFINED.moveTo(out, result);
    out.jumpIf(true, out.inline(Pairs.class, "isNullish", soFar.objectHalf()), end);
    into(result, node.rest());
    out.place(end);
    return result;
  }
}
