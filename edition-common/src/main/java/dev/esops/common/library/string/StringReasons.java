package dev.esops.common.library.string;

import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.Printing;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.internal.text.CharRange;
import dev.esops.trace.Reason;

/** Why strings' methods give what they do. Each is called only if {@link Reason#isWanted}. */
final class StringReasons {
  /** How far a second match is looked for, since the script does not pay for that. */
  private static final int LOOKED_AHEAD = 500;

  private StringReasons() {}

  static void replacesFirst(BuiltinCall in, JsString subject, JsString sought, int found) {
    CharRange text = CharRange.of(subject);
    int after = text.start() + found + sought.length();
    String nearby = text.base().substring(after, Math.min(text.end(), after + LOOKED_AHEAD));
    if (sought.length() > 0 && nearby.contains(sought.value())) {
      give(
          in,
          ", given text to look for, changes only the first {}; a pattern with the g flag changes them all.",
          sought);
    }
  }

  static void splitsUnits(BuiltinCall in, JsString text) {
    if (Printing.shorten(text).codePoints().anyMatch(Character::isSupplementaryCodePoint)) {
      give(
          in,
          " cuts {} into units of 16 bits, and an emoji or other rare character takes two.",
          text);
    }
  }

  static void takesSubstring(BuiltinCall in, int start, int end) {
    for (int i = 0; i < 2; i++) {
      if (in.arg(i) instanceof JsNumber position && position.value() <= -1) {
        give(
            in,
            " takes a negative position such as {} as 0, where slice would count from the end.",
            position);
      }
    }
    if (start > end) {
      give(
          in,
          " swaps its positions when the first is the greater, so it takes from {} to {}.",
          end,
          start);
    }
  }

  private static void give(BuiltinCall in, String rest, Object... values) {
    Reason.give(in.ops(), "String.prototype." + in.name(), in.name() + rest, values);
  }
}
