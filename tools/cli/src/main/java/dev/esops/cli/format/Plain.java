package dev.esops.cli.format;

import dev.esops.Printing;
import dev.esops.trace.Span;
import java.util.ArrayList;
import java.util.List;

/** Lays out plain text for a terminal. */
public final class Plain {
  /** The columns that output keeps within, where it can. */
  public static final int WIDTH = 100;

  private static final int[] WIDE_RANGES = {
    0x1100, 0x115F, 0x2E80, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F, 0xFF00, 0xFF60,
    0xFFE0, 0xFFE6, 0x1F300, 0x1FAFF, 0x20000, 0x3FFFD
  };

  private Plain() {}

  /** Source text on one short line. */
  public static String excerpt(String source) {
    return Printing.excerpt(source);
  }

  /** An expression on one short line, at a cost that does not grow with its length. */
  public static String excerpt(Span span) {
    return excerpt(
        span.source().substring(span.start(), Math.min(span.end(), span.start() + 2 * WIDTH)));
  }

  /** {@code text} with its line feeds and tabs, but with other control characters as escapes. */
  public static String lines(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) && c != '\n' && c != '\t') {
        out.append(Printing.visible(String.valueOf(c)));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /**
   * The columns that {@code text} takes: none for a style or an accent, two for an ideograph or
   * emoji.
   */
  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      if (text.startsWith("\u001B[", i)) {
        i = Math.max(i, text.indexOf('m', i));
      } else {
        width += width(text.codePointAt(i));
      }
    }
    return width;
  }

  /** {@code text}, with spaces after it to fill {@code columns}. */
  public static String pad(String text, int columns) {
    return text + " ".repeat(Math.max(0, columns - width(text)));
  }

  /** {@code text} in lines of at most {@code columns}, broken only at {@code separator}. */
  public static List<String> wrap(String text, String separator, int columns) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    int fits = 0;
    for (int end = 0; end < text.length(); fits = end) {
      end = nextBreak(text, separator, end);
      if (fits > start && width(text.substring(start, end)) > columns) {
        lines.add(text.substring(start, fits));
        start = fits + separator.length();
      }
    }
    lines.add(text.substring(start));
    return lines;
  }

  /** {@code text} in whole lines, the first after {@code lead} and the rest indented to match. */
  public static String hanging(String lead, String text) {
    return hanging(lead, text, WIDTH);
  }

  /** Likewise, within {@code columns}. */
  public static String hanging(String lead, String text, int columns) {
    String indent = " ".repeat(width(lead));
    return lead + String.join("\n" + indent, wrap(text, " ", columns - indent.length())) + "\n";
  }

  /** Never inside a string literal, where a break would hide the spaces that it replaced. */
  private static int nextBreak(String text, String separator, int from) {
    boolean quoted = false;
    for (int i = from; i < text.length(); i++) {
      if (i > from && !quoted && text.startsWith(separator, i)) {
        return i;
      }
      if (quoted && text.charAt(i) == '\\') {
        i++;
      } else if (text.charAt(i) == '"') {
        quoted = !quoted;
      }
    }
    return text.length();
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    for (int i = 0; i < WIDE_RANGES.length && c >= WIDE_RANGES[i]; i += 2) {
      if (c <= WIDE_RANGES[i + 1]) {
        return 2;
      }
    }
    return 1;
  }
}
