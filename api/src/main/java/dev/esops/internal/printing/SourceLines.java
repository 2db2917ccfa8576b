package dev.esops.internal.printing;

import java.util.regex.Pattern;

/**
 * Puts source text on one line. A line break can end a statement or a comment, or belong to a
 * template, so it becomes a space only where it plainly does none of these.
 */
public final class SourceLines {
  private static final String BREAK = "↵";

  private static final Pattern STRING =
      Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'");

  /** What may leave a comment, string or regular expression open at the end of a line. */
  private static final Pattern MAY_BE_OPEN = Pattern.compile("[\"'/#\\\\]|<!--|-->");

  private static final Pattern WANTS_MORE =
      Pattern.compile("(?:[{(\\[,;:?=&|*%^<>!~]|(?<!\\+)\\+|(?<!-)-)$");

  private static final Pattern CANNOT_START = Pattern.compile("[})\\],;:?&|]|\\.[a-zA-Z_$]");

  private SourceLines() {}

  /** The lines of {@code source}, which is short, joined by spaces and marks. */
  public static String joined(String source) {
    String[] lines = source.strip().split("\r\n|[\n\r\u2028\u2029]", -1);
    StringBuilder out = new StringBuilder(lines[0]);
    String previous = lines[0].strip();
    for (int i = 1; i < lines.length; i++) {
      String next = lines[i].strip();
      if (out.indexOf("`") >= 0 || previous.endsWith("\\")) {
        // Inside a template or a string, the spaces count too.
        out.append(BREAK).append(lines[i]);
        previous = next;
      } else if (!next.isEmpty()) {
        out.setLength(out.toString().stripTrailing().length());
        out.append(isMereSpace(previous, next) ? " " : " " + BREAK + " ");
        out.append(lines[i].stripLeading());
        previous = next;
      }
    }
    return out.toString();
  }

  private static boolean isMereSpace(String before, String after) {
    return !MAY_BE_OPEN.matcher(STRING.matcher(before).replaceAll("0")).find()
        && !after.startsWith("-->")
        && (WANTS_MORE.matcher(before).find() || CANNOT_START.matcher(after).lookingAt());
  }
}
