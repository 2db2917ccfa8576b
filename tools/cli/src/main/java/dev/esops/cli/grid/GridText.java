package dev.esops.cli.grid;

import dev.esops.cli.format.Columns;
import dev.esops.cli.format.Palette;
import dev.esops.cli.format.Plain;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Writes a grid for a terminal. One that is too wide is cut into blocks of columns. */
final class GridText {
  private final StringBuilder out = new StringBuilder();
  private final Grid grid;
  private final Palette palette;
  private final int[] widths;

  GridText(Grid grid, Palette palette) {
    this.grid = grid;
    this.palette = palette;
    this.widths = Columns.widths(grid.table(label -> label, Cell::symbol));
  }

  String render() {
    out.append(palette.strong(grid.caption())).append('\n');
    int keys = grid.keys().size();
    int room =
        Plain.WIDTH
            - Arrays.stream(widths, 0, keys).map(width -> width + Columns.GAP.length()).sum();
    for (int from = 0, to = 0; from < grid.columns().size(); from = to) {
      int used = widths[keys + to++];
      while (to < grid.columns().size()
          && used + Columns.GAP.length() + widths[keys + to] <= room) {
        used += Columns.GAP.length() + widths[keys + to++];
      }
      block(from, to);
    }
    List<String> legend = grid.legend();
    return out + (legend.isEmpty() ? "" : "\n" + String.join("\n", legend) + "\n");
  }

  private void block(int from, int to) {
    StringBuilder head = labels(grid.keys());
    for (int i = from; i < to; i++) {
      head.append(centred(grid.columns().get(i), i, palette::strong));
    }
    out.append('\n').append(head.toString().stripTrailing()).append('\n');
    for (Grid.Row row : grid.rows()) {
      StringBuilder line = labels(row.labels());
      for (int i = from; i < to; i++) {
        Cell cell = row.cells().get(i);
        line.append(
            centred(cell.symbol(), i, text -> cell.differs() ? palette.notice(text) : text));
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
  }

  private StringBuilder labels(List<String> labels) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < labels.size(); i++) {
      line.append(palette.strong(Plain.pad(labels.get(i), widths[i]))).append(Columns.GAP);
    }
    return line;
  }

  private String centred(String text, int column, UnaryOperator<String> style) {
    int spare = widths[grid.keys().size() + column] - Plain.width(text);
    return " ".repeat(spare / 2) + style.apply(text) + " ".repeat(spare - spare / 2) + Columns.GAP;
  }
}
