package dev.esops.internal.printing;

import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;

/** Writes a primitive in the grammar that all editions share. */
public final class SourceText {
  private SourceText() {}

  public static String of(JsValue value) {
    if (value instanceof JsString string) {
      return quote(string.value());
    }
    if (value instanceof JsNumber number && !Double.isFinite(number.value())) {
      return "(" + (Double.isNaN(number.value()) ? 0 : (int) Math.signum(number.value())) + "/0)";
    }
    if (value.isUndefined()) {
      return "(void 0)";
    }
    String literal = value.toString();
    return literal.startsWith("-") ? "(" + literal + ")" : literal;
  }

  /** The first edition reads only ASCII and has no \v; the third drops format characters. */
  private static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int shortEscape = "\"\\\n\r\t\b\f".indexOf(c);
      // These two would end or derail a script element that the output is put in.
      boolean opensTag = text.startsWith("</", i) || text.startsWith("<!", i);
      if (shortEscape >= 0) {
        out.append('\\').append("\"\\nrtbf".charAt(shortEscape));
      } else if (c < ' ' || c > '~' || opensTag) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
  }
}
