package dev.esops.script.compile;

import dev.esops.JsNumber;
import dev.esops.JsValue;
import org.jspecify.annotations.Nullable;

/**
 * Where generated code has a value: as a double, as an object, or as a pair of them in which a null
 * object means the double. The JVM sees which half each place uses, and drops the other.
 *
 * @param number a {@link Local} or a {@code Double}; null if the value is always the object
 * @param object a {@link Local} or a {@link JsValue}; null if the value is always the double
 * @param borrowed whether these are a variable's own locals, which an assignment would change
 */
record Value(@Nullable Object number, @Nullable Object object, boolean borrowed) {
  static final Value UNDEFINED = of(JsValue.UNDEFINED);

  static Value of(JsValue constant) {
    return constant instanceof JsNumber number
        ? new Value(number.value(), null, false)
        : new Value(null, constant, false);
  }

  static Value in(Local local) {
    return local.type() == double.class
        ? new Value(local, null, false)
        : new Value(null, local, false);
  }

  static Value newPair(Assembler out) {
    return new Value(out.newLocal(double.class), out.newLocal(JsValue.class), false);
  }

  boolean isNumber() {
    return object == null;
  }

  Object numberHalf() {
    return number != null ? number : (Object) 0.0;
  }

  Object objectHalf() {
    return object != null ? object : Assembler.NULL;
  }

  /** Copies this into a pair of locals. */
  void moveTo(Assembler out, Value pair) {
    out.set((Local) pair.numberHalf(), numberHalf());
    out.set((Local) pair.objectHalf(), objectHalf());
  }

  /** Pushes this as a double, NaN if it is no number; or as a {@link JsValue}. */
  void push(Assembler out, Class<?> wanted) {
    if (wanted == double.class) {
      if (object == null) {
        out.push(numberHalf(), wanted);
      } else if (number == null) {
        out.invoke(Pairs.class, "numberIn", object);
      } else {
        out.invoke(Pairs.class, "number", number, object);
      }
    } else if (number != null) {
      out.invoke(Pairs.class, "value", number, objectHalf());
    } else {
      out.push(objectHalf(), wanted);
    }
  }
}
