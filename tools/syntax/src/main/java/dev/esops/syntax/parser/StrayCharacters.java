package dev.esops.syntax.parser;

import dev.esops.Printing;
import dev.esops.syntax.ParseException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Explains a character that cannot stand where it does, above all one pasted from an article. */
final class StrayCharacters {
  private static final int FULL_WIDTH_FIRST = 0xFF01;
  private static final int FULL_WIDTH_LAST = 0xFF5E;

  private StrayCharacters() {}

  static ParseException error(Grammar grammar, int c, int offset) {
    String fix = replacement(c);
    if (fix != null) {
      return grammar.error(describe(c) + " is not JavaScript; write " + fix + " instead", offset);
    }
    boolean invisible = Character.getType(c) == Character.FORMAT || Character.isISOControl(c);
    return grammar.error(
        invisible
            ? describe(c) + " is invisible and not allowed here; delete it"
            : "Unexpected character " + describe(c),
        offset);
  }

  /** Advice for an unclosed string whose text holds a look-alike of its quote; else empty. */
  static String adviceOnQuotes(String text, char quote) {
    for (int i = text.length() - 1; i >= 0; i--) {
      if (String.valueOf(quote).equals(replacement(text.charAt(i)))) {
        return "; "
            + describe(text.charAt(i))
            + " does not close it, so write "
            + quote
            + " instead";
      }
    }
    return "";
  }

  private static @Nullable String replacement(int c) {
    if (c >= FULL_WIDTH_FIRST && c <= FULL_WIDTH_LAST) {
      return Character.toString(c - FULL_WIDTH_FIRST + '!');
    }
    return switch (c) {
      case '“', '”', '„', '‟', '″', '«', '»' -> "\"";
      case '‘', '’', '‚', '‛', '′', '´' -> "'";
      case '−', '‐', '‑', '‒', '–', '—' -> "-";
      case '×', '∗' -> "*";
      case '÷', '⁄', '∕' -> "/";
      case '≠' -> "!=";
      case '≤', '⩽' -> "<=";
      case '≥', '⩾' -> ">=";
      case '≡' -> "===";
      case '⇒' -> "=>";
      case '…' -> "...";
      case '∞' -> "Infinity";
      case 0x37E -> ";";
      default -> Character.isSpaceChar(c) ? "a plain space" : null;
    };
  }

  static String describe(int c) {
    String shown = Character.toString(c);
    String name = Character.getName(c);
    String code = String.format(Locale.ROOT, "U+%04X", c) + (name == null ? "" : " " + name);
    return name != null && Printing.visible(shown).equals(shown) ? shown + " (" + code + ")" : code;
  }
}
