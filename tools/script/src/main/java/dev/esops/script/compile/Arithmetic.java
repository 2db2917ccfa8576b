package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DREM;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.UnaryOp;
import dev.esops.script.fast.Constant;
import dev.esops.script.fast.Operator;
import dev.esops.script.fast.Prefix;
import dev.esops.script.fast.Property;
import dev.esops.spi.Budget;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.objectweb.asm.Label;

/**
 * Generates the operators that compute. Anything but a number reads as NaN, so each operator is
 * done on doubles first, and only if NaN turns up is it done again by {@link Operator#apply}.
 */
final class Arithmetic {
  private static final Map<BinaryOp, Integer> ON_DOUBLES =
      Map.of(
          BinaryOp.ADD,
          DADD,
          BinaryOp.SUBTRACT,
          DSUB,
          BinaryOp.MULTIPLY,
          DMUL,
          BinaryOp.DIVIDE,
          DDIV,
          BinaryOp.REMAINDER,
          DREM);

  private static final Map<BinaryOp, Integer> ON_BITS =
      Map.of(
          BinaryOp.LEFT_SHIFT,
          ISHL,
          BinaryOp.SIGNED_RIGHT_SHIFT,
          ISHR,
          BinaryOp.UNSIGNED_RIGHT_SHIFT,
          IUSHR,
          BinaryOp.BITWISE_AND,
          IAND,
          BinaryOp.BITWISE_XOR,
          IXOR,
          BinaryOp.BITWISE_OR,
          IOR);

  private final Unit unit;

  Arithmetic(Unit unit) {
    this.unit = unit;
  }

  Value operator(Operator node) {
    if (Concatenations.isConcatenation(node)) {
      return unit.concatenations.chain(node);
    }
    if (node.op() == BinaryOp.IN
        && node.left() instanceof Constant key
        && key.known() instanceof JsString name
        && name.length() <= Budget.CHARACTERS_PER_WORK) {
      Value owner = unit.expressions.value(node.right());
      return Value.in(unit.out.call(Reads.class, "has", owner, Property.named(name, false)));
    }
    Value x = unit.expressions.valueBefore(node.left(), node.right());
    return apply(node.op(), x, unit.expressions.value(node.right()));
  }

  Value apply(BinaryOp op, Value x, Value y) {
    Assembler out = unit.out;
    Assembler.Inline general =
        op == BinaryOp.ADD
            ? out.inline(Operator.class, "add", x, y)
            : out.inline(Operator.class, "apply", op, x, y);
    if (!ON_DOUBLES.containsKey(op) && !ON_BITS.containsKey(op)) {
      Local result = out.newLocal(JsValue.class);
      out.set(result, general);
      return Value.in(result);
    }
    // But for +, a number on one side makes the result a number, or else an error.
    boolean number =
        op == BinaryOp.ADD ? (x.isNumber() && y.isNumber()) : (x.isNumber() || y.isNumber());
    Value result = number ? Value.in(out.newLocal(double.class)) : Value.newPair(out);
    Local computed = (Local) result.numberHalf();
    int mark = out.mark();
    Label end = new Label();
    if (!number) {
      out.set((Local) result.objectHalf(), Assembler.NULL);
    }
    if (ON_BITS.containsKey(op)) {
      onBits(op, x, y, computed, end);
    } else {
      onDoubles(op, x, y, computed, end);
    }
    if (!x.isNumber() || !y.isNumber()) {
      out.set(
          number ? computed : (Local) result.objectHalf(),
          number ? out.inline(Pairs.class, "numberIn", general) : general);
    }
    out.place(end);
    out.release(mark);
    return result;
  }

