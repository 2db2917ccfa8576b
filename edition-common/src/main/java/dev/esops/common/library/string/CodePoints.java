package dev.esops.common.library.string;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Replaceable;
import dev.esops.common.realm.TextBuilder;
import java.util.List;

/** The methods of strings that see a surrogate pair as one character. */
final class CodePoints {
  private static final char REPLACEMENT = 0xFFFD;

  private CodePoints() {}

  static List<Declaration> members() {
    return List.of(
        method("codePointAt", 1, 2015, CodePoints::codePointAt),
        method("isWellFormed", 0, 2024, CodePoints::isWellFormed),
        method("toWellFormed", 0, 2024, CodePoints::toWellFormed));
  }

  static JsValue fromCodePoint(BuiltinCall in) {
    TextBuilder text = new TextBuilder(in.budget());
    for (int i = 0; i < in.count(); i++) {
      double number = in.number(i);
      int c = (int) number;
      if (!Replaceable.isWhole(in.ops(), number) || !Character.isValidCodePoint(c)) {
        throw in.rangeError(Printing.brief(JsValue.of(number)) + " is not a code point");
      }
      text.append(Character.toString(c));
    }
    return text.build();
  }

  private static JsValue codePointAt(BuiltinCall in) {
    JsString text = StringMethods.self(in);
    double position = in.integer(in.arg(0));
    if (position < 0 || position >= text.length()) {
      return JsValue.UNDEFINED;
    }
    int at = (int) position;
    char first = text.charAt(at);
    return JsValue.of(
        at + 1 < text.length() && Character.isSurrogatePair(first, text.charAt(at + 1))
            ? Character.toCodePoint(first, text.charAt(at + 1))
            : (int) first);
  }

  private static JsValue isWellFormed(BuiltinCall in) {
    String text = StringMethods.self(in).value();
    return JsValue.of(
        Dispatch.isReplaceable(in.ops())
            ? Perform.isStringWellFormedUnicode(in.ops(), text)
            : loneSurrogate(in, text, 0) < 0);
  }

  private static JsValue toWellFormed(BuiltinCall in) {
    String text = StringMethods.self(in).value();
    TextBuilder result = new TextBuilder(in.budget());
    int at = 0;
    for (int lone = loneSurrogate(in, text, 0); lone >= 0; lone = loneSurrogate(in, text, at)) {
      result.append(text, at, lone);
      result.append(REPLACEMENT);
      at = lone + 1;
    }
    result.append(text, at, text.length());
    return result.build();
  }

  /** The first half of a pair that stands alone at or after {@code from}, or -1. */
  private static int loneSurrogate(BuiltinCall in, String text, int from) {
    int at = from;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
        break;
      }
      at += Character.charCount(c);
    }
    in.chargeScan(at - from);
    return at < text.length() ? at : -1;
  }
}
