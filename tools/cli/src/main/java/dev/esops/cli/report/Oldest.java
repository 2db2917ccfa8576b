package dev.esops.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.cli.format.Html;
import dev.esops.cli.format.Json;
import dev.esops.cli.format.Markdown;
import dev.esops.cli.format.Plain;
import dev.esops.compare.Acceptance;
import dev.esops.syntax.ParseException;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/** Writes which edition is the oldest to accept a script, in each format. */
public final class Oldest {
  private static final String ONLY_GRAMMAR =
      "Only the grammar was checked. esops check also finds missing built-ins.";

  private Oldest() {}

  /** The finding, with a caret at what stops the edition before. */
  public static String render(Acceptance acceptance, ReportFormat format) {
    String finding = acceptance.toString();
    List<String> caret = acceptance.obstacle().map(Failures::caret).orElse("").lines().toList();
    String block = String.join("\n", caret).indent(4);
    boolean accepted = acceptance.oldest().isPresent();
    return switch (format) {
      case TEXT ->
          finding.lines().map(line -> Plain.hanging("", line)).collect(Collectors.joining())
              + block
              + (accepted ? Plain.hanging("Note: ", ONLY_GRAMMAR) : "");
      case JSON -> Json.text(json -> write(json, acceptance)) + "\n";
      case MARKDOWN ->
          finding.lines().map(line -> Markdown.text(line) + "\n").collect(Collectors.joining())
              + (block.isEmpty() ? "" : "\n" + block)
              + (accepted ? "\n" + Markdown.text(ONLY_GRAMMAR) + "\n" : "");
      case HTML ->
          ReportFormat.page(
              "The oldest edition",
              finding
                      .lines()
                      .map(line -> Html.element("p", line) + "\n")
                      .collect(Collectors.joining())
                  + caret.stream()
                      .map(Html::content)
                      .collect(Collectors.joining("\n", "<pre>", "</pre>\n"))
                  + (accepted ? Html.element("p", ONLY_GRAMMAR) + "\n" : ""));
    };
  }

  private static void write(JsonGenerator json, Acceptance acceptance) throws IOException {
    json.writeStartObject();
    json.writeStringField("oldest", acceptance.oldest().map(Edition::id).orElse(null));
    Json.writeTexts(json, "accepting", acceptance.accepting());
    ParseException obstacle = acceptance.obstacle().orElse(null);
    json.writeFieldName("obstacle");
    if (obstacle == null) {
      json.writeNull();
    } else {
      json.writeStartObject();
      json.writeStringField("edition", acceptance.obstacleEdition().orElseThrow().id());
      json.writeStringField(
          "feature", obstacle.missing().map(Capability::description).orElse(null));
      json.writeStringField("message", obstacle.getMessage());
      json.writeNumberField("offset", obstacle.offset());
      json.writeNumberField("line", obstacle.line());
      json.writeNumberField("column", obstacle.column());
      json.writeEndObject();
    }
    json.writeEndObject();
  }
}
