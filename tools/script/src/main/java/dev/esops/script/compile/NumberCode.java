package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;

import dev.esops.BinaryOp;
import dev.esops.JsNumber;
import dev.esops.UnaryOp;
import dev.esops.internal.shortcuts.Primitives;
import dev.esops.script.ir.Instruction;
import dev.esops.script.runtime.Comparison;
import dev.esops.script.runtime.Operators;
import java.util.Arrays;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** The operators on unboxed numbers, as the JVM's own instructions. */
final class NumberCode {
  private final Emitter emitter;
  private final MethodVisitor code;
  private final Registers registers;

  NumberCode(Emitter emitter, MethodVisitor code, Registers registers) {
    this.emitter = emitter;
    this.code = code;
    this.registers = registers;
  }

  /** Whether the instruction has code here, for when all its operands are numbers. */
  static boolean handles(Instruction instruction) {
    Object action =
        switch (instruction.kind) {
          case APPLY1, APPLY2, TEST2 -> instruction.payload();
          default -> instruction;
        };
    return (action instanceof Operators.Arithmetic arithmetic
            && arithmetic.op() != BinaryOp.EXPONENTIATE)
        || (action instanceof Comparison comparison && comparison.op() != BinaryOp.IN)
        || action instanceof Operators.Prefix
        || action instanceof Operators.ToNumeric
        || action instanceof Operators.Step;
  }

  /**
   * Whether the instruction is to be done here. If so, its operands have been checked. {@code
   * simple} says that they have never been more than numbers, booleans, null and undefined.
   */
  boolean takes(Instruction instruction, boolean simple) {
    if (!handles(instruction)
        || Arrays.stream(instruction.operands)
            .allMatch(operand -> registers.formOf(operand).isNumber())) {
      return handles(instruction);
    }
    if (!simple
        || instruction.operands.length != 2
        || (instruction.payload() instanceof Comparison comparison && comparison.isEquality())) {
      return false;
    }
    for (int operand : instruction.operands) {
      if (registers.formOf(operand) == Form.OBJECT) {
        registers.call(Helper.IS_SIMPLE, Form.OBJECT, operand);
        code.visitJumpInsn(IFEQ, emitter.retry());
      }
    }
    return true;
  }

  /** Pushes the result, and gives its form. {@code seen} is the form that it has always had. */
  Form compute(Instruction instruction, Form seen) {
    Object action = instruction.payload();
    int x = instruction.operands[0];
    if (action instanceof Operators.Arithmetic arithmetic) {
      return binary(arithmetic.op(), x, instruction.operands[1], seen);
    }
    if (action instanceof Operators.Step step) {
      return step(x, step.step(), seen);
    }
    UnaryOp op = action instanceof Operators.Prefix prefix ? prefix.op() : UnaryOp.PLUS;
    if (op == UnaryOp.BITWISE_NOT) {
      loadBits(x);
      registers.loadInt(-1);
      code.visitInsn(IXOR);
      return Form.INT;
    }
    Form form = op == UnaryOp.MINUS ? Form.DOUBLE : registers.formOf(x);
    registers.load(x, form);
    if (op == UnaryOp.MINUS) {
      code.visitInsn(DNEG);
    }
    return form;
  }

  /**
   * Pushes what a comparison is decided by, and gives the jump that is taken if it is {@code when}.
   */
  int compare(Instruction instruction, boolean when) {
    BinaryOp op = instruction.<Comparison>payload().op();
    Form form = areInts(instruction.operands[0], instruction.operands[1]) ? Form.INT : Form.DOUBLE;
    registers.load(instruction.operands[0], form);
    registers.load(instruction.operands[1], form);
    int jump =
        switch (op) {
          case LESS -> when ? IFLT : IFGE;
          case LESS_OR_EQUAL -> when ? IFLE : IFGT;
          case GREATER -> when ? IFGT : IFLE;
          case GREATER_OR_EQUAL -> when ? IFGE : IFLT;
          case EQUAL, STRICT_EQUAL -> when ? IFEQ : IFNE;
          default -> when ? IFNE : IFEQ;
        };
    if (form == Form.INT) {
      return jump + IF_ICMPEQ - IFEQ;
    }
    // Each of the two makes the comparison false for NaN.
    code.visitInsn(op == BinaryOp.LESS || op == BinaryOp.LESS_OR_EQUAL ? DCMPG : DCMPL);
    return jump;
  }

