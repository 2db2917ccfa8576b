package dev.esops.script.compile;

import dev.esops.JsNumber;
import dev.esops.JsValue;
import dev.esops.script.ir.Feedback;

/**
 * Returns a number that is expected, but not certain, with no box. Any other value is parked, and a
 * marker is returned: for an int, a {@code long} out of its range, and for a double, one NaN.
 */
final class Carriers {
  /** A NaN that no arithmetic gives. */
  static final long PARKED_BITS = 0x7FFC_0000_0000_E50FL;

  private static final ThreadLocal<Object> PARKED = new ThreadLocal<>();

  private Carriers() {}

  static long intOfValue(Object value) {
    return value.getClass() == JsNumber.class
        ? intOfDouble(((JsNumber) value).value())
        : park(value);
  }

  static long intOfDouble(double value) {
    return Feedback.fitsInt(value) ? (int) value : parkDouble(value);
  }

  static double doubleOfValue(Object value) {
    return value.getClass() == JsNumber.class
        ? ((JsNumber) value).value()
        : Double.longBitsToDouble(park(value));
  }

  static Object valueOfInt(long carried) {
    return carried == (int) carried ? JsValue.of((double) (int) carried) : unpark();
  }

  static Object valueOfDouble(double carried) {
    return Double.doubleToRawLongBits(carried) != PARKED_BITS ? JsValue.of(carried) : unpark();
  }

  /** A typed array can hold the marker itself, and then nothing has been parked. */
  static Object unpark() {
    Object parked = PARKED.get();
    PARKED.remove();
    return parked != null ? parked : JsValue.of(Double.NaN);
  }

  private static long parkDouble(double value) {
    return park(JsValue.of(value));
  }

  private static long park(Object value) {
    PARKED.set(value);
    return PARKED_BITS;
  }
}
