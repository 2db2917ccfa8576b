package dev.esops.script.syntax;

import dev.esops.spi.Feature;

/** Passes over white space and comments. */
final class Trivia {
  private Trivia() {}

  /** Moves to the next token, and says whether a line ended on the way. */
  static boolean skip(Cursor in) {
    boolean first = in.position == 0;
    boolean newline = false;
    while (true) {
      int c = in.ahead(0);
      if (isPlainSpace(c)) {
        in.position++;
      } else if (startsToken(c) || (c == '<' && in.ahead(1) != '!')) {
        return newline;
      } else if (Characters.isLineEnd(in.edition, c)) {
        in.position++;
        newline = true;
      } else if (c == '/' && in.ahead(1) == '*') {
        newline |= skipBlockComment(in);
      } else if (startsLineComment(in, c, first, newline)) {
        while (in.ahead(0) != Cursor.END_OF_TEXT
            && !Characters.isLineEnd(in.edition, in.ahead(0))) {
          in.position++;
        }
      } else if (Characters.isWideSpace(in.edition, c)) {
        in.position++;
      } else {
        return newline;
      }
    }
  }

  /** Whether only spaces and comments within the line stand before a {@code -->}. */
  static boolean startsWithCloseComment(Cursor in) {
    while (in.ahead(0) != '-') {
      int c = in.ahead(0);
      if (c == '/' && in.ahead(1) == '*') {
        if (skipBlockComment(in)) {
          return false;
        }
      } else if (isPlainSpace(c)
          || (Characters.isWideSpace(in.edition, c) && !Characters.isLineEnd(in.edition, c))) {
        in.position++;
      } else {
        return false;
      }
    }
    return in.text.startsWith("-->", in.position);
  }

  private static boolean isPlainSpace(int c) {
    return c == ' ' || c == '\t' || c == 0x0B || c == '\f';
  }

  /** Whether it is plain to see that no space or comment starts with this. */
  private static boolean startsToken(int c) {
    return c == Cursor.END_OF_TEXT
        || (c > ' ' && c < 0x7F && c != '/' && c != '#' && c != '<' && c != '-');
  }

  private static boolean startsLineComment(Cursor in, int c, boolean first, boolean newline) {
    if (c == '#' && in.position == 0 && in.ahead(1) == '!') {
      in.requireAt(0, Feature.SHEBANG, "A #! line");
      return true;
    }
    boolean html =
        (c == '<' && in.text.startsWith("<!--", in.position))
            || (c == '-' && (first || newline) && in.text.startsWith("-->", in.position));
    if (html && c == '-' && !newline) {
      in.requireAt(in.position, Feature.LEADING_CLOSE_COMMENT, "--> on a script's first line");
    }
    return html ? in.edition.supports(Feature.EXTENDED_TOKENS) : c == '/' && in.ahead(1) == '/';
  }

  private static boolean skipBlockComment(Cursor in) {
    int end = in.text.indexOf("*/", in.position + 2);
    if (end < 0) {
      throw in.errorAt(in.position, "This comment is not closed with */");
    }
    boolean newline = false;
    for (int i = in.position; i < end && !newline; i++) {
      newline = Characters.isLineEnd(in.edition, in.text.charAt(i));
    }
    in.position = end + 2;
    return newline;
  }
}
