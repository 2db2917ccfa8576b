package dev.esops.common.library.number;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.number.Digits;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.internal.StoredDigits;
import dev.esops.trace.Reason;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Why numbers are read and written as they are. Each is called only if {@link Reason#isWanted}. */
final class NumberReasons {
  /** More than a sentence would show. */
  private static final int LONGEST_QUOTED = 200;

  private NumberReasons() {}

  /** The parsers read text, which matters where a value's text is not the digits expected. */
  static void readsText(BuiltinCall in, String text) {
    JsValue given = in.arg(0);
    if (!given.isString()
        && (!given.isNumber() || (in.name().equals("parseInt") && text.contains("e")))) {
      Reason.give(
          in.ops(),
          in.name(),
          in.name() + " reads text, so it first turns its argument into {}.",
          text);
    }
  }

  /** The digits were sought from {@code start}, and run to {@code end}. */
  static void parsedInt(Operations ops, String text, int radix, int base, int start, int end) {
    if (base < 2 || base > 36) {
      Reason.give(
          ops,
          "parseInt",
          "parseInt({}, {}) is NaN, because a radix must be from 2 to 36.",
          text,
          radix);
      return;
    }
    if (radix == 0 && base != 10 && end - start > 1) {
      Reason.give(
          ops,
          "parseInt",
          "With no radix, parseInt reads {} in base {}, because it starts with "
              + (base == 8 ? "0." : "0x."),
          text,
          base);
    }
    if (end == start) {
      Reason.give(
          ops,
          "parseInt",
          "parseInt({}"
              + (radix == 0 ? "" : ", " + radix)
              + ") is NaN, because the text does not start with a digit of base {}.",
          text,
          base);
    } else if (end < text.length()) {
      Reason.give(
          ops,
          "parseInt",
          "parseInt reads {} and stops at {}, the first character that is not a digit of base {}.",
          text.substring(start, Math.min(end, start + LONGEST_QUOTED)),
          characterAt(text, end),
          base);
    } else if (base > 10 && radix != 0 && radix != 16) {
      Reason.give(
          ops,
          "parseInt",
          "In base {} the letters up to {} are digits too, so parseInt reads all of {}.",
          base,
          String.valueOf(Character.forDigit(base - 1, base)),
          text);
    }
  }

  static void tookIndexAsRadix(Operations ops, String text, int radix, double result) {
    if (radix != 0 && radix != 10 && result >= radix) {
      Reason.give(
          ops,
          "parseInt",
          "parseInt({}, {}) reads the digits in base {}, which gives {}.",
          text,
          radix,
          radix,
          result);
    }
  }

  static void parsedFloat(Operations ops, String text, int start) {
    int end = Digits.decimalEnd(text, start);
    if (end == start) {
      Reason.give(
          ops,
          "parseFloat",
          "parseFloat({}) is NaN, because the text does not start with a decimal number.",
          text);
    } else if (end < text.length()) {
      Reason.give(
          ops,
          "parseFloat",
          "parseFloat reads {} and stops at {}, the first character that cannot continue the number.",
          text.substring(start, Math.min(end, start + LONGEST_QUOTED)),
          characterAt(text, end));
    }
  }

  /**
   * Speaks only if rounding the digits that {@code x} prints with would have given another text.
   */
  static void rounded(BuiltinCall in, double x, String text) {
    String method = in.name();
    if (method.equals("toFixed") && Double.isFinite(x) && text.contains("e")) {
      Reason.give(
          in.ops(),
          "Number.prototype.toFixed",
          "From 1e21 on, toFixed writes a number in the usual way, so {} keeps its exponent.",
          x);
      return;
    }
    if (!Double.isFinite(x) || StoredDigits.isAsPrinted(x)) {
      return;
    }
    BigDecimal shown = new BigDecimal(text);
    if (StoredDigits.printed(x).setScale(shown.scale(), RoundingMode.HALF_UP).compareTo(shown)
        != 0) {
      Reason.give(
          in.ops(),
          "Number.prototype." + method,
          "{} is really "
              + StoredDigits.of(x)
              + " because numbers are stored in binary, and "
              + method
              + " rounds that to {}.",
          x,
          text);
    }
  }

  static void convertsNothing(BuiltinCall in) {
    Reason.give(
        in.ops(),
        "Number." + in.name(),
        "Number."
            + in.name()
            + " converts nothing, and {} is not of the number type, so it gives false.",
        in.arg(0));
  }

  private static String characterAt(String text, int index) {
    return Character.toString(text.codePointAt(index));
  }
}
