package dev.esops.cli.changes;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.cli.format.Html;
import dev.esops.cli.format.Json;
import dev.esops.cli.format.Links;
import dev.esops.cli.format.Markdown;
import dev.esops.cli.format.Palette;
import dev.esops.cli.report.ReportFormat;
import dev.esops.compare.StepTable;
import dev.esops.compare.StepTable.Cell;
import dev.esops.compare.StepTable.Column;
import dev.esops.compare.StepTable.Mark;
import dev.esops.trace.Clause;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes a table of steps in each format. */
public final class StepsFormats {
  private StepsFormats() {}

  /** The table. Only text uses the palette. */
  public static String render(StepTable table, ReportFormat format, Palette palette) {
    return switch (format) {
      case TEXT -> new StepsText(table, palette).write();
      case JSON -> Json.text(json -> write(json, table)) + "\n";
      case MARKDOWN -> markdown(table);
      case HTML -> html(table);
    };
  }

  /** Writes the table as an object. */
  public static void write(JsonGenerator json, StepTable table) throws IOException {
    json.writeStartObject();
    json.writeStringField("operation", table.operation());
    Json.writeTexts(json, "lacking", table.lacking());
    json.writeArrayFieldStart("columns");
    for (Column column : table.columns()) {
      json.writeStartObject();
      json.writeStringField("label", column.label());
      Json.writeTexts(json, "editions", column.editions());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("rows");
    for (List<Cell> row : table.rows()) {
      json.writeStartArray();
      for (Cell cell : row) {
        write(json, cell);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, Cell cell) throws IOException {
    json.writeStartObject();
    json.writeStringField("mark", Json.name(cell.mark()));
    Clause clause = cell.clause();
    if (clause != null && cell.isHeading()) {
      json.writeStringField("clause", clause.number());
      json.writeStringField("operation", clause.operation());
      Optional<String> link = Links.address(clause);
      if (link.isPresent()) {
        json.writeStringField("link", link.get());
      }
    } else if (clause != null) {
      json.writeStringField("step", cell.label());
      json.writeStringField("text", cell.text());
    }
    json.writeEndObject();
  }

  private static String markdown(StepTable table) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(table.columns().stream().map(column -> Markdown.text(column.label())).toList());
    table.rows().forEach(row -> rows.add(row.stream().map(StepsFormats::markdown).toList()));
    StringBuilder out = new StringBuilder(Markdown.table(rows));
    StepsNotes.on(table).forEach(note -> out.append('\n').append(Markdown.text(note)).append('\n'));
    return out.toString();
  }

  private static String markdown(Cell cell) {
    String mark = Markdown.code(StepsNotes.sign(cell.mark())) + " ";
    Clause clause = cell.clause();
    if (clause == null) {
      return mark.strip();
    }
    String text = Markdown.text(cell.text());
    return mark.stripLeading()
        + (cell.isHeading()
            ? "**" + text + "** " + Links.markdown(clause, cell.label())
            : "**" + Markdown.text(cell.label()) + "** " + text);
  }

  private static String html(StepTable table) {
    StringBuilder out = new StringBuilder("<table>\n<tr>");
    table.columns().forEach(column -> out.append(Html.element("th", column.label())));
    out.append("</tr>\n");
    for (List<Cell> row : table.rows()) {
      out.append("<tr>");
      row.forEach(cell -> out.append(html(cell)));
      out.append("</tr>\n");
    }
    out.append("</table>\n");
    StepsNotes.on(table).forEach(note -> out.append(Html.element("p", note)).append('\n'));
    return ReportFormat.page(table.operation(), out.toString());
  }

  private static String html(Cell cell) {
    String open =
        cell.mark() == Mark.SAME
            ? "<td>"
            : "<td class=\"changed\">" + StepsNotes.sign(cell.mark()) + " ";
    Clause clause = cell.clause();
    if (clause == null) {
      return open + "</td>";
    }
    String content =
        cell.isHeading()
            ? Html.element("strong", cell.text()) + " " + Links.html(clause, cell.label())
            : "<span class=\"label\">"
                + Html.content(cell.label())
                + "</span> "
                + Html.content(cell.text());
    return open + content + "</td>";
  }
}
