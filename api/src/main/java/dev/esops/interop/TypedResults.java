package dev.esops.interop;

import dev.esops.ErrorType;
import dev.esops.JsBigInt;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyKey;
import dev.esops.internal.ByteRange;
import dev.esops.internal.Exotic;
import dev.esops.spi.Budget;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a JavaScript value as the Java type asked for. Nothing is coerced or rounded. */
public final class TypedResults {
  private TypedResults() {}

  public static <T> T of(Operations ops, JsValue value, Class<T> type) {
    T result = fit(ops, value, type);
    if (result == null) {
      throw misfit(ops, "The result", value, type);
    }
    return result;
  }

  public static <T> List<T> listOf(Operations ops, JsValue value, Class<T> type) {
    if (!(value instanceof JsObject array && isArray(ops, array))) {
      throw misfit(ops, "The result", value, List.class);
    }
    List<T> list = new ArrayList<>();
    long length = lengthOf(ops, array);
    for (long i = 0; i < length; i++) {
      Object untouched = untouched(ops, array, i);
      if (type.isInstance(untouched)) {
        list.add(type.cast(untouched));
        continue;
      }
      JsValue element = element(ops, array, i);
      T result = fit(ops, element, type);
      if (result == null) {
        throw misfit(ops, "Element " + i + " of the result", element, type);
      }
      list.add(result);
    }
    return list;
  }

  public static boolean isArray(Operations ops, JsObject object) {
    Exotic proxy = Exotic.of(object);
    return proxy != null ? proxy.isArray(ops) : object.className().equals("Array");
  }

  static long lengthOf(Operations ops, JsObject array) {
    return ops.toUint32(array.get(ops, "length"));
  }

  /** An element of Java data as Java has it, if no script can have changed it; else null. */
  private static @Nullable Object untouched(Operations ops, JsObject array, long index) {
    if (!(array instanceof JavaView view)) {
      return null;
    }
    PropertyKey key = PropertyKey.of(index);
    Object element = view.untouchedMember(key);
    JavaResults.payForMembers(ops, 1);
    return element == null
            || element instanceof JsValue
            || view.values.adapters.take(element)
            || Changes.objectOf(view, element, key) != null
        ? null
        : element;
  }

  private static JsValue element(Operations ops, JsObject array, long index) {
    JsValue element = array.get(ops, index);
    ops.budget().spend(1);
    ops.budget().spendOnReading(element);
    ops.budget().allocate(Budget.OBJECT_BYTES);
    return element;
  }

  private static <T> @Nullable T fit(Operations ops, JsValue value, Class<T> type) {
    Class<T> boxed = Generics.boxed(type);
    Object candidate = candidate(ops, value, boxed);
    return boxed.isInstance(candidate) ? boxed.cast(candidate) : null;
  }

  /** The Java value that comes closest to the type. */
  private static @Nullable Object candidate(Operations ops, JsValue value, Class<?> type) {
    if (JsValue.class.isAssignableFrom(type)) {
      return value;
    }
    if (value instanceof JavaInstance passedAlong
        && type == passedAlong.instance().getClass()
        && !value.isObject()) {
      return passedAlong.instance();
    }
    if (value instanceof JsNumber number) {
      return number(number.value(), type);
    }
    if (value instanceof JsBigInt big) {
      return type == BigDecimal.class
          ? new BigDecimal(big.value())
          : NumberArguments.isNumberType(type)
              ? NumberArguments.integer(big.value(), type)
              : JavaResults.primitive(big);
    }
    if (value instanceof JsString text && !type.isInstance("")) {
      return JavaTexts.parse(text.value(), type);
    }
    if (value instanceof JsObject object && type == Instant.class) {
      return DateView.momentOf(object);
    }
    if (value instanceof ByteRange && (type == byte[].class || type == ByteBuffer.class)) {
      Fit bytes = JavaBytes.fit(ops, value, type);
      return bytes == null ? null : bytes.value();
    }
    Object plain = value.isUndefined() ? null : ops.toJava(value);
    if (type == List.class
        && !(plain instanceof List)
        && value instanceof JsObject array
        && isArray(ops, array)) {
      // The caller's set or Java array.
      List<@Nullable Object> list = new ArrayList<>();
      for (long i = 0, length = lengthOf(ops, array); i < length; i++) {
        Object untouched = untouched(ops, array, i);
        list.add(untouched != null ? untouched : ops.toJava(element(ops, array, i)));
      }
      return list;
    }
    return plain;
  }

  private static @Nullable Object number(double value, Class<?> type) {
    if (type == BigDecimal.class) {
      return Double.isFinite(value) ? JavaNumbers.decimal(value) : null;
    }
    if (type.isAssignableFrom(Double.class)) {
      return value;
    }
    return JavaNumbers.isSafeInteger(value)
        ? NumberArguments.integer(BigInteger.valueOf((long) value), type)
        : null;
  }

  static RuntimeException misfit(Operations ops, String what, JsValue value, Class<?> type) {
    String hint = "";
    if (type.isEnum()) {
      hint =
          ", whose names are "
              + Arrays.stream(type.getEnumConstants()).map(c -> ((Enum<?>) c).name()).toList();
    } else if ((type == long.class || type == Long.class || type == BigInteger.class)
        && value instanceof JsNumber number
        && JavaNumbers.mayBeRounded(number)) {
      hint = ": from 2^53 on, a number may have been rounded";
    }
    return ops.error(
        ErrorType.TYPE,
        what + ", " + Printing.brief(value) + ", does not fit " + type.getSimpleName() + hint);
  }
}
