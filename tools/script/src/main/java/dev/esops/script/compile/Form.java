package dev.esops.script.compile;

import dev.esops.JsBoolean;
import dev.esops.script.ir.Access;
import dev.esops.script.ir.Feedback;

/** How compiled code holds the value of a register. */
enum Form {
  OBJECT(Object.class, Object.class),
  INT(int.class, long.class),
  DOUBLE(double.class, double.class),
  BOOLEAN(boolean.class, Object.class);

  final Class<?> type;

  /**
   * The type of a result that is expected in this form, but may be {@linkplain Carriers parked}.
   */
  final Class<?> carrier;

  Form(Class<?> type, Class<?> carrier) {
    this.type = type;
    this.carrier = carrier;
  }

  static Form ofConstant(Object value) {
    return value instanceof JsBoolean ? BOOLEAN : ofFeedback(Feedback.of(value));
  }

  static Form of(Access access) {
    return access instanceof Access.ToInt
        ? INT
        : access instanceof Access.ToNumber ? DOUBLE : OBJECT;
  }

  /** The narrowest form for all that has been seen. */
  static Form ofFeedback(int seen) {
    if ((seen & Feedback.OTHER) != 0) {
      return OBJECT;
    }
    return (seen & Feedback.DOUBLE) != 0 ? DOUBLE : (seen & Feedback.INT) != 0 ? INT : OBJECT;
  }

  boolean isNumber() {
    return this == INT || this == DOUBLE;
  }

  /** The narrowest form that holds the values of both. */
  Form or(Form other) {
    return this == other ? this : isNumber() && other.isNumber() ? DOUBLE : OBJECT;
  }
}
