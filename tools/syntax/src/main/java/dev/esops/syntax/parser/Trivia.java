package dev.esops.syntax.parser;

import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import dev.esops.syntax.Comment;
import java.util.List;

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
        skipLineComment(in, c);
      } else if (Characters.isWideSpace(in.edition, c)) {
        in.position++;
      } else if (in.grammar.options.tolerant() && Characters.isLaterSpace(in.edition, c)) {
        in.requireAt(in.position++, Feature.UNICODE_SOURCE, StrayCharacters.describe(c));
        newline |= Characters.isSeparator(c);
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
    if (c == '/' || in.grammar.isModule) {
      return c == '/' && in.ahead(1) == '/';
    }
    boolean opens = c == '<' && in.text.startsWith("<!--", in.position);
    boolean closes = c == '-' && (first || newline) && in.text.startsWith("-->", in.position);
    // Where these are not comments, a <!--b is a comparison; any other use is an error anyway.
    if (!closes && !(opens && (first || in.grammar.hasOrBrowser(Feature.EXTENDED_TOKENS)))) {
      return false;
    }
    if (closes && !newline) {
      in.requireOrBrowserAt(
          in.position, Feature.LEADING_CLOSE_COMMENT, "--> on a script's first line");
    } else {
      in.requireOrBrowserAt(in.position, Feature.EXTENDED_TOKENS, "A comment with HTML's marks");
    }
    return true;
  }

  private static void skipLineComment(Cursor in, int first) {
    int start = in.position;
    while (in.ahead(0) != Cursor.END_OF_TEXT && !Characters.isLineEnd(in.edition, in.ahead(0))) {
      in.position++;
    }
    int mark = first == '<' ? "<!--".length() : first == '-' ? "-->".length() : "//".length();
    record(in, first == '#' ? Comment.Kind.SHEBANG : Comment.Kind.LINE, start, mark, 0);
  }

  private static boolean skipBlockComment(Cursor in) {
    int start = in.position;
    int end = in.text.indexOf("*/", start + 2);
    if (end < 0) {
      throw in.errorAt(start, "This comment is not closed with */");
    }
    boolean newline = false;
    for (int i = start; i < end && !newline; i++) {
      newline = Characters.isLineEnd(in.edition, in.text.charAt(i));
    }
    in.position = end + 2;
    record(in, Comment.Kind.BLOCK, start, 2, 2);
    return newline;
  }

  /** Text that is read a second time has its comments already. */
  private static void record(Cursor in, Comment.Kind kind, int start, int opening, int closing) {
    List<Comment> comments = in.comments;
    if (comments.isEmpty() || comments.get(comments.size() - 1).start() < in.origin(start)) {
      in.budget.allocate(2 * Budget.OBJECT_BYTES, comments);
      String text = in.text.substring(start + opening, in.position - closing);
      comments.add(new Comment(in.origin(start), in.originOfEnd(in.position), kind, text));
    }
  }
}
