package dev.esops.cli.format;

import dev.esops.Printing;
import java.util.List;

/** Writes users' text into Markdown, on one line and safe inside a table's cell. */
public final class Markdown {
  private static final String MARKUP = "\\`*_[]|~$#@:";

  private Markdown() {}

  /** {@code text} as prose. */
  public static String text(String text) {
    StringBuilder out = new StringBuilder();
    for (char c : Html.content(text).toCharArray()) {
      boolean link =
          c == '.' && out.length() >= 3 && "www".equalsIgnoreCase(out.substring(out.length() - 3));
      out.append(link || MARKUP.indexOf(c) >= 0 ? "\\" : "").append(c);
    }
    return out.toString();
  }

  /**
   * {@code text} as code. Renderers disagree on backticks and bars in a code span, so those go in a
   * tag.
   */
  public static String code(String text) {
    if (text.isEmpty()) {
      return "";
    }
    boolean awkward =
        text.contains("`") || text.contains("|") || text.matches("(?s).*<[A-Za-z/!?].*");
    return awkward ? "<code>" + text(text) + "</code>" : "`" + Printing.visible(text) + "`";
  }

  /** A table of cells that are Markdown already; the first row is its head. */
  public static String table(List<List<String>> rows) {
    StringBuilder out = new StringBuilder();
    for (List<String> row : rows) {
      boolean head = out.isEmpty();
      out.append("| ").append(String.join(" | ", row)).append(" |\n");
      if (head) {
        out.append("|---".repeat(row.size())).append("|\n");
      }
    }
    return out.toString();
  }
}
