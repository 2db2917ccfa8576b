package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.SIPUSH;

import dev.esops.JsValue;
import dev.esops.Operations;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes the one method of a {@link GeneratedClass}. An operand is a {@link Value}, a {@link
 * Local}, an {@link Inline} or a constant. Every result goes to a local, so the stack is empty at
 * each jump.
 */
final class Assembler {
  static final Object NULL = new Object();

  /** The JVM interprets a longer method for ever, which is slower than the nodes are. */
  private static final int MOST_BYTES = 7900;

  /** Up to here, the JVM is sure to have room to inline a plain call. */
  private static final int PLAINLY_CALLED_BYTES = 600;

  /** An operand that is worked out where it is needed, with no jump. */
  @FunctionalInterface
  interface Inline {
    void push();
  }

  /** The method would be too long. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  final MethodVisitor code;
  final Places places = new Places(this);
  private final GeneratedClass owner;
  private final Method signature;

  /** The first parameter, which is passed wherever a method wants {@link Operations}. */
  private final Local ops = new Local(1, Operations.class);

  private int nextLocal;

  Assembler(Class<?> type, String method) {
    this.signature = Helpers.named(type, method);
    this.owner = new GeneratedClass(type);
    this.code = owner.implement(signature);
    this.nextLocal = slotOf(signature.getParameterCount());
  }

  Local parameter(int position) {
    return new Local(slotOf(position), signature.getParameterTypes()[position]);
  }

  private int slotOf(int parameter) {
    int slot = 1;
    for (int i = 0; i < parameter; i++) {
      slot += Type.getType(signature.getParameterTypes()[i]).getSize();
    }
    return slot;
  }

  Local newLocal(Class<?> type) {
    Local local = new Local(nextLocal, type);
    nextLocal += Type.getType(type).getSize();
    return local;
  }

  /** The point to which {@link #release} frees locals. */
  int mark() {
    return nextLocal;
  }

  void release(int mark) {
    nextLocal = mark;
  }

  void push(Object operand, Class<?> wanted) {
    if (operand instanceof Value value) {
      value.push(this, wanted);
    } else if (operand instanceof Local local) {
      code.visitVarInsn(Type.getType(local.type()).getOpcode(ILOAD), local.index());
      if (!wanted.isAssignableFrom(local.type())) {
        code.visitTypeInsn(CHECKCAST, Type.getInternalName(wanted));
      }
    } else if (operand instanceof Inline inline) {
      inline.push();
    } else if (operand == NULL) {
      code.visitInsn(ACONST_NULL);
    } else if (operand instanceof Boolean truth) {
      code.visitInsn(truth ? ICONST_1 : ICONST_0);
    } else if (operand instanceof Double number && number.equals(0.0)) {
      code.visitInsn(DCONST_0);
    } else if (operand instanceof Number) {
      code.visitLdcInsn(operand);
    } else {
      owner.pushConstant(code, operand, wanted);
    }
  }

  void set(Local local, Object operand) {
    push(operand, local.type());
    pop(local);
  }

  /** Moves what is on the stack to a local. */
  Local pop(Local local) {
    code.visitVarInsn(Type.getType(local.type()).getOpcode(ISTORE), local.index());
    return local;
  }

  /**
   * Calls the method of this name, leaving its result on the stack. The operands are the receiver,
   * if it has one, and then the arguments but for {@link Operations}.
   */
  Class<?> invoke(Class<?> type, String name, Object... operands) {
    Method method = Helpers.named(type, name);
    boolean isStatic = Modifier.isStatic(method.getModifiers());
    MethodHandle handle = offset() > PLAINLY_CALLED_BYTES ? Helpers.handleOf(method) : null;
    if (handle != null) {
      push(handle, MethodHandle.class);
    }
    int next = 0;
    if (!isStatic) {
      push(type == Operations.class ? ops : operands[next++], type);
    }
    for (Class<?> parameter : method.getParameterTypes()) {
      push(parameter == Operations.class ? ops : operands[next++], parameter);
    }
    places.guard(handle != null ? () -> writeCall(handle) : () -> writeCall(method));
    return method.getReturnType();
  }

