package dev.esops.common.library.number;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.number.Digits;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.PlainFormula;
import dev.esops.common.realm.PlainFormula.Rest;
import dev.esops.internal.Internals;
import dev.esops.internal.NumeralCost;
import dev.esops.internal.text.Text;
import dev.esops.trace.Reason;
import org.jspecify.annotations.Nullable;

/** The two functions that the global object and {@code Number} share. */
public final class NumberParsing {
  private static final int SHORT_NUMERAL = 12;

  /** What may follow a numeral and still turn out to be part of it, as in {@code 1e+5}. */
  private static final int LOOKED_AHEAD = 2;

  public static final Declaration.Method PARSE_INT =
      method(
          "parseInt",
          2,
          1997,
          PlainFormula.onText(
              Rest.NUMBERS,
              (catalogue, text, none, radix, y) -> shortDecimal(text, radix),
              NumberParsing::parseInt));
  public static final Declaration.Method PARSE_FLOAT =
      method(
          "parseFloat",
          1,
          1997,
          PlainFormula.onText(
              Rest.NOTHING,
              (catalogue, text, none, x, y) ->
                  cheaplyRounded(text, catalogue.grammar().parseLeadingDecimal(text)),
              NumberParsing::parseFloat));

  private NumberParsing() {}

  private static @Nullable Double cheaplyRounded(String text, double number) {
    return NumeralCost.ofRounding(text.length(), number) == 0 ? number : null;
  }

  /** What {@code parseInt} gives for text that starts with a few decimal digits; else null. */
  private static @Nullable Double shortDecimal(String text, double radix) {
    int end = Digits.end(text, 0, 10);
    return end > 0
            && end <= SHORT_NUMERAL
            && (radix == 10 || (Double.isNaN(radix) && text.charAt(0) != '0'))
        ? Digits.toDouble(text, 0, end, 10)
        : null;
  }

  /** The argument as text, or only its start if that is sure to hold the whole numeral. */
  private static String leadingText(BuiltinCall in) {
    JsString text = in.toJsString(in.arg(0));
    if (text.length() <= Text.COPY_LIMIT || Reason.isWanted(in.ops())) {
      return text.value();
    }
    String head = Internals.ACCESS.text(text).prefix(Text.COPY_LIMIT);
    int start = in.catalogue().grammar().start(head);
    int end =
        Math.max(
            Digits.decimalEnd(head, start),
            Digits.end(head, Digits.afterSign(head, start), Character.MAX_RADIX));
    return end + LOOKED_AHEAD < head.length() ? head : text.value();
  }

  private static JsValue parseInt(BuiltinCall in) {
    String text = leadingText(in);
    if (Reason.isWanted(in.ops())) {
      NumberReasons.readsText(in, text);
    }
    int radix = in.ops().toInt32(in.arg(1));
    double result = NumberFormats.of(in).parseInt(in.ops(), text, radix);
    if (in.count() > 2 && Reason.isWanted(in.ops())) {
      NumberReasons.tookIndexAsRadix(in.ops(), text, radix, result);
    }
    return JsValue.of(result);
  }

  private static JsValue parseFloat(BuiltinCall in) {
    String text = leadingText(in);
    if (Reason.isWanted(in.ops())) {
      NumberReasons.readsText(in, text);
    }
    return JsValue.of(NumberFormats.of(in).parseFloat(in.ops(), text));
  }
}
