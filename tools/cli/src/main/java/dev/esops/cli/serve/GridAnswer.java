package dev.esops.cli.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.cli.format.Json;
import dev.esops.cli.format.Plain;
import dev.esops.cli.grid.Cell;
import dev.esops.cli.grid.Grid;
import dev.esops.cli.grid.Relation;
import dev.esops.cli.grid.Values;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A grid of the values that can be evaluated. One that is half typed must not cost the rest.
 *
 * @param values the values that it has
 * @param refused the others, each with its error
 */
record GridAnswer(Grid grid, List<String> values, Map<String, EsopsException> refused) {
  /** With no value left there is no grid, so the first error is thrown. */
  static GridAnswer of(List<Edition> editions, Relation relation, List<String> given) {
    Map<String, EsopsException> refused = new LinkedHashMap<>();
    for (String value : given) {
      Values.mistakeIn(editions, value).ifPresent(mistake -> refused.put(value, mistake));
    }
    List<String> values = given.stream().filter(value -> !refused.containsKey(value)).toList();
    if (values.isEmpty() && !refused.isEmpty()) {
      throw refused.values().iterator().next();
    }
    return new GridAnswer(Grid.of(editions, relation, values), values, refused);
  }

  void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("caption", grid.caption());
    Json.writeTexts(json, "values", values);
    Json.writeTexts(json, "labels", grid.columns());
    Json.writeTexts(json, "legend", grid.legend());
    if (grid.differences().isPresent()) {
      json.writeStringField("differences", grid.differences().get());
    }
    writeRows(json);
    writeRefused(json);
    json.writeEndObject();
  }

  private void writeRows(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("rows");
    for (Grid.Row row : grid.rows()) {
      json.writeStartArray();
      for (Cell cell : row.cells()) {
        json.writeStartObject();
        Json.writeTexts(json, "answers", cell.answers());
        json.writeStringField("symbol", cell.symbol());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private void writeRefused(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("refused");
    for (Map.Entry<String, EsopsException> each : refused.entrySet()) {
      json.writeStartObject();
      json.writeStringField("value", each.getKey());
      json.writeStringField("label", Plain.excerpt(each.getKey()));
      json.writeStringField("message", Refusal.messageOf(each.getValue()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
