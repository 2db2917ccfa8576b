package dev.esops.cli.format;

import java.util.List;
import java.util.StringJoiner;

/** Aligns rows of plain text in columns. */
public final class Columns {
  /** What stands between two columns. */
  public static final String GAP = "  ";

  private Columns() {}

  /** The width of each column's widest cell. */
  public static int[] widths(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], Plain.width(row.get(i)));
      }
    }
    return widths;
  }

  /** The rows as lines; the first is their head. */
  public static String table(List<List<String>> rows, Palette palette) {
    int[] widths = widths(rows);
    StringBuilder out = new StringBuilder();
    for (List<String> row : rows) {
      StringJoiner cells = new StringJoiner(GAP);
      for (int i = 0; i < widths.length; i++) {
        cells.add(Plain.pad(row.get(i), widths[i]));
      }
      String line = cells.toString().stripTrailing();
      out.append(out.isEmpty() ? palette.strong(line) : line).append('\n');
    }
    return out.toString();
  }
}
