package dev.esops.interop;

import dev.esops.JsNumber;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.LargeIntegers;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.internal.Internals;
import dev.esops.internal.ShortestDecimal;
import dev.esops.spi.Budget;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** How Java's numbers are read, and when one and a double stand for each other exactly. */
record JavaNumbers(LargeIntegers largeIntegers, boolean lossless) {
  static final JavaNumbers DEFAULT = new JavaNumbers(LargeIntegers.BIGINT, false);

  /** 2^53 - 1. Beyond it, several integers share one double. */
  private static final long LARGEST_SAFE = (1L << 53) - 1;

  /** Every decimal of up to this many digits survives as a double, unless it is out of range. */
  private static final int SURE_DIGITS = 15;

  private static final int ORDINARY_SCALE = 290;

  JsValue read(Reading reading, Number given, @Nullable JavaClass allowed) {
    if (given instanceof Long whole && isSafe(whole)) {
      return Internals.ACCESS.withOrigin(JsValue.of(whole.doubleValue()), given, null);
    }
    if (given instanceof Float real) {
      return JsValue.of(printed(real));
    }
    if (given instanceof Integer
        || given instanceof Double
        || given instanceof Short
        || given instanceof Byte) {
      return JsValue.of(given.doubleValue());
    }
    Number fixed = fixed(given);
    if (fixed instanceof BigDecimal decimal && reading.evaluation() != null) {
      Charges.pay(reading.evaluation(), decimal.precision() / Budget.DIGITS_PER_WORK, 0, given);
    }
    boolean large = isLargeInteger(fixed);
    if (large && largeIntegers == LargeIntegers.TEXT) {
      return Charges.forCopying(reading.evaluation(), fixed.toString());
    }
    if (large && largeIntegers == LargeIntegers.ROUNDED) {
      return nearest(reading, fixed);
    }
    return Internals.ACCESS.withOrigin(
        large ? bigInt(reading, fixed) : nearest(reading, fixed),
        allowed != null ? given : fixed,
        allowed);
  }

  static boolean isSafe(long value) {
    return value >= -LARGEST_SAFE && value <= LARGEST_SAFE;
  }

  static boolean isSafeInteger(double value) {
    return Math.abs(value) <= (double) LARGEST_SAFE && value == Math.rint(value);
  }

  static boolean mayBeRounded(JsNumber number) {
    return Double.isFinite(number.value()) && Math.abs(number.value()) > (double) LARGEST_SAFE;
  }

  /** Whether it is an integer, as Java has it, of 2^53 or more in size. */
  static boolean isLargeInteger(Number number) {
    return (number instanceof Long
            || number instanceof BigInteger
            || (number instanceof BigDecimal decimal && decimal.scale() == 0))
        && Math.abs(number.doubleValue()) > (double) LARGEST_SAFE;
  }

  /** The {@code Integer} or {@code Long} for a whole number below 2^53, or else the double. */
  static Number narrowest(double value) {
    if (value == (int) value) {
      return (int) value;
    }
    return isSafeInteger(value) ? (Number) (long) value : (Number) value;
  }

  /** The number that a float prints as. Widening it would add digits that nobody wrote. */
  static double printed(float value) {
    return value == (short) value ? value : Double.parseDouble(Float.toString(value));
  }

  /** A finite double with the digits that a script prints for it. */
  static BigDecimal decimal(double value) {
    return new BigDecimal(ShortestDecimal.toString(value));
  }

  static boolean survivesAsDouble(BigDecimal decimal) {
    if (decimal.precision() <= SURE_DIGITS && Math.abs((long) decimal.scale()) <= ORDINARY_SCALE) {
      return true;
    }
    double nearest = decimal.doubleValue();
    return Double.isFinite(nearest) && decimal(nearest).compareTo(decimal) == 0;
  }

  /** Whether it is of one of the JDK's immutable classes, which any JSON library can write. */
  static boolean isFixed(Object value) {
    return value instanceof Integer
        || value instanceof Long
        || value instanceof Double
        || value instanceof BigDecimal
        || value instanceof BigInteger
        || value instanceof Float
        || value instanceof Short
        || value instanceof Byte;
  }

  /** The present value of any number, in one of the JDK's immutable classes. */
  static Number fixed(Number number) {
    if (isFixed(number)) {
      return number;
    }
    if (number instanceof AtomicInteger) {
      return number.intValue();
    }
    if (number instanceof AtomicLong
        || number instanceof LongAdder
        || number instanceof LongAccumulator) {
      return number.longValue();
    }
    // Any other class shows all its digits only as text, which need not be a numeral.
    double nearest = number.doubleValue();
    try {
      BigDecimal digits = new BigDecimal(number.toString());
      return digits.doubleValue() == nearest ? digits : (Number) nearest;
    } catch (NumberFormatException notDecimal) {
      return nearest;
    }
  }

  private static JsValue bigInt(Reading reading, Number integer) {
    Operations evaluation = reading.evaluation();
    if (evaluation != null && !evaluation.edition().supports(JsType.BIGINT)) {
      throw reading.refusal(
          shown(integer)
              + " is too large for a number, and "
              + evaluation.edition().id()
              + " has no BigInt, which came with ES2020. Read such integers as text with Settings.withLargeIntegers(LargeIntegers.TEXT).");
    }
    if (integer instanceof BigDecimal decimal) {
      return JsValue.bigInt(decimal.unscaledValue());
    }
    return JsValue.bigInt(
        integer instanceof BigInteger big ? big : BigInteger.valueOf(integer.longValue()));
  }

  private JsValue nearest(Reading reading, Number number) {
    double nearest = number.doubleValue();
    if (number instanceof BigDecimal decimal
        && decimal.signum() != 0
        && (nearest == 0 || Double.isInfinite(nearest))) {
      throw loss(reading, number, "range of a JavaScript number");
    }
    if (lossless
        && (isLargeInteger(number)
            || (number instanceof BigDecimal decimal && !survivesAsDouble(decimal)))) {
      throw loss(
          reading, number, "precision of a JavaScript number, and the settings are lossless");
    }
    return JsValue.of(nearest);
  }

  private static UnreadableValue loss(Reading reading, Number number, String bound) {
    return reading.refusal(
        shown(number)
            + " is beyond the "
            + bound
            + ". Pass it as a String, or convert it with Settings.withAdapter.");
  }

  private static String shown(Number number) {
    return Printing.shorten(number.toString());
  }
}
