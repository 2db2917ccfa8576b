package dev.esops.common.library.regexp;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.TextBuilder;
import dev.esops.spi.Budget;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Escaping: a pattern so that it can stand in a literal, and any text so that it is a pattern. */
final class Escaping {
  static final JsString EMPTY = JsValue.of("(?:)");

  private static final String SYNTAX = "^$\\.*+?()[]{}|/";
  private static final String OTHER_PUNCTUATION = ",-=<>#&!%:;@~'`\"";
  private static final String CONTROLS = "\t\n\013\f\r";
  private static final String CONTROL_LETTERS = "tnvfr";
  private static final int CHARACTERS_PER_WORK = 4;

  private Escaping() {}

  /** EscapeRegExpPattern. */
  static JsString source(Budget budget, String pattern) {
    if (pattern.isEmpty()) {
      return EMPTY;
    }
    budget.spend(pattern.length() / CHARACTERS_PER_WORK);
    StringBuilder source = new StringBuilder(pattern.length());
    boolean inClass = false;
    boolean quoted = false;
    for (int at = 0; at < pattern.length(); at++) {
      char c = pattern.charAt(at);
      String spelling = lineEndSpelling(c);
      if (!quoted && (spelling != null || (c == '/' && !inClass))) {
        source.append('\\');
      }
      if (spelling != null) {
        source.append(spelling);
      } else {
        source.append(c);
      }
      if (!quoted && (c == '[' || c == ']')) {
        inClass = c == '[';
      }
      quoted = !quoted && c == '\\';
    }
    return budget.allocateString(JsValue.of(source.toString()));
  }

  private static @Nullable String lineEndSpelling(char c) {
    return switch (c) {
      case '\n' -> "n";
      case '\r' -> "r";
      case 0x2028 -> "u2028";
      case 0x2029 -> "u2029";
      default -> null;
    };
  }

  /** {@code RegExp.escape}. */
  static JsValue escape(BuiltinCall in) {
    if (!(in.arg(0) instanceof JsString string)) {
      throw in.typeError("RegExp.escape needs a string, not " + Printing.brief(in.arg(0)));
    }
    String text = string.value();
    TextBuilder escaped = new TextBuilder(in.budget());
    for (int at = 0; at < text.length(); ) {
      in.budget().spend(1);
      int c = text.codePointAt(at);
      int next = at + Character.charCount(c);
      if (SYNTAX.indexOf(c) >= 0) {
        escaped.append('\\');
        escaped.append((char) c);
      } else if (CONTROLS.indexOf(c) >= 0) {
        escaped.append('\\');
        escaped.append(CONTROL_LETTERS.charAt(CONTROLS.indexOf(c)));
      } else if (c <= Character.MAX_VALUE && isWrittenInHex(in, (char) c, at == 0)) {
        escaped.append(c <= 0xFF ? "\\x" : "\\u");
        escaped.append(HexFormat.of().toHexDigits(c, c <= 0xFF ? 2 : 4));
      } else {
        escaped.append(text, at, next);
      }
      at = next;
    }
    return escaped.build();
  }

  /** A first letter or digit could otherwise continue an escape that the result is put after. */
  private static boolean isWrittenInHex(BuiltinCall in, char c, boolean first) {
    return (first && c < 0x80 && Character.isLetterOrDigit(c))
        || OTHER_PUNCTUATION.indexOf(c) >= 0
        || in.catalogue().grammar().isSpace(c)
        || Character.isSurrogate(c);
  }
}
