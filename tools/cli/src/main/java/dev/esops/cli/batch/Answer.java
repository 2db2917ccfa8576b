package dev.esops.cli.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.Explanation;
import dev.esops.cli.format.Json;
import dev.esops.cli.report.Result;
import dev.esops.cli.report.TraceJson;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The answer to one line of a batch. */
record Answer(
    @Nullable String id, @Nullable String edition, Result result, @Nullable Explanation<?> traced)
    implements Json.Content {
  @Override
  public void writeTo(JsonGenerator json) throws IOException {
    json.writeStartObject();
    if (id != null) {
      json.writeFieldName("id");
      json.writeRawValue(id);
    }
    if (edition != null) {
      json.writeStringField("edition", edition);
    }
    result.writeFields(json);
    if (traced != null) {
      TraceJson.writeFields(json, traced);
    }
    json.writeEndObject();
  }
}
