package dev.esops.common.library.number;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.number.Digits;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.internal.Internals;
import dev.esops.internal.text.Text;
import dev.esops.trace.Reason;

/** The two functions that the global object and {@code Number} share. */
public final class NumberParsing {

  /** What may follow a numeral and still turn out to be part of it, as in {@code 1e+5}. */
  private static final int LOOKED_AHEAD = 2;

  public static final Declaration.Method PARSE_INT =
      method("parseInt", 2, 1997, NumberParsing::parseInt);
  public static final Declaration.Method PARSE_FLOAT =
      method("parseFloat", 1, 1997, NumberParsing::parseFloat);

  private NumberParsing() {}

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
