package dev.esops.compare.check;

import dev.esops.Edition;
import dev.esops.syntax.Position;
import java.util.Optional;

/**
 * One reason why a text will not, or may not, run on the target.
 *
 * @param name what is used, such as {@code Object.groupBy}, {@code .at} or {@code
 *     optional-chaining}
 * @param isCertain false if it depends on what only running can tell, such as a value's type
 * @param message one sentence with no control characters
 * @param offset the index in the source, in UTF-16 code units
 * @param needs the oldest edition from which all later ones have it; empty if there is none
 * @param clause where the editions' texts part, for a finding of the kind {@code MEANING}
 */
public record Finding(
    Kind kind,
    String name,
    boolean isCertain,
    String message,
    int offset,
    Position position,
    Excerpt excerpt,
    Optional<Edition> needs,
    Optional<String> clause) {
  /** What a finding is about. */
  public enum Kind {
    /** The grammar, with its early errors. */
    SYNTAX,
    /** A regular expression, as a literal or as the constant arguments of {@code RegExp}. */
    PATTERN,
    /** A global, a static member or a method. */
    BUILT_IN,
    /** A constant expression whose result in the target is not that of the newest edition. */
    MEANING
  }

  /**
   * The source line as it is written, or the part of a long one around the place.
   *
   * @param text has {@code …} where it was cut
   * @param index the place within the text
   */
  public record Excerpt(String text, int index) {
    private static final int BEFORE = 60;
    private static final int LONGEST = 92;

    static Excerpt of(String source, int offset) {
      int start = offset;
      while (start > 0 && offset - start < BEFORE && !endsLine(source, start - 1)) {
        start = source.offsetByCodePoints(start, -1);
      }
      int end = offset;
      while (end - start < LONGEST && !endsLine(source, end)) {
        end = source.offsetByCodePoints(end, 1);
      }
      String before =
          (start == 0 || endsLine(source, start - 1) ? "" : "…") + source.substring(start, offset);
      return new Excerpt(
          before + source.substring(offset, end) + (endsLine(source, end) ? "" : "…"),
          before.length());
    }

    private static boolean endsLine(String source, int index) {
      return index == source.length() || "\n\r\u2028\u2029".indexOf(source.charAt(index)) >= 0;
    }
  }

  /** {@code certain} or {@code possible}. */
  public String certainty() {
    return isCertain ? "certain" : "possible";
  }

  /** The place, the certainty and the message, on one line. */
  @Override
  public String toString() {
    return position + ": " + certainty() + ": " + message;
  }
}
