package dev.esops.script.ir;

import dev.esops.JsBoolean;
import dev.esops.JsNumber;
import dev.esops.JsValue;
import org.jspecify.annotations.Nullable;

/** The kinds of value that the interpreter has seen an instruction give, as bits. */
public final class Feedback {
  /** Set once the instruction has been started, whether or not it gave anything. */
  public static final int REACHED = 1;

  public static final int INT = 2;
  public static final int DOUBLE = 4;
  public static final int OTHER = 8;

  /** Set once an operand has been a value that is not {@linkplain #isSimple simple}. */
  public static final int COMPLEX_OPERAND = 16;

  private Feedback() {}

  public static int of(@Nullable Object value) {
    if (value instanceof JsNumber number && isNumber(number)) {
      return fitsInt(number.value()) ? INT : DOUBLE;
    }
    return OTHER;
  }

  /** Whether it is a number that can be unboxed. A subclass remembers a Java object. */
  public static boolean isNumber(Object value) {
    return value.getClass() == JsNumber.class;
  }

  /** Whether it is a number, or becomes one at no cost and alike in every edition. */
  public static boolean isSimple(Object value) {
    return value instanceof JsNumber
        || value == JsValue.UNDEFINED
        || value == JsValue.NULL
        || value instanceof JsBoolean;
  }

  /** Negative zero does not fit. */
  public static boolean fitsInt(double number) {
    return Double.doubleToRawLongBits((int) number) == Double.doubleToRawLongBits(number);
  }
}
