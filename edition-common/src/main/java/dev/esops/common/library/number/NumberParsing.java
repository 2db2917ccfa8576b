package dev.esops.common.library.number;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;

/** The two functions that the global object and {@code Number} share. */
public final class NumberParsing {
  public static final Declaration.Method PARSE_INT =
      method("parseInt", 2, 1997, NumberParsing::parseInt);
  public static final Declaration.Method PARSE_FLOAT =
      method("parseFloat", 1, 1997, NumberParsing::parseFloat);

  private NumberParsing() {}

  private static JsValue parseInt(BuiltinCall in) {
    String text = in.text(0);
    return JsValue.of(NumberFormats.of(in).parseInt(in.ops(), text, in.ops().toInt32(in.arg(1))));
  }

  private static JsValue parseFloat(BuiltinCall in) {
    return JsValue.of(NumberFormats.of(in).parseFloat(in.ops(), in.text(0)));
  }
}
