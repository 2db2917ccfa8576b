package dev.esops.web;

import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.realm.BuiltinCall;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Pattern;

/** HTML 8.3: {@code btoa} and {@code atob}, whose strings have a character for each byte. */
final class Base64Text {
  private static final Pattern ASCII_WHITESPACE = Pattern.compile("[\\t\\n\\f\\r ]+");

  private Base64Text() {}

  static JsValue encode(BuiltinCall in) {
    String data = in.text(0);
    in.chargeScan(data.length());
    in.checkRoomForString((data.length() + 2L) / 3 * 4);
    if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(data)) {
      throw invalid(
          in, "btoa takes only characters up to U+00FF; encode other text as bytes first");
    }
    return in.string(
        Base64.getEncoder().encodeToString(data.getBytes(StandardCharsets.ISO_8859_1)));
  }

  /** The forgiving-base64 decode of the Infra standard, which the JDK's is but for whitespace. */
  static JsValue decode(BuiltinCall in) {
    String data = in.text(0);
    in.budget().spend(data.length() / 2);
    try {
      byte[] bytes = Base64.getDecoder().decode(ASCII_WHITESPACE.matcher(data).replaceAll(""));
      return in.string(new String(bytes, StandardCharsets.ISO_8859_1));
    } catch (IllegalArgumentException malformed) {
      throw invalid(in, Printing.brief(JsValue.of(data)) + " is not valid base64");
    }
  }

  private static JsException invalid(BuiltinCall in, String message) {
    return DomException.thrown(in, "InvalidCharacterError", message);
  }
}
