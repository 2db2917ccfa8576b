package dev.esops.cli.changes;

import dev.esops.Printing;
import dev.esops.cli.format.Columns;
import dev.esops.cli.format.Palette;
import dev.esops.cli.format.Plain;
import dev.esops.compare.StepTable;
import dev.esops.compare.StepTable.Cell;
import dev.esops.compare.StepTable.Column;
import dev.esops.compare.StepTable.Mark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Writes an algorithm for a terminal. One or two versions each have their own words. More would be
 * too narrow to read, so they have only their labels, and share the words at the right.
 */
final class StepsText {
  private static final int MOST_WITH_OWN_WORDS = 2;
  private static final int LEAST_FOR_WORDS = 44;

  private final StringBuilder out = new StringBuilder();
  private final StepTable table;
  private final Palette palette;

  StepsText(StepTable table, Palette palette) {
    this.table = table;
    this.palette = palette;
  }

  String write() {
    int count = table.columns().size();
    if (count <= MOST_WITH_OWN_WORDS) {
      withOwnWords();
    } else {
      // Each block after the first starts with the column that its marks refer to.
      for (int first = 0; first < count - 1; ) {
        int end = endOfBlock(first);
        out.append(first == 0 ? "" : "\n");
        withSharedWords(first, end);
        first = end - 1;
      }
    }
    List<String> notes = StepsNotes.on(table);
    out.append(notes.isEmpty() ? "" : "\n");
    notes.forEach(note -> out.append(Plain.hanging("", note)));
    return out.toString();
  }

  private void withOwnWords() {
    int count = table.columns().size();
    int width = (Plain.WIDTH - (count - 1) * Columns.GAP.length()) / count;
    int[] widths = new int[count];
    Arrays.fill(widths, width);
    List<List<String>> heads = new ArrayList<>();
    for (Column column : table.columns()) {
      heads.add(Plain.wrap(column.label(), " ", width));
    }
    lines(heads, widths, column -> palette::strong);
    for (List<Cell> row : table.rows()) {
      out.append(isHeading(row) ? "\n" : "");
      List<List<String>> cells = new ArrayList<>();
      for (int column = 0; column < count; column++) {
        Cell cell = row.get(column);
        String mark = column == 0 ? "" : Plain.pad(StepsNotes.sign(cell.mark()), 2);
        String label = Printing.visible(cell.label());
        String lead =
            mark + (cell.isHeading() ? label : Plain.pad(label, labelWidth(column))) + Columns.GAP;
        String text = Printing.visible(cell.text());
        boolean nameTooLong = cell.isHeading() && Plain.width(lead + text) > width;
        cells.add(
            nameTooLong
                ? List.of(lead, "  " + text)
                : Plain.hanging(lead, text, width).lines().toList());
      }
      lines(cells, widths, column -> style(row.get(column)));
    }
  }

  private void withSharedWords(int first, int end) {
    int count = end - first;
    int[] widths = new int[count + 1];
    List<List<String>> heads = new ArrayList<>();
    widths[count] = Plain.WIDTH;
    for (int i = 0; i < count; i++) {
      widths[i] = sharedWidth(first + i);
      widths[count] -= widths[i] + Columns.GAP.length();
      heads.add(head(first + i));
    }
    lines(heads, widths, column -> palette::strong);
    for (List<Cell> whole : table.rows()) {
      List<Cell> row = whole.subList(first, end);
      if (row.stream().allMatch(Cell::isEmpty)) {
        continue;
      }
      out.append(isHeading(row) ? "\n" : "");
      List<List<String>> cells = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        String mark =
            Plain.pad(i == 0 ? "" : StepsNotes.sign(row.get(i).mark()), first + i == 0 ? 0 : 2);
        cells.add(List.of(mark + Printing.visible(row.get(i).label())));
      }
      cells.add(wordings(row, first, widths[count]));
      lines(cells, widths, column -> column < count ? style(row.get(column)) : text -> text);
    }
  }

  /** The row's first words, and then those of each column that changes them. */
  private List<String> wordings(List<Cell> row, int first, int width) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      Cell cell = row.get(i);
      boolean reworded =
          cell.mark() != Mark.SAME && i > 0 && !cell.text().equals(row.get(i - 1).text());
      if (!cell.isEmpty() && (lines.isEmpty() || reworded)) {
        String since =
            lines.isEmpty() ? "" : "~ " + table.columns().get(first + i).editions().get(0) + ": ";
        String text = Printing.visible(since + cell.text());
        List<String> wrapped = Plain.wrap(text, " ", width - 2);
        lines.add(wrapped.get(0));
        wrapped.stream().skip(1).forEach(rest -> lines.add("  " + rest));
      }
    }
    return lines;
  }

  private int endOfBlock(int first) {
    int end = first;
    for (int room = Plain.WIDTH - LEAST_FOR_WORDS; end < table.columns().size(); end++) {
      room -= sharedWidth(end) + Columns.GAP.length();
      if (room < 0 && end - first >= 2) {
        break;
      }
    }
    return end;
  }

  private List<String> head(int column) {
    String indent = column == 0 ? "" : "  ";
    return Stream.of(table.columns().get(column).label().replace("–", "– ").split(" "))
        .map(part -> indent + part)
        .toList();
  }

  private int sharedWidth(int column) {
    int labels =
        table.rows().stream().mapToInt(row -> Plain.width(row.get(column).label())).max().orElse(0);
    int heads = head(column).stream().mapToInt(Plain::width).max().orElse(0);
    return Math.max(heads, labels + (column == 0 ? 0 : 2));
  }

  private int labelWidth(int column) {
    return table.rows().stream()
        .map(row -> row.get(column))
        .filter(cell -> !cell.isHeading())
        .mapToInt(cell -> Plain.width(cell.label()))
        .max()
        .orElse(0);
  }

  private UnaryOperator<String> style(Cell cell) {
    if (cell.mark() != Mark.SAME) {
      return palette::notice;
    }
    return cell.isHeading() ? palette::strong : text -> text;
  }

  /** Writes cells of several lines each, beside one another. */
  private void lines(
      List<List<String>> cells, int[] widths, IntFunction<UnaryOperator<String>> styles) {
    int height = cells.stream().mapToInt(List::size).max().orElse(0);
    for (int i = 0; i < height; i++) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < cells.size(); column++) {
        String text = i < cells.get(column).size() ? cells.get(column).get(i).stripTrailing() : "";
        line.append(styles.apply(column).apply(text))
            .append(" ".repeat(Math.max(0, widths[column] - Plain.width(text))))
            .append(Columns.GAP);
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
  }

  private static boolean isHeading(List<Cell> row) {
    return row.stream().anyMatch(Cell::isHeading);
  }
}
