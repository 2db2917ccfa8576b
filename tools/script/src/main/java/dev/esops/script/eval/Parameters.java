package dev.esops.script.eval;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Budget;
import java.util.Arrays;
import java.util.List;

/**
 * A function's parameters, as its calls see them.
 *
 * @param names the variable that takes each argument; a hidden one where a pattern then takes it
 * @param length how many come before the first with a default, or the rest
 * @param endInRest whether the last takes an array of the remaining arguments
 * @param simple whether all are plain names
 * @param haveExpressions whether any has a default or a computed key
 */
public record Parameters(
    List<JsString> names, int length, boolean endInRest, boolean simple, boolean haveExpressions) {
  public static final Parameters NONE = new Parameters(List.of(), 0, false, true, false);

  /** The value for the rest parameter at this position. */
  public static JsValue rest(Operations ops, JsValue[] arguments, int position) {
    JsValue[] values =
        Arrays.copyOfRange(arguments, Math.min(position, arguments.length), arguments.length);
    ops.budget().spend(1 + values.length / Budget.CHARACTERS_PER_WORK);
    JsObject array = ops.realm().newArray(Arrays.asList(values));
    ops.budget().allocate(2 * Budget.OBJECT_BYTES + (long) Long.BYTES * values.length, array);
    return array;
  }
}
