package dev.esops.common.library.global;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.common.number.Digits;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.TextBuilder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The escapes that begin with {@code %}: UTF-8 for URIs, and code units for {@code escape}. */
final class PercentEncoding {
  private static final String URI_MARKS = "-_.!~*'()";
  private static final String URI_DELIMITERS = ";/?:@&=+$,#";

  /** The least code point that needs two, three and four bytes. */
  private static final int[] LEAST_FOR_LENGTH = {0x80, 0x800, 0x10000};

  private static final int ESCAPE_LENGTH = 3;

  private PercentEncoding() {}

  static List<Declaration> members() {
    return List.of(
        method("escape", 1, 1997, in -> escape(in, in.text(0))),
        method("unescape", 1, 1997, in -> unescape(in, in.text(0))),
        method("decodeURI", 1, 1999, in -> decode(in, in.text(0), URI_DELIMITERS)),
        method("decodeURIComponent", 1, 1999, in -> decode(in, in.text(0), "")),
        method("encodeURI", 1, 1999, in -> encode(in, in.text(0), URI_MARKS + URI_DELIMITERS)),
        method("encodeURIComponent", 1, 1999, in -> encode(in, in.text(0), URI_MARKS)));
  }

  private static JsValue escape(BuiltinCall in, String text) {
    TextBuilder result = new TextBuilder(in.budget());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (isKept(c, "@*_+-./")) {
        result.append(c);
      } else {
        result.append(c > 0xFF ? "%u" : "%");
        result.appendHex(c, c > 0xFF ? 4 : 2);
      }
    }
    return result.build();
  }

  private static JsValue unescape(BuiltinCall in, String text) {
    TextBuilder result = new TextBuilder(in.budget());
    for (int at = 0; at < text.length(); ) {
      boolean wide = text.startsWith("%u", at);
      int unit = wide ? Digits.hexAt(text, at + 2, 4) : byteAt(text, at);
      result.append(unit < 0 ? text.charAt(at) : (char) unit);
      at += unit < 0 ? 1 : wide ? 2 * ESCAPE_LENGTH : ESCAPE_LENGTH;
    }
    return result.build();
  }

  /** Escapes all but ASCII letters, digits and the {@code kept} punctuation. */
  private static JsValue encode(BuiltinCall in, String text, String kept) {
    TextBuilder result = new TextBuilder(in.budget());
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (isKept(c, kept)) {
        result.append((char) c);
      } else if (isSurrogate(c)) {
        throw malformed(in, "half of a surrogate pair", at);
      } else {
        in.budget().spend(1);
        for (byte octet : Character.toString(c).getBytes(StandardCharsets.UTF_8)) {
          result.append('%');
          result.appendHex(octet, 2);
        }
      }
      at += Character.charCount(c);
    }
    return result.build();
  }

  /** Decodes every escape but those of the {@code reserved} punctuation. */
  private static JsValue decode(BuiltinCall in, String text, String reserved) {
    TextBuilder result = new TextBuilder(in.budget());
    for (int at = 0; at < text.length(); ) {
      if (text.charAt(at) != '%') {
        result.append(text.charAt(at++));
        continue;
      }
      in.budget().spend(1);
      int first = byteAt(text, at);
      if (first < 0) {
        throw malformed(in, "a % without two hexadecimal digits", at);
      }
      int leadingOnes = Integer.numberOfLeadingZeros(~(first << 24));
      int c = leadingOnes == 0 ? first : sequenceAt(text, at, leadingOnes);
      if (c < 0) {
        throw malformed(in, "escapes that are not UTF-8", at);
      }
      int end = at + ESCAPE_LENGTH * Math.max(leadingOnes, 1);
      result.append(reserved.indexOf(c) >= 0 ? text.substring(at, end) : Character.toString(c));
      at = end;
    }
    return result.build();
  }

  private static boolean isSurrogate(int c) {
    return c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
  }

  /** The code point that this many escaped bytes spell in their shortest form, or -1. */
  private static int sequenceAt(String text, int start, int length) {
    if (length < 2 || length > 4) {
      return -1;
    }
    int c = byteAt(text, start) & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      int next = byteAt(text, start + i * ESCAPE_LENGTH);
      if ((next & 0xC0) != 0x80) {
        return -1;
      }
      c = (c << 6) | (next & 0x3F);
    }
    return c >= LEAST_FOR_LENGTH[length - 2] && c <= Character.MAX_CODE_POINT && !isSurrogate(c)
        ? c
        : -1;
  }

  private static int byteAt(String text, int at) {
    return text.startsWith("%", at) ? Digits.hexAt(text, at + 1, 2) : -1;
  }

  private static boolean isKept(int c, String punctuation) {
    return Digits.value(c, Character.MAX_RADIX) >= 0 || punctuation.indexOf(c) >= 0;
  }

  private static JsException malformed(BuiltinCall in, String fault, int at) {
    return in.ops().error(ErrorType.URI, in.name() + " found " + fault + " at position " + at);
  }
}
