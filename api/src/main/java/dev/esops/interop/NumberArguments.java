package dev.esops.interop;

import dev.esops.JsValue;
import dev.esops.Operations;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits a number to one of Java's number types, if that loses none of its digits. */
final class NumberArguments {
  /** In order of preference. */
  private static final List<Class<?>> TYPES =
      List.of(
          Integer.class,
          Long.class,
          Double.class,
          BigDecimal.class,
          BigInteger.class,
          Float.class,
          Short.class,
          Byte.class);

  /** Longer numerals, and larger exponents, could make a conversion take any time. */
  private static final int MOST_DIGITS = 1000;

  private NumberArguments() {}

  static boolean isNumberType(Class<?> boxed) {
    return TYPES.contains(boxed);
  }

  static @Nullable Fit fit(Number number, Class<?> wanted) {
    if (wanted == number.getClass()) {
      return new Fit(number, 0);
    }
    Number converted = convert(JavaNumbers.fixed(number), wanted);
    // Java never narrows a Long, so list.remove(id) must not take one for an index.
    int narrowing = number instanceof Long && wanted == Integer.class ? Fit.AS_SUPERTYPE : 0;
    return converted == null ? null : new Fit(converted, 1 + TYPES.indexOf(wanted) + narrowing);
  }

  /** A decimal numeral keeps all its digits, which a script's number would not. */
  static @Nullable Fit fit(Operations ops, String text, Class<?> wanted) {
    double nearest = text.isBlank() ? Double.NaN : ops.toNumber(JsValue.of(text));
    if (Double.isNaN(nearest) || text.length() > MOST_DIGITS) {
      return null;
    }
    Number number;
    try {
      number = new BigDecimal(text.strip());
    } catch (NumberFormatException notDecimal) {
      number = nearest;
    }
    Number converted = convert(number, wanted);
    return converted == null ? null : new Fit(converted, Fit.COERCED + TYPES.indexOf(wanted));
  }

  private static @Nullable Number convert(Number number, Class<?> wanted) {
    boolean binary = number instanceof Double || number instanceof Float;
    double nearest =
        number instanceof Float real ? JavaNumbers.printed(real) : number.doubleValue();
    if (wanted == Double.class || wanted == Float.class) {
      if (JavaNumbers.isLargeInteger(number)) {
        return null;
      }
      return wanted == Double.class ? (Number) nearest : toFloat(nearest);
    }
    // From 2^53 on, a double may be another integer rounded.
    if (binary
        && !(wanted == BigDecimal.class
            ? Double.isFinite(nearest)
            : JavaNumbers.isSafeInteger(nearest))) {
      return null;
    }
    if (number instanceof Integer whole && wanted == Long.class) {
      return whole.longValue();
    }
    BigDecimal exact = binary ? JavaNumbers.decimal(nearest) : exactly(number);
    if (wanted == BigDecimal.class) {
      return binary && exact.scale() < 0 ? exact.setScale(0) : exact;
    }
    try {
      return Math.abs((long) exact.scale()) > MOST_DIGITS
          ? null
          : integer(exact.toBigIntegerExact(), wanted);
    } catch (ArithmeticException hasFraction) {
      return null;
    }
  }

  /** The integer as one of the integer types; null if that cannot hold it. */
  static @Nullable Number integer(BigInteger value, Class<?> wanted) {
    int bits = value.bitLength();
    if (wanted == Integer.class) {
      return bits < Integer.SIZE ? value.intValue() : null;
    }
    if (wanted == Long.class) {
      return bits < Long.SIZE ? value.longValue() : null;
    }
    if (wanted == Short.class) {
      return bits < Short.SIZE ? value.shortValue() : null;
    }
    if (wanted == Byte.class) {
      return bits < Byte.SIZE ? value.byteValue() : null;
    }
    return wanted == BigInteger.class ? value : null;
  }

  private static BigDecimal exactly(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    return number instanceof BigInteger big
        ? new BigDecimal(big)
        : BigDecimal.valueOf(number.longValue());
  }

  /** A float rounds fractions, as Java does. It may not overflow, or be another whole number. */
  private static @Nullable Float toFloat(double value) {
    float rounded = (float) value;
    boolean lost =
        (Float.isInfinite(rounded) && Double.isFinite(value))
            || (JavaNumbers.isSafeInteger(value)
                && rounded != value
                && JavaNumbers.printed(rounded) != value);
    return lost ? null : rounded;
  }
}
