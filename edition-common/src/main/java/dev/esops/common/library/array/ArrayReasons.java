package dev.esops.common.library.array;

import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.NativeFunction;
import dev.esops.internal.IntegerIndexed;
import dev.esops.trace.Reason;
import java.text.Normalizer;

/** Why arrays' built-ins give what they do. Each is called only if {@link Reason#isWanted}. */
final class ArrayReasons {
  /** How many sorted elements are looked through for a pair that surprises. */
  private static final int MOST_SCANNED = 100;

  private ArrayReasons() {}

  static void calls(BuiltinCall in, JsFunction callback, JsValue element, long index) {
    Reason.detail(
        in.ops(),
        subject(in),
        in.name() + " calls {} with the element {}, its index {} and the array.",
        callback,
        element,
        index);
    if (index == 1
        && callback instanceof NativeFunction builtIn
        && builtIn.name().equals("parseInt")) {
      give(
          in,
          " passes each element's index as a second argument, which parseInt takes as its radix (the base to read in).");
    }
  }

  static void accumulates(
      BuiltinCall in, JsFunction callback, JsValue total, JsValue element, long index) {
    Reason.detail(
        in.ops(),
        subject(in),
        in.name()
            + " calls {} with the total so far {}, the element {}, its index {} and the array.",
        callback,
        total,
        element,
        index);
  }

  static void skipsHole(BuiltinCall in, long index) {
    give(
        in,
        " skips holes, and index {} is one: the array has no element there, not even undefined.",
        index);
  }

  static void mapsToUndefined(BuiltinCall in, long index) {
    give(
        in,
        " keeps whatever its function returns, and at index {} that was undefined, as it is when a body in braces has no return.",
        index);
  }

  static void stopsAt(BuiltinCall in, JsValue element, long index, boolean answer) {
    give(
        in,
        " stopped at {} (index {}), the first element that "
            + (answer ? "passed" : "failed")
            + " the test.",
        element,
        index);
  }

  static void neverStops(BuiltinCall in, boolean empty, boolean sought) {
    if (empty) {
      give(
          in,
          " looks for an element that "
              + (sought ? "passes" : "fails")
              + " the test, and an empty array has none.");
    } else if (sought) {
      give(in, " went through the whole array, and no element passed the test.");
    }
  }

  static void sortedAsText(BuiltinCall in, JsValue[] sorted) {
    for (int i = 1; i < Math.min(sorted.length, MOST_SCANNED); i++) {
      JsValue x = sorted[i - 1];
      JsValue y = sorted[i];
      if (x instanceof JsNumber a && y instanceof JsNumber b && a.value() > b.value()) {
        give(
            in,
            " compares elements as text unless it is given a function, and {} comes before {} character by character.",
            x.toString(),
            y.toString());
        return;
      }
      if (x instanceof JsString a
          && y instanceof JsString b
          && surprises(Printing.shorten(a), Printing.shorten(b))) {
        give(
            in,
            " compares text by the codes of its characters, one by one, which puts {} before {}.",
            x,
            y);
        return;
      }
    }
  }

  static void comparedByBoolean(BuiltinCall in) {
    give(
        in,
        " needs a negative number from its function to put one element before another, and true and false count as 1 and 0.");
  }

  static void missed(BuiltinCall in) {
    if (in.arg(0) instanceof JsNumber sought && Double.isNaN(sought.value())) {
      give(in, " compares with ===, by which NaN equals nothing, so it never finds NaN.");
    }
  }

  static void fillsWithObject(BuiltinCall in) {
    give(
        in,
        " makes no copies: it puts the very same {} at every index, so a change to one shows in all.",
        in.arg(0));
  }

  static void joinsBlank(BuiltinCall in) {
    Reason.give(
        in.ops(),
        "Array.prototype.join",
        "When an array is joined into text, null, undefined and holes become empty text.");
  }

  static void takesLength(BuiltinCall in) {
    Reason.give(
        in.ops(),
        "Array",
        "Array takes a single number as a length, so it makes an array of length {} that has only holes (empty places).",
        in.arg(0));
  }

  /** Whether a dictionary, or the numbers that the two spell, would have them the other way. */
  private static boolean surprises(String first, String second) {
    return first.compareToIgnoreCase(second) > 0
        || (first.length() > second.length()
            && (first + second).matches("\\d+")
            && !second.isEmpty())
        || (!first.isEmpty()
            && !second.isEmpty()
            && Character.isLetter(second.charAt(0))
            && Normalizer.normalize(second, Normalizer.Form.NFD).charAt(0) < first.charAt(0));
  }

  private static void give(BuiltinCall in, String rest, Object... values) {
    Reason.give(in.ops(), subject(in), in.name() + rest, values);
  }

  private static String subject(BuiltinCall in) {
    return (in.self() instanceof IntegerIndexed ? "TypedArray.prototype." : "Array.prototype.")
        + in.name();
  }
}
