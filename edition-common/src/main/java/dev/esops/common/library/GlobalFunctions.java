package dev.esops.common.library;

import dev.esops.JsValue;

/** The functions of the global object, except {@code eval}. */
final class GlobalFunctions {
  private static final String URI_MARKS = "-_.!~*'()";
  private static final String URI_DELIMITERS = ";/?:@&=+$,#";

  private GlobalFunctions() {}

  static JsValue call(Invocation in) {
    return switch (in.name()) {
      case "isNaN" -> JsValue.of(Double.isNaN(in.ops().toNumber(in.arg(0))));
      case "isFinite" -> JsValue.of(Double.isFinite(in.ops().toNumber(in.arg(0))));
      default -> callOn(in, in.ops().toString(in.arg(0)));
    };
  }

  private static JsValue callOn(Invocation in, String text) {
    return switch (in.name()) {
      case "parseInt" ->
          JsValue.of(in.realm().numerals().parseInt(in.ops(), text, in.ops().toInt32(in.arg(1))));
      case "parseFloat" -> JsValue.of(in.realm().numerals().parseFloat(in.ops(), text));
      case "escape" -> PercentEncoding.escape(in, text);
      case "unescape" -> PercentEncoding.unescape(in, text);
      case "encodeURI" -> PercentEncoding.encode(in, text, URI_MARKS + URI_DELIMITERS);
      case "encodeURIComponent" -> PercentEncoding.encode(in, text, URI_MARKS);
      case "decodeURI" -> PercentEncoding.decode(in, text, URI_DELIMITERS);
      case "decodeURIComponent" -> PercentEncoding.decode(in, text, "");
      default -> throw in.unknown();
    };
  }
}