  /** Calls a static method whose arguments are on the stack already. */
  void invokeOnStack(Class<?> type, String name) {
    writeCall(Helpers.named(type, name));
  }

  /** The same as {@link #invoke}, with its result in a new local. */
  Local call(Class<?> type, String name, Object... operands) {
    return pop(newLocal(invoke(type, name, operands)));
  }

  /** The same call, as an operand of another. */
  Inline inline(Class<?> type, String name, Object... operands) {
    return () -> invoke(type, name, operands);
  }

  /** A field of an object, as an operand. */
  Inline field(Class<?> type, String name, Local holder) {
    return () -> {
      try {
        String descriptor = Type.getDescriptor(type.getField(name).getType());
        push(holder, type);
        code.visitFieldInsn(GETFIELD, Type.getInternalName(type), name, descriptor);
      } catch (NoSuchFieldException absent) {
        throw new IllegalStateException(absent);
      }
    };
  }

  /** Charges this much work. */
  void spend(int work) {
    invoke(Pairs.class, "spend", work);
  }

  /** A new array of these operands. */
  Inline array(Class<?> element, List<?> operands) {
    if (operands.isEmpty()) {
      return () -> push(Array.newInstance(element, 0), element.arrayType());
    }
    return () -> {
      code.visitIntInsn(SIPUSH, operands.size());
      code.visitTypeInsn(ANEWARRAY, Type.getInternalName(element));
      for (int i = 0; i < operands.size(); i++) {
        code.visitInsn(DUP);
        code.visitIntInsn(SIPUSH, i);
        push(operands.get(i), element);
        code.visitInsn(AASTORE);
      }
    };
  }

  void jump(Label target) {
    code.visitJumpInsn(GOTO, target);
  }

  /** Jumps if the boolean operand is {@code wanted}. */
  void jumpIf(boolean wanted, Object operand, Label target) {
    push(operand, boolean.class);
    code.visitJumpInsn(wanted ? IFNE : IFEQ, target);
  }

  void jumpIfNull(Local local, Label target) {
    push(local, Object.class);
    code.visitJumpInsn(IFNULL, target);
  }

  void jumpUnlessNull(Local local, Label target) {
    push(local, Object.class);
    code.visitJumpInsn(IFNONNULL, target);
  }

  void jumpIfSame(Object first, Object second, Label target) {
    push(first, Object.class);
    push(second, Object.class);
    code.visitJumpInsn(IF_ACMPEQ, target);
  }

  /** Sets a local that is null to this operand. */
  void orElse(Local local, Object operand) {
    Label end = new Label();
    jumpUnlessNull(local, end);
    set(local, operand);
    place(end);
  }

  void place(Label label) {
    code.visitLabel(label);
    if (label.getOffset() > MOST_BYTES) {
      throw new TooLarge();
    }
  }

  /** Returns this operand from the method. */
  void give(Object operand) {
    push(operand, operand instanceof Value ? JsValue.class : signature.getReturnType());
    code.visitInsn(ARETURN);
  }

  /** An instance of the finished class. */
  Object finish() {
    places.writeHandlers();
    place(new Label());
    code.visitMaxs(0, 0);
    return owner.instantiate();
  }

  private void writeCall(Method method) {
    Class<?> type = method.getDeclaringClass();
    int virtual = type.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
    code.visitMethodInsn(
        Modifier.isStatic(method.getModifiers()) ? INVOKESTATIC : virtual,
        Type.getInternalName(type),
        method.getName(),
        Type.getMethodDescriptor(method),
        type.isInterface());
  }

  private void writeCall(MethodHandle handle) {
    code.visitMethodInsn(
        INVOKEVIRTUAL,
        Type.getInternalName(MethodHandle.class),
        "invokeExact",
        handle.type().toMethodDescriptorString(),
        false);
  }

  private int offset() {
    Label here = new Label();
    code.visitLabel(here);
    return here.getOffset();
  }
}
