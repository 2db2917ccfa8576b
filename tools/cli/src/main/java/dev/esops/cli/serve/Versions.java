package dev.esops.cli.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.Edition;
import dev.esops.cli.changes.StepsFormats;
import dev.esops.cli.format.Json;
import dev.esops.compare.StepTable;
import dev.esops.compare.StepTable.Column;
import dev.esops.compare.Timeline;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The versions that an algorithm has had, and a table of some of them.
 *
 * @param all the table of every version
 * @param shown the table of those that were chosen
 */
record Versions(StepTable all, StepTable shown) {
  /** As many columns as a laptop's screen has room for. */
  private static final int USUAL_COLUMNS = 4;

  /** The first without go-tos, and the last before BigInt. */
  private static final List<String> LANDMARKS = List.of("es5", "es2019");

  /**
   * The versions of the {@code chosen} editions; or if they have none, a few from first to last.
   */
  static Versions of(String operation, List<Edition> offered, List<Edition> chosen) {
    StepTable all;
    try {
      all = StepTable.of(operation, offered);
    } catch (IllegalArgumentException unknown) {
      throw Refusal.bad(unknown.getMessage() + ".");
    }
    List<Column> columns =
        all.columns().stream()
            .filter(column -> !Collections.disjoint(column.editions(), chosen))
            .toList();
    List<Edition> editions =
        (columns.isEmpty() ? usual(all.columns()) : columns)
            .stream().flatMap(column -> column.editions().stream()).toList();
    return new Versions(all, StepTable.of(all.operation(), editions));
  }

  void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("versions");
    for (Column version : all.columns()) {
      json.writeStartObject();
      json.writeStringField("label", version.label());
      Json.writeTexts(json, "editions", version.editions());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeStringField("lacking", Timeline.label(all.lacking()));
    json.writeFieldName("table");
    StepsFormats.write(json, shown);
    json.writeEndObject();
  }

  /** Every version if there is room; otherwise the first, the last and those of the landmarks. */
  private static List<Column> usual(List<Column> all) {
    return IntStream.range(0, all.size())
        .filter(
            i ->
                all.size() <= USUAL_COLUMNS
                    || i == 0
                    || i == all.size() - 1
                    || all.get(i).editions().stream()
                        .map(Edition::id)
                        .anyMatch(LANDMARKS::contains))
        .mapToObj(all::get)
        .toList();
  }
}