  private Form binary(BinaryOp op, int x, int y, Form seen) {
    boolean inInts = seen == Form.INT && areInts(x, y);
    return switch (op) {
      case ADD -> inInts ? exactly("addExact", x, y) : onDoubles(DADD, x, y);
      case SUBTRACT -> inInts ? exactly("subtractExact", x, y) : onDoubles(DSUB, x, y);
      case MULTIPLY -> inInts ? product(x, y) : onDoubles(DMUL, x, y);
      case REMAINDER -> inInts ? intDivision(Helper.REMAINDER_FITS, IREM, x, y) : remainder(x, y);
      case DIVIDE -> inInts ? intDivision(Helper.QUOTIENT_FITS, IDIV, x, y) : onDoubles(DDIV, x, y);
      case BITWISE_AND -> onBits(IAND, x, y);
      case BITWISE_OR -> onBits(IOR, x, y);
      case BITWISE_XOR -> onBits(IXOR, x, y);
      case LEFT_SHIFT -> onBits(ISHL, x, y);
      case SIGNED_RIGHT_SHIFT -> onBits(ISHR, x, y);
      default -> unsignedShift(x, y);
    };
  }

  private Form step(int x, int step, Form seen) {
    Form form = registers.formOf(x).or(seen.isNumber() ? seen : Form.DOUBLE);
    registers.load(x, form);
    registers.loadInt(step);
    if (form == Form.INT) {
      emitter.exactly("addExact");
    } else {
      code.visitInsn(I2D);
      code.visitInsn(DADD);
    }
    return form;
  }

  private Form exactly(String method, int x, int y) {
    registers.load(x, Form.INT);
    registers.load(y, Form.INT);
    emitter.exactly(method);
    return Form.INT;
  }

  /** Zero times a negative number is negative zero, which is no int. */
  private Form product(int x, int y) {
    if (!isPositive(x) && !isPositive(y)) {
      Label fits = new Label();
      onBits(IOR, x, y);
      code.visitJumpInsn(IFGE, fits);
      for (int factor : new int[] {x, y}) {
        registers.load(factor, Form.INT);
        code.visitJumpInsn(IFEQ, emitter.retry());
      }
      code.visitLabel(fits);
    }
    return exactly("multiplyExact", x, y);
  }

  private boolean areInts(int x, int y) {
    return registers.formOf(x) == Form.INT && registers.formOf(y) == Form.INT;
  }

  private boolean isPositive(int operand) {
    return registers.constantOf(operand) instanceof JsNumber number && number.value() > 0;
  }

  private Form intDivision(Helper fits, int opcode, int x, int y) {
    registers.call(fits, Form.INT, x, y);
    code.visitJumpInsn(IFEQ, emitter.retry());
    return onBits(opcode, x, y);
  }

  private Form onDoubles(int opcode, int x, int y) {
    registers.load(x, Form.DOUBLE);
    registers.load(y, Form.DOUBLE);
    code.visitInsn(opcode);
    return Form.DOUBLE;
  }

  private Form remainder(int x, int y) {
    emitter.mayFail();
    registers.loadOperations();
    registers.load(x, Form.DOUBLE);
    registers.load(y, Form.DOUBLE);
    Helper.REMAINDER.call(code);
    return Form.DOUBLE;
  }

  private Form onBits(int opcode, int x, int y) {
    loadBits(x);
    loadBits(y);
    code.visitInsn(opcode);
    return Form.INT;
  }

  /** A shift by a constant that moves the sign out gives an int. */
  private Form unsignedShift(int x, int y) {
    if (registers.constantOf(y) instanceof JsNumber count
        && (Primitives.toInt32(count.value()) & 31) != 0) {
      return onBits(IUSHR, x, y);
    }
    onBits(IUSHR, x, y);
    Helper.UNSIGNED.call(code);
    return Form.DOUBLE;
  }

  private void loadBits(int operand) {
    if (registers.formOf(operand) == Form.INT) {
      registers.load(operand, Form.INT);
    } else {
      registers.call(Helper.TO_INT32, Form.DOUBLE, operand);
    }
  }
}
