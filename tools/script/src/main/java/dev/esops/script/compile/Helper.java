package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import dev.esops.internal.shortcuts.Shortcuts;
import dev.esops.script.ir.Access;
import dev.esops.script.ir.Action;
import dev.esops.script.ir.Feedback;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** The methods that generated code calls. Each is found, and so checked, as this class loads. */
enum Helper {
  APPLY1(Action.Of1.class, "apply"),
  APPLY2(Action.Of2.class, "apply"),
  APPLY3(Action.Of3.class, "apply"),
  TEST1(Action.Test1.class, "holds"),
  TEST2(Action.Test2.class, "holds"),
  TEST3(Action.Test3.class, "holds"),
  SELECT(Action.Selector.class, "select"),
  IS_TRUTHY(Support.class, "isTruthy"),
  REMAINDER(Shortcuts.class, "remainder"),
  ARGUMENT(Support.class, "argument"),
  FITS_INT(Feedback.class, "fitsInt"),
  IS_NUMBER(Feedback.class, "isNumber"),
  MISSED(Miss.class, "learn"),
  IS_SAMPLED(Miss.class, "isSampled"),
  BOX_INT(Support.class, "boxInt"),
  BOX_DOUBLE(Support.class, "boxDouble"),
  BOX_BOOLEAN(Support.class, "boxBoolean"),
  IS_INT(Support.class, "isInt"),
  IS_SIMPLE(Feedback.class, "isSimple"),
  TO_NUMBER(Support.class, "toNumber"),
  INT_OF(Support.class, "intOf"),
  DOUBLE_OF(Support.class, "doubleOf"),
  INT_OF_VALUE(Carriers.class, "intOfValue"),
  INT_OF_DOUBLE(Carriers.class, "intOfDouble"),
  DOUBLE_OF_VALUE(Carriers.class, "doubleOfValue"),
  VALUE_OF_INT(Carriers.class, "valueOfInt"),
  VALUE_OF_DOUBLE(Carriers.class, "valueOfDouble"),
  UNPARK(Carriers.class, "unpark"),
  BITS_OF(Double.class, "doubleToRawLongBits"),
  HAS(Access.class, "has"),
  TAKES(Access.class, "takes"),
  GET_VALUE(Access.ToValue.class, "get"),
  SET_VALUE(Access.ToValue.class, "set"),
  GET_NUMBER(Access.ToNumber.class, "get"),
  SET_NUMBER(Access.ToNumber.class, "set"),
  GET_INT(Access.ToInt.class, "get"),
  SET_INT(Access.ToInt.class, "set"),
  INTERPRET(Support.class, "interpret"),
  TO_INT32(Support.class, "toInt32"),
  UNSIGNED(Support.class, "unsigned"),
  IS_NONZERO(Support.class, "isNonzero"),
  REMAINDER_FITS(Support.class, "remainderFits"),
  QUOTIENT_FITS(Support.class, "quotientFits"),
  REGISTER(Support.class, "register"),
  OWE(Support.class, "owe"),
  IS_CHECK_DUE(Support.class, "isCheckDue"),
  CHECK(Support.class, "check"),
  STOP_AT(Support.class, "stopAt"),
  PLACED(Support.class, "placed"),
  ENTER(Support.class, "enter"),
  LEAVE(Support.class, "leave"),
  LEAVING(Support.class, "leaving");

  @SuppressWarnings("ImmutableEnumChecker") // Nothing changes it.
  private final Method method;

  Helper(Class<?> type, String name) {
    Method[] named =
        Arrays.stream(type.getDeclaredMethods())
            .filter(method -> method.getName().equals(name))
            .toArray(Method[]::new);
    if (named.length != 1) {
      throw new LinkageError(type.getName() + " must have one method named " + name);
    }
    this.method = named[0];
  }

  void call(MethodVisitor code) {
    Class<?> owner = method.getDeclaringClass();
    code.visitMethodInsn(
        owner.isInterface() ? INVOKEINTERFACE : INVOKESTATIC,
        Type.getInternalName(owner),
        method.getName(),
        Type.getMethodDescriptor(method),
        owner.isInterface());
  }

  MethodHandle handle() {
    try {
      return MethodHandles.lookup().unreflect(method);
    } catch (IllegalAccessException hidden) {
      throw new LinkageError(method + " must be visible", hidden);
    }
  }

  /** What turns a value into this {@linkplain Form#carrier carrier}. */
  static Helper carrying(Class<?> carrier) {
    return carrier == long.class ? INT_OF_VALUE : DOUBLE_OF_VALUE;
  }

  /** The reverse. */
  static Helper uncarrying(Class<?> carrier) {
    return carrier == long.class ? VALUE_OF_INT : VALUE_OF_DOUBLE;
  }

  static Helper applying(int operands) {
    return operands == 1 ? APPLY1 : operands == 2 ? APPLY2 : APPLY3;
  }

  static Helper testing(int operands) {
    return operands == 1 ? TEST1 : operands == 2 ? TEST2 : TEST3;
  }

  static Helper getting(Form form) {
    return form == Form.INT ? GET_INT : form == Form.DOUBLE ? GET_NUMBER : GET_VALUE;
  }

  static Helper setting(Form form) {
    return form == Form.INT ? SET_INT : form == Form.DOUBLE ? SET_NUMBER : SET_VALUE;
  }

  static Helper boxing(Class<?> type) {
    return type == int.class ? BOX_INT : type == double.class ? BOX_DOUBLE : BOX_BOOLEAN;
  }
}
