package dev.esops.syntax.parser;

import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import dev.esops.syntax.Comment;
import java.util.List;

/** Passes over white space and comments. */
final class Trivia {
  /** For ASCII: whether no space or comment starts with the character. */
  private static final boolean[] STARTS_TOKEN = new boolean[0x7F];

  static {
    for (int c = '!'; c < STARTS_TOKEN.length; c++) {
      STARTS_TOKEN[c] = "/#<-".indexOf(c) < 0;
    }
  }

  private Trivia() {}

  /** Moves to the next token, and says whether a line ended on the way. */
  static boolean skip(Cursor in) {
    if (startsToken(in.ahead(0))) {
      return false;
    }
    boolean first = in.position == 0;
    boolean newline = skipBlanks(in);
    return startsToken(in.ahead(0)) ? newline : skipAny(in, first, newline);
  }

  /** Most tokens have nothing else between them. Says whether a line ended. */
  private static boolean skipBlanks(Cursor in) {
    char[] chars = in.chars;
    boolean newline = false;
    int at = in.position;
    for (;
        at < chars.length && (chars[at] == ' ' || chars[at] == '\t' || chars[at] == '\n');
        at++) {
      newline |= chars[at] == '\n';
    }
    in.position = at;
    return newline;
  }

  private static boolean skipAny(Cursor in, boolean first, boolean afterNewline) {
    boolean newline = afterNewline;
    while (true) {
      newline |= skipBlanks(in);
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
        in.requireAt(in.position++, Feature.UNICODE_SPACES, StrayCharacters.describe(c));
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
    return c == Cursor.END_OF_TEXT || (c < STARTS_TOKEN.length && STARTS_TOKEN[c]);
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
    if (!closes && !(opens && (first || in.grammar.hasOrBrowser(Feature.HTML_COMMENTS)))) {
      return false;
    }
    if (closes && !newline) {
      in.requireOrBrowserAt(
          in.position, Feature.LEADING_CLOSE_COMMENT, "--> on a script's first line");
    } else {
      in.requireOrBrowserAt(in.position, Feature.HTML_COMMENTS, "A comment with HTML's marks");
    }
    return true;
  }

  private static void skipLineComment(Cursor in, int first) {
    int start = in.position;
    in.position = endOfLine(in, start, in.chars.length);
    int mark = first == '<' ? "<!--".length() : first == '-' ? "-->".length() : "//".length();
    record(in, first == '#' ? Comment.Kind.SHEBANG : Comment.Kind.LINE, start, mark, 0);
  }

  private static boolean skipBlockComment(Cursor in) {
    int start = in.position;
    int end = in.text.indexOf("*/", start + 2);
    if (end < 0) {
      throw in.errorAt(start, "This comment is not closed with */");
    }
    boolean newline = endOfLine(in, start, end) < end;
    in.position = end + 2;
    record(in, Comment.Kind.BLOCK, start, 2, 2);
    return newline;
  }

  /** The first line end in a range, or else the end of the range. */
  private static int endOfLine(Cursor in, int from, int limit) {
    char[] chars = in.chars;
    int at = from;
    while (at < limit && !Characters.isLineEnd(in.edition, chars[at])) {
      at++;
    }
    return at;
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
