package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLT;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.UnaryOp;
import dev.esops.script.eval.Charged;
import dev.esops.script.eval.Node;
import dev.esops.script.fast.Choices;
import dev.esops.script.fast.Operator;
import dev.esops.script.fast.Prefix;
import dev.esops.spi.Budget;
import java.util.EnumSet;
import java.util.Set;
import org.objectweb.asm.Label;

/** Generates a node as a jump, so that a comparison makes no value. */
final class Conditions {
  private static final Set<BinaryOp> ORDERS =
      EnumSet.of(
          BinaryOp.LESS, BinaryOp.GREATER, BinaryOp.LESS_OR_EQUAL, BinaryOp.GREATER_OR_EQUAL);

  private static final Set<BinaryOp> EQUALITIES =
      EnumSet.of(
          BinaryOp.EQUAL, BinaryOp.NOT_EQUAL, BinaryOp.STRICT_EQUAL, BinaryOp.STRICT_NOT_EQUAL);

  private final Unit unit;

  Conditions(Unit unit) {
    this.unit = unit;
  }

  /** Whether the node always gives a boolean, by a test that is generated here. */
  static boolean isTest(Node node) {
    if (node instanceof Charged.Value charged) {
      return isTest(charged.node());
    }
    if (node instanceof Choices.Logical logical) {
      return logical.op() != BinaryOp.COALESCE && isTest(logical.right()) && isTest(logical.left());
    }
    return node instanceof Operator operator
        ? (ORDERS.contains(operator.op()) || EQUALITIES.contains(operator.op()))
        : (node instanceof Prefix prefix && prefix.op() == UnaryOp.NOT);
  }

  /** The value of a node that {@link #isTest}. */
  Value value(Node test) {
    Assembler out = unit.out;
    Local result = out.newLocal(JsValue.class);
    Label end = new Label();
    out.set(result, JsValue.TRUE);
    jumpIf(true, test, end);
    out.set(result, JsValue.FALSE);
    out.place(end);
    return Value.in(result);
  }

  /** Jumps if the node's truth is {@code wanted}. */
  void jumpIf(boolean wanted, Node node, Label target) {
    Assembler out = unit.out;
    int mark = out.mark();
    if (node instanceof Charged.Value charged) {
      out.spend(charged.work());
      jumpIf(wanted, charged.node(), target);
    } else if (node instanceof Prefix prefix && prefix.op() == UnaryOp.NOT) {
      jumpIf(!wanted, prefix.operand(), target);
    } else if (node instanceof Choices.Logical logical && logical.op() != BinaryOp.COALESCE) {
      boolean stopsAt = logical.op() == BinaryOp.OR;
      Label past = new Label();
      jumpIf(stopsAt, logical.left(), stopsAt == wanted ? target : past);
      jumpIf(wanted, logical.right(), target);
      out.place(past);
    } else if (node instanceof Operator operator && isTest(operator)) {
      Value x = unit.expressions.valueBefore(operator.left(), operator.right());
      Value y = unit.expressions.value(operator.right());
      out.places.run(operator.place(), () -> compare(wanted, operator.op(), x, y, target));
    } else {
      jumpIfTruthy(wanted, unit.expressions.value(node), target);
    }
    out.release(mark);
  }

  void jumpIfTruthy(boolean wanted, Value value, Label target) {
    unit.out.jumpIf(
        wanted,
        unit.out.inline(Pairs.class, "isTruthy", value.numberHalf(), value.objectHalf()),
        target);
  }

  /** Jumps if {@code x op y} is {@code wanted}. */
  void compare(boolean wanted, BinaryOp op, Value x, Value y, Label target) {
    Label past = new Label();
    boolean negated = op == BinaryOp.NOT_EQUAL || op == BinaryOp.STRICT_NOT_EQUAL;
    Label yes = wanted != negated ? target : past;
    Label no = wanted != negated ? past : target;
    Assembler.Inline general =
        ORDERS.contains(op)
            ? order(op, x, y, yes, no)
            : equality(
                op == BinaryOp.STRICT_EQUAL || op == BinaryOp.STRICT_NOT_EQUAL, x, y, yes, no);
    if (x.isNumber() && y.isNumber()) {
      unit.out.jump(no);
    } else {
      unit.out.jumpIf(wanted != negated, general, target);
    }
    unit.out.place(past);
  }

  /** Jumps away where the two are numbers, and gives the test for the other cases. */
  private Assembler.Inline order(BinaryOp op, Value x, Value y, Label yes, Label no) {
    boolean swapped = op == BinaryOp.GREATER || op == BinaryOp.LESS_OR_EQUAL;
    boolean strictly = op == BinaryOp.LESS || op == BinaryOp.GREATER;
    Object first = y.isNumber() ? numeral(x) : number(x);
    Object second = x.isNumber() ? numeral(y) : number(y);
    Object a = swapped ? second : first;
    Object b = swapped ? first : second;
    jumpOn(a, b, DCMPG, IFLT, strictly ? yes : no);
    jumpOn(a, b, DCMPL, IFGE, strictly ? no : yes);
    return unit.out.inline(Pairs.class, "holds", op, x, y);
  }

  private Assembler.Inline equality(boolean strict, Value x, Value y, Label yes, Label no) {
    if (y.object() instanceof JsString text && text.length() <= Budget.CHARACTERS_PER_WORK) {
      return unit.out.inline(Pairs.class, "isText", strict, x, text);
    }
    if (!(y.object() instanceof JsValue)) {
      Object a = number(x);
      Object b = number(y);
      jumpOn(a, b, DCMPL, IFEQ, yes);
      jumpOn(a, b, DCMPL, IFGT, no);
      jumpOn(a, b, DCMPG, IFLT, no);
    }
    return unit.out.inline(Pairs.class, "areEqual", strict, x, y);
  }

  /** The same as {@link #number}, for where a string would be converted. */
  private Object numeral(Value value) {
    return value.object() instanceof Local local
        ? unit.out.call(Pairs.class, "numeral", value, local)
        : number(value);
  }

  private Object number(Value value) {
    if (value.isNumber()) {
      return value;
    }
    Local number = unit.out.newLocal(double.class);
    unit.out.set(number, value);
    return number;
  }

  private void jumpOn(Object a, Object b, int comparison, int jump, Label target) {
    unit.out.push(a, double.class);
    unit.out.push(b, double.class);
    unit.out.code.visitInsn(comparison);
    unit.out.code.visitJumpInsn(jump, target);
  }
}
