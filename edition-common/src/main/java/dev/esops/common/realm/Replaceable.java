package dev.esops.common.realm;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.operation.Phrasing;
import dev.esops.internal.IntegerIndexed;
import java.util.Arrays;

/**
 * Work that a built-in can do in place, unless a dialect may have replaced the operation by which
 * the text does it.
 */
public final class Replaceable {
  private Replaceable() {}

  /** CreateArrayFromList, which may take over {@code elements}. */
  public static JsObject arrayOf(BuiltinCall in, JsValue... elements) {
    return Dispatch.needsKeys(in.ops())
        ? Perform.createArrayFromList(in.ops(), Arrays.asList(elements))
        : in.array(elements);
  }

  /** Defines the next element of an array that the built-in has made. */
  public static void append(BuiltinCall in, ArrayObject array, JsValue value) {
    Operations ops = in.ops();
    if (Dispatch.needsKeys(ops)) {
      Perform.fill(ops, array, Perform.keyOf(ops, array.length()), value);
    } else {
      array.append(in.budget(), value);
    }
  }

  /** Get, of an element of a typed array. */
  public static JsValue read(Operations ops, IntegerIndexed array, int index) {
    return Dispatch.needsKeys(ops) ? Perform.get(ops, array, index) : array.read(ops, index);
  }

  /** SameValue, where one of the two is an object. */
  public static boolean isSame(Operations ops, JsValue x, JsValue y) {
    return (Dispatch.isReplaceable(ops) && ops.edition().supports(Operation.SAME_VALUE))
        ? ops.sameValue(x, y)
        : x.equals(y);
  }

  /** Whether it is a whole number, by IsIntegralNumber where the text has that test and uses it. */
  public static boolean isWhole(Operations ops, double number) {
    if (Dispatch.isReplaceable(ops) && Double.isFinite(number)) {
      if (Phrasing.WHOLE_NUMBERS_BY_TEST.isIn(ops)) {
        return Perform.isIntegralNumber(ops, JsValue.of(number));
      }
      if (ops.edition().supports(Operation.TO_INTEGER)) {
        return ops.toInteger(JsValue.of(number)) == number;
      }
    }
    return Double.isFinite(number) && number == Math.rint(number);
  }
}
