package dev.esops.cli.grid;

import dev.esops.cli.format.Columns;
import dev.esops.cli.format.Html;
import dev.esops.cli.format.Plain;
import java.util.List;
import java.util.stream.Stream;

/** Draws a grid as an image. Colour only repeats what a cell's text says. */
final class GridSvg {
  /** The advance of a 14-pixel monospaced character, rounded up. */
  private static final int CHARACTER = 9;

  private static final int ROW = 28;
  private static final int PADDING = 8;
  private static final int MARGIN = 16;
  private static final int BASELINE = 19;

  private final StringBuilder out = new StringBuilder();
  private final Grid grid;
  private final int[] edges;

  GridSvg(Grid grid) {
    this.grid = grid;
    int[] widths = Columns.widths(grid.table(label -> label, Cell::symbol));
    edges = new int[widths.length + 1];
    edges[0] = MARGIN;
    for (int i = 0; i < widths.length; i++) {
      edges[i + 1] = edges[i] + Math.max(ROW, widths[i] * CHARACTER + 2 * PADDING);
    }
  }

  String render() {
    List<String> legend = grid.legend();
    int longest =
        Stream.concat(Stream.of(grid.caption()), legend.stream())
            .mapToInt(Plain::width)
            .max()
            .orElseThrow();
    int width = Math.max(edges[edges.length - 1], MARGIN + longest * CHARACTER) + MARGIN;
    int height = top(grid.rows().size() + legend.size() + 2) + MARGIN;
    out.append(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" xml:space=\"preserve\" font-family=\"monospace\" font-size=\"14\" fill=\"#1f2328\"")
        .append(attribute("width", width))
        .append(attribute("height", height))
        .append(" viewBox=\"0 0 ")
        .append(width)
        .append(' ')
        .append(height)
        .append("\">\n")
        .append(Html.element("title", grid.caption()))
        .append("\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    text(MARGIN, 0, " font-weight=\"bold\"", grid.caption());
    labels(1, grid.keys());
    for (int i = 0; i < grid.columns().size(); i++) {
      centred(grid.keys().size() + i, 1, grid.columns().get(i));
    }
    int line = 2;
    for (Grid.Row row : grid.rows()) {
      labels(line, row.labels());
      for (int i = 0; i < row.cells().size(); i++) {
        cell(grid.keys().size() + i, line, row.cells().get(i));
      }
      line++;
    }
    for (String remark : legend) {
      text(MARGIN, line++, "", remark);
    }
    return out + "</svg>\n";
  }

  private void labels(int line, List<String> labels) {
    for (int i = 0; i < labels.size(); i++) {
      text(edges[i], line, "", labels.get(i));
    }
  }

  private void cell(int column, int line, Cell cell) {
    String fill = cell.differs() ? "#ffd866" : cell.text().equals("true") ? "#b7e4c7" : "#f6f8fa";
    out.append("<g>")
        .append(
            Html.element(
                "title",
                Plain.excerpt(cell.relation().between(cell.left(), cell.right()))
                    + ": "
                    + cell.text()))
        .append("<rect")
        .append(attribute("x", edges[column]))
        .append(attribute("y", top(line)))
        .append(attribute("width", edges[column + 1] - edges[column]))
        .append(attribute("height", ROW))
        .append(" stroke=\"#d0d4da\" fill=\"")
        .append(fill)
        .append("\"/>");
    centred(column, line, cell.symbol());
    out.append("</g>\n");
  }

  private void centred(int column, int line, String text) {
    text((edges[column] + edges[column + 1]) / 2, line, " text-anchor=\"middle\"", text);
  }

  private void text(int x, int line, String attributes, String text) {
    out.append("<text")
        .append(attribute("x", x))
        .append(attribute("y", top(line) + BASELINE))
        .append(attributes)
        .append('>')
        .append(Html.content(text))
        .append("</text>");
  }

  private static int top(int line) {
    return MARGIN + line * ROW;
  }

  private static String attribute(String name, int value) {
    return " " + name + "=\"" + value + "\"";
  }
}
