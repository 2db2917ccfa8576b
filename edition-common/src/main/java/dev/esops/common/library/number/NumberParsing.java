package dev.esops.common.library.number;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.trace.Reason;

/** The two functions that the global object and {@code Number} share. */
public final class NumberParsing {
  public static final Declaration.Method PARSE_INT =
      method("parseInt", 2, 1997, NumberParsing::parseInt);
  public static final Declaration.Method PARSE_FLOAT =
      method("parseFloat", 1, 1997, NumberParsing::parseFloat);

  private NumberParsing() {}

  private static JsValue parseInt(BuiltinCall in) {
    String text = in.text(0);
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
    String text = in.text(0);
    if (Reason.isWanted(in.ops())) {
      NumberReasons.readsText(in, text);
    }
    return JsValue.of(NumberFormats.of(in).parseFloat(in.ops(), text));
  }
}
