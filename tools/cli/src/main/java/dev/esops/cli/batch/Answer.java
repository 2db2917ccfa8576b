package dev.esops.cli.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.Explanation;
import dev.esops.ScriptFrame;
import dev.esops.cli.format.Json;
import dev.esops.cli.report.Result;
import dev.esops.cli.report.TraceJson;
import dev.esops.web.Console;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The answer to one line of a batch. */
record Answer(
    @Nullable String id,
    @Nullable String edition,
    Result result,
    @Nullable Explanation<?> traced,
    List<Console.Message> logged)
    implements Json.Content {
  /** For a request that was not evaluated. */
  Answer(@Nullable String id, @Nullable String edition, Result refusal) {
    this(id, edition, refusal, null, List.of());
  }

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
    if (!result.frames().isEmpty()) {
      writeFrames(json, result.frames());
    }
    if (!logged.isEmpty()) {
      writeLogged(json);
    }
    if (traced != null) {
      TraceJson.writeFields(json, traced);
    }
    json.writeEndObject();
  }

  private void writeLogged(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("logged");
    for (Console.Message message : logged) {
      json.writeStartObject();
      json.writeStringField("level", message.level().name().toLowerCase(Locale.ROOT));
      json.writeStringField("text", message.text());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeFrames(JsonGenerator json, List<ScriptFrame> frames) throws IOException {
    writePlace(json, frames.get(0));
    json.writeArrayFieldStart("frames");
    for (ScriptFrame frame : frames) {
      json.writeStartObject();
      json.writeStringField("function", frame.function());
      writePlace(json, frame);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writePlace(JsonGenerator json, ScriptFrame frame) throws IOException {
    json.writeStringField("script", frame.script());
    json.writeNumberField("line", frame.line());
    json.writeNumberField("column", frame.column());
  }
}
