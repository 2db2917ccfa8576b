package dev.esops.internal.shortcuts;

import static dev.esops.internal.Internals.ACCESS;

import dev.esops.JsBoolean;
import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.ShortestDecimal;

/**
 * The direct conversions of the five original primitive types, for {@link Shortcuts}. An operand is
 * a {@link JsValue}, or else a {@code String}, {@code Integer}, {@code Double} or {@code Long} that
 * is read where it is, so that a caller's plain values cost no wrapper.
 */
public final class Primitives {

  private Primitives() {}

  public static boolean covers(Object operand) {
    return !(operand instanceof JsValue value)
        || (value.type() != JsType.OBJECT
            && value.type() != JsType.SYMBOL
            && value.type() != JsType.BIGINT);
  }

  public static JsType type(Object operand) {
    if (operand instanceof JsValue value) {
      return value.type();
    }
    return operand instanceof String ? JsType.STRING : JsType.NUMBER;
  }

  static boolean isString(Object operand) {
    return operand instanceof JsString || operand instanceof String;
  }

  static boolean isNullish(Object operand) {
    return operand == JsValue.UNDEFINED || operand == JsValue.NULL;
  }

  /** Of an operand known to be a string. */
  static int length(Object string) {
    return string instanceof JsString value ? value.length() : ((String) string).length();
  }

  /** Of an operand known to be a string. */
  static String characters(Object string) {
    return string instanceof JsString value ? value.value() : (String) string;
  }

  /** Of an operand known to be a number. */
  static double number(Object number) {
    if (number instanceof JsNumber value) {
      return value.value();
    }
    if (number instanceof Integer whole) {
      return whole.doubleValue();
    }
    return number instanceof Double real ? real.doubleValue() : ((Long) number).doubleValue();
  }

  public static boolean toBoolean(Object operand) {
    if (operand instanceof JsBoolean truth) {
      return truth.value();
    }
    if (isString(operand)) {
      return length(operand) > 0;
    }
    return !isNullish(operand) && Math.abs(number(operand)) > 0;
  }

  public static double toNumber(Operations ops, Object operand) {
    if (operand instanceof JsNumber number) {
      return number.value();
    }
    if (isString(operand)) {
      return parse(ops, characters(operand));
    }
    if (operand instanceof JsValue) {
      return operand == JsValue.TRUE ? 1 : operand == JsValue.UNDEFINED ? Double.NaN : 0;
    }
    return number(operand);
  }

  public static double parse(Operations ops, String text) {
    double number = ACCESS.provider(ops).parseNumber(text);
    ACCESS.payForNumeral(ops, text.length(), number);
    return number;
  }

  public static int toInt32(Operations ops, Object operand) {
    return toInt32(toNumber(ops, operand));
  }

  public static int toInt32(double value) {
    if (Math.abs(value) < 0x1p63) {
      return (int) (long) value;
    }
    // The low 32 bits of the integer; all zero once the exponent is large enough, or not finite.
    long bits = Double.doubleToRawLongBits(value);
    int shift = Math.getExponent(value) - 52;
    int magnitude = shift < 32 ? (int) bits << shift : 0;
    return bits < 0 ? -magnitude : magnitude;
  }

  public static String toString(Object operand) {
    if (isString(operand)) {
      return characters(operand);
    }
    if (operand instanceof JsBoolean truth) {
      return String.valueOf(truth.value());
    }
    if (isNullish(operand)) {
      return operand == JsValue.NULL ? "null" : "undefined";
    }
    return ShortestDecimal.toString(number(operand));
  }

  public static JsString toJsString(Object operand) {
    return operand instanceof JsString string ? string : JsValue.of(toString(operand));
  }
}
