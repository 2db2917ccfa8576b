package dev.esops.syntax;

/**
 * A comment, whose range includes its marks.
 *
 * @param text what stands between the marks
 */
public record Comment(int start, int end, Kind kind, String text) {
  /** The ways to write a comment. */
  public enum Kind {
    /** To the end of the line, after two slashes or one of HTML's marks. */
    LINE,

    /** Between a slash and a star, and a star and a slash. */
    BLOCK,

    /** A first line that starts with {@code #!}. */
    SHEBANG
  }
}
