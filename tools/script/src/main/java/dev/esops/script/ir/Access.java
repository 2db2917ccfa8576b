package dev.esops.script.ir;

import dev.esops.JsNumber;
import dev.esops.JsValue;

/**
 * The last step of a {@link Case} that only loads or stores: a slot, a cell or an element. Compiled
 * code uses it with no number boxed. For a named property the index means nothing.
 */
public interface Access extends Action {
  /** Whether there is a value to read here. */
  boolean has(Object owner, int index);

  /** Whether a value can be stored here. */
  default boolean takes(Object owner, int index) {
    return has(owner, index);
  }

  /** An access to values of any kind. */
  interface ToValue extends Access {
    Object get(Object owner, int index);

    void set(Object owner, int index, Object value);
  }

  /** An access to unboxed numbers. */
  interface ToNumber extends Access {
    double get(Object owner, int index);

    void set(Object owner, int index, double value);
  }

  /** An access to unboxed ints. */
  interface ToInt extends Access {
    int get(Object owner, int index);

    void set(Object owner, int index, int value);
  }

  /**
   * An access as an instruction uses it. The owner is the first operand.
   *
   * @param keyed whether the second operand is the index
   * @param writes whether the last operand is stored
   */
  record Use(Access access, boolean keyed, boolean writes) implements Action {
    boolean holds(Object[] operands) {
      Object value = operands[operands.length - 1];
      if ((keyed && Feedback.of(operands[1]) != Feedback.INT)
          || (writes && access instanceof ToNumber && !Feedback.isNumber(value))
          || (writes && access instanceof ToInt && Feedback.of(value) != Feedback.INT)) {
        return false;
      }
      return writes
          ? access.takes(operands[0], index(operands))
          : access.has(operands[0], index(operands));
    }

    Object apply(Object[] operands) {
      Object owner = operands[0];
      Object value = operands[operands.length - 1];
      if (!writes) {
        if (access instanceof ToInt ints) {
          return JsValue.of(ints.get(owner, index(operands)));
        }
        return access instanceof ToNumber numbers
            ? JsValue.of(numbers.get(owner, index(operands)))
            : ((ToValue) access).get(owner, index(operands));
      }
      if (access instanceof ToInt ints) {
        ints.set(owner, index(operands), (int) ((JsNumber) value).value());
      } else if (access instanceof ToNumber numbers) {
        numbers.set(owner, index(operands), ((JsNumber) value).value());
      } else {
        ((ToValue) access).set(owner, index(operands), value);
      }
      return value;
    }

    private int index(Object[] operands) {
      return keyed ? (int) ((JsNumber) operands[1]).value() : 0;
    }
  }
}
