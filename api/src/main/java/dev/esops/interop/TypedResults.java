package dev.esops.interop;

import dev.esops.ErrorType;
import dev.esops.JsBigInt;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.spi.Budget;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives a JavaScript value as the Java type asked for. Nothing is coerced or rounded. */
public final class TypedResults {
  private static final Map<Class<?>, Function<BigInteger, ?>> INTEGERS =
      Map.of(
          Byte.class, BigInteger::byteValueExact,
          Short.class, BigInteger::shortValueExact,
          Integer.class, BigInteger::intValueExact,
          Long.class, BigInteger::longValueExact,
          BigInteger.class, whole -> whole);

  private TypedResults() {}

  public static <T> T of(Operations ops, JsValue value, Class<T> type) {
    T result = fit(ops, value, type);
    if (result == null) {
      throw misfit(ops, "The result", value, type);
    }
    return result;
  }

  public static <T> List<T> listOf(Operations ops, JsValue value, Class<T> type) {
    if (!(value instanceof JsObject array && isArray(array))) {
      throw misfit(ops, "The result", value, List.class);
    }
    List<T> list = new ArrayList<>();
    long length = lengthOf(ops, array);
    for (long i = 0; i < length; i++) {
      JsValue element = element(ops, array, i);
      T result = fit(ops, element, type);
      if (result == null) {
        throw misfit(ops, "Element " + i + " of the result", element, type);
      }
      list.add(result);
    }
    return list;
  }

  static boolean isArray(JsObject object) {
    return object.className().equals("Array");
  }

  static long lengthOf(Operations ops, JsObject array) {
    return ops.toUint32(array.get(ops, "length"));
  }

  /** The moment of a valid date; null for any other object. */
  static @Nullable Instant instantOf(JsObject object) {
    return object.className().equals("Date")
            && object.internalValue() instanceof JsNumber time
            && !Double.isNaN(time.value())
        ? Instant.ofEpochMilli((long) time.value())
        : null;
  }

  private static JsValue element(Operations ops, JsObject array, long index) {
    JsValue element = array.get(ops, index);
    ops.budget().spend(1);
    ops.budget().spendOnReading(element);
    ops.budget().allocate(Budget.OBJECT_BYTES);
    return element;
  }

  private static <T> @Nullable T fit(Operations ops, JsValue value, Class<T> type) {
    @SuppressWarnings("unchecked") // int.class is a Class<Integer>.
    Class<T> boxed =
        type.isPrimitive() ? (Class<T>) MethodType.methodType(type).wrap().returnType() : type;
    Object candidate = candidate(ops, value, boxed);
    return boxed.isInstance(candidate) ? boxed.cast(candidate) : null;
  }

  /** The Java value that comes closest to the type. */
  private static @Nullable Object candidate(Operations ops, JsValue value, Class<?> type) {
    if (JsValue.class.isAssignableFrom(type)) {
      return value;
    }
    if (value instanceof JsNumber number) {
      return number(number.value(), type);
    }
    if (value instanceof JsBigInt big) {
      return integer(big.value(), type);
    }
    if (value instanceof JsString text && type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .filter(constant -> ((Enum<?>) constant).name().equals(text.value()))
          .findFirst()
          .orElse(null);
    }
    if (value instanceof JsObject object && type == Instant.class) {
      return instantOf(object);
    }
    Object plain = value.isUndefined() ? null : ops.toJava(value);
    if (type == List.class
        && !(plain instanceof List)
        && value instanceof JsObject array
        && isArray(array)) {
      // The caller's set or Java array.
      List<@Nullable Object> list = new ArrayList<>();
      for (long i = 0, length = lengthOf(ops, array); i < length; i++) {
        list.add(ops.toJava(element(ops, array, i)));
      }
      return list;
    }
    return plain;
  }

  private static @Nullable Object number(double value, Class<?> type) {
    if (INTEGERS.containsKey(type)) {
      return ExactNumbers.isSafeInteger(value)
          ? integer(BigInteger.valueOf((long) value), type)
          : null;
    }
    if (type == BigDecimal.class) {
      return Double.isFinite(value) ? ExactNumbers.decimal(value) : null;
    }
    return value;
  }

  private static @Nullable Object integer(BigInteger value, Class<?> type) {
    if (type == BigDecimal.class) {
      return new BigDecimal(value);
    }
    try {
      return INTEGERS.getOrDefault(type, whole -> whole).apply(value);
    } catch (ArithmeticException outOfRange) {
      return null;
    }
  }

  private static RuntimeException misfit(
      Operations ops, String what, JsValue value, Class<?> type) {
    String hint = "";
    if (type.isEnum()) {
      hint =
          ", whose names are "
              + Arrays.stream(type.getEnumConstants()).map(c -> ((Enum<?>) c).name()).toList();
    } else if ((type == long.class || type == Long.class || type == BigInteger.class)
        && value instanceof JsNumber number
        && Double.isFinite(number.value())
        && Math.abs(number.value()) >= 0x1p53) {
      hint = ": from 2^53 on, a number may have been rounded";
    }
    return ops.error(
        ErrorType.TYPE,
        what + ", " + Printing.brief(value) + ", does not fit " + type.getSimpleName() + hint);
  }
}