  Value prefix(Prefix node) {
    Assembler out = unit.out;
    Value x = unit.expressions.value(node.operand());
    if (node.op() == UnaryOp.TYPEOF) {
      return Value.in(out.call(Prefix.class, "typeOf", x));
    }
    Value result = Value.newPair(out);
    Local number = (Local) result.numberHalf();
    Label end = new Label();
    out.set(number, x);
    if (node.op() != UnaryOp.VOID) {
      Label other = new Label();
      jumpIfNaN(true, number, other);
      if (node.op() == UnaryOp.BITWISE_NOT) {
        apply(BinaryOp.BITWISE_XOR, Value.in(number), Value.of(JsValue.of(-1))).moveTo(out, result);
      } else {
        apply(
                BinaryOp.MULTIPLY,
                Value.in(number),
                Value.of(JsValue.of(node.op() == UnaryOp.MINUS ? -1 : 1)))
            .moveTo(out, result);
      }
      out.jump(end);
      out.place(other);
    }
    out.set((Local) result.objectHalf(), out.inline(Prefix.class, "apply", node.op(), x));
    out.place(end);
    return result;
  }

  /** {@code ++} or {@code --} on a value that has been read, which {@code store} writes back. */
  Value update(Value read, int step, boolean prefix, Consumer<Value> store) {
    Assembler out = unit.out;
    Value old = Value.newPair(out);
    Value result = Value.newPair(out);
    Local number = (Local) old.numberHalf();
    Label end = new Label();
    out.set(number, read);
    out.set((Local) old.objectHalf(), Assembler.NULL);
    apply(BinaryOp.ADD, Value.in(number), Value.of(JsValue.of(step))).moveTo(out, result);
    jumpIfNaN(false, number, end);
    out.set((Local) old.objectHalf(), out.inline(Operator.class, "toNumeric", read));
    out.set(
        (Local) result.objectHalf(), out.inline(Operator.class, "step", old.objectHalf(), step));
    out.place(end);
    store.accept(result);
    return prefix ? result : old;
  }

  private void onDoubles(BinaryOp op, Value x, Value y, Local result, Label done) {
    Assembler out = unit.out;
    if (op == BinaryOp.REMAINDER) {
      out.invoke(Operator.class, "remainder", x, y);
    } else {
      out.push(x, double.class);
      out.push(y, double.class);
      out.code.visitInsn(Objects.requireNonNull(ON_DOUBLES.get(op)));
    }
    out.pop(result);
    if (!x.isNumber() || !y.isNumber()) {
      jumpIfNaN(false, result, done);
    }
  }

  private void onBits(BinaryOp op, Value x, Value y, Local result, Label done) {
    Assembler out = unit.out;
    Label other = new Label();
    if (!x.isNumber() || !y.isNumber()) {
      out.set(result, 0.0);
    }
    Object first = checkedNumber(x, other);
    Object second = checkedNumber(y, other);
    out.invoke(Pairs.class, "toInt32", first);
    out.invoke(Pairs.class, "toInt32", second);
    out.code.visitInsn(Objects.requireNonNull(ON_BITS.get(op)));
    if (op == BinaryOp.UNSIGNED_RIGHT_SHIFT) {
      out.invokeOnStack(Pairs.class, "unsigned");
    } else {
      out.code.visitInsn(I2D);
    }
    out.pop(result);
    if (!x.isNumber() || !y.isNumber()) {
      out.jump(done);
      out.place(other);
    }
  }

  /** The operand that is the value as a number. It may jump to {@code other} if that is NaN. */
  Object checkedNumber(Value value, Label other) {
    if (value.isNumber()) {
      return value;
    }
    Local number = unit.out.newLocal(double.class);
    unit.out.set(number, value);
    jumpIfNaN(true, number, other);
    return number;
  }

  /** As {@link #checkedNumber}, for where a string would be converted. */
  Object checkedNumeral(Value value, Label other) {
    if (value.isNumber()) {
      return value;
    }
    Local number = unit.out.call(Pairs.class, "numeral", value, value.objectHalf());
    jumpIfNaN(true, number, other);
    return number;
  }

  private void jumpIfNaN(boolean wanted, Local number, Label target) {
    unit.out.push(number, double.class);
    unit.out.push(number, double.class);
    unit.out.code.visitInsn(DCMPL);
    unit.out.code.visitJumpInsn(wanted ? IFNE : IFEQ, target);
  }
}
