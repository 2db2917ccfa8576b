package dev.esops.cli.check;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.Edition;
import dev.esops.cli.format.Json;
import dev.esops.compare.check.CheckResult;
import dev.esops.compare.check.Finding;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** One object, with an entry for each file. */
public final class CheckJson implements CheckWriter {
  private final JsonGenerator json;

  CheckJson(JsonGenerator json, Edition target) throws IOException {
    this.json = json;
    json.writeStartObject();
    json.writeStringField("target", target.id());
    json.writeArrayFieldStart("files");
  }

  @Override
  public void file(String name, CheckResult result) throws IOException {
    json.writeStartObject();
    json.writeStringField("file", name);
    writeFields(json, result);
    json.writeEndObject();
  }

  /** Writes {@code sourceType}, {@code syntax}, {@code needs} and {@code findings}. */
  public static void writeFields(JsonGenerator json, CheckResult result) throws IOException {
    json.writeStringField("sourceType", Json.name(result.sourceType()));
    writeEdition(json, "syntax", result.syntax());
    writeEdition(json, "needs", result.needs());
    json.writeArrayFieldStart("findings");
    for (Finding finding : result.findings()) {
      json.writeStartObject();
      json.writeStringField("kind", Json.name(finding.kind()));
      json.writeStringField("name", finding.name());
      json.writeStringField("certainty", finding.certainty());
      json.writeStringField("message", finding.message());
      writeEdition(json, "needs", finding.needs());
      json.writeNumberField("line", finding.position().line());
      json.writeNumberField("column", finding.position().column());
      json.writeNumberField("offset", finding.offset());
      json.writeStringField("source", finding.excerpt().text());
      json.writeStringField("clause", finding.clause().orElse(null));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeEdition(JsonGenerator json, String field, Optional<Edition> edition)
      throws IOException {
    json.writeStringField(field, edition.map(Edition::id).orElse(null));
  }

  @Override
  public void end(List<Failure> failures) throws IOException {
    json.writeEndArray();
    json.writeArrayFieldStart("errors");
    for (Failure failure : failures) {
      json.writeStartObject();
      json.writeStringField("file", failure.file());
      json.writeStringField("message", failure.message());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }
}
