package dev.esops.cli.grid;

import dev.esops.cli.format.Csv;
import dev.esops.cli.format.Markdown;
import dev.esops.cli.format.Palette;
import java.util.Locale;
import java.util.stream.Collectors;

/** The forms in which a grid is written. */
public enum GridFormat {
  TEXT,
  MARKDOWN,
  CSV,
  SVG;

  /** The grid. Only text uses the palette. */
  public String render(Grid grid, Palette palette) {
    return switch (this) {
      case TEXT -> new GridText(grid, palette).render();
      case MARKDOWN -> markdown(grid);
      case CSV ->
          grid.table(label -> label, Cell::text).stream()
              .map(Csv::row)
              .collect(Collectors.joining());
      case SVG -> new GridSvg(grid).render();
    };
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static String markdown(Grid grid) {
    return Markdown.text(grid.caption())
        + ":\n\n"
        + Markdown.table(grid.table(Markdown::code, GridFormat::markdown))
        + grid.differences().map(line -> "\n" + Markdown.text(line) + "\n").orElse("");
  }

  private static String markdown(Cell cell) {
    String answers = cell.answers().stream().map(Markdown::code).collect(Collectors.joining(" → "));
    return cell.differs() ? "**" + answers + "**" : answers;
  }
}
