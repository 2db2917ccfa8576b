package dev.esops.common.library;

import dev.esops.JsNumber;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.LibraryRule;

/** The methods of {@code Number.prototype}. */
final class NumberMethods {
  private NumberMethods() {}

  static JsValue call(Invocation in) {
    return switch (in.name()) {
      case "valueOf" -> in.thisPrimitive(JsType.NUMBER);
      case "toLocaleString" -> in.ops().toJsString(in.thisPrimitive(JsType.NUMBER));
      case "toFixed" -> in.string(toFixed(in, in.realm().numerals()));
      default -> in.string(text(in, in.realm().numerals(), thisNumber(in)));
    };
  }

  private static String toFixed(Invocation in, Numerals numerals) {
    if (in.has(LibraryRule.TO_FIXED_READS_DIGITS_FIRST)) {
      int digits = numerals.checkFractionDigits(in.ops(), in.integer(in.arg(0)));
      return numerals.toFixed(in.ops(), thisNumber(in), digits);
    }
    return numerals.toFixed(in.ops(), thisNumber(in), in.integer(in.arg(0)));
  }

  private static String text(Invocation in, Numerals numerals, double x) {
    Operations ops = in.ops();
    if (in.arg(0).isUndefined()) {
      return in.name().equals("toExponential") ? numerals.toExponential(ops, x) : ops.toString(x);
    }
    double argument = in.integer(in.arg(0));
    return switch (in.name()) {
      case "toString" -> numerals.toString(ops, x, argument);
      case "toExponential" -> numerals.toExponential(ops, x, argument);
      case "toPrecision" -> numerals.toPrecision(ops, x, argument);
      default -> throw in.unknown();
    };
  }

  private static double thisNumber(Invocation in) {
    return ((JsNumber) in.thisPrimitive(JsType.NUMBER)).value();
  }
}
