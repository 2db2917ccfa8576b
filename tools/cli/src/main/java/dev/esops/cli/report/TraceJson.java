package dev.esops.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.Explanation;
import dev.esops.cli.format.Json;
import dev.esops.cli.format.Plain;
import dev.esops.trace.Call;
import dev.esops.trace.Reason;
import dev.esops.trace.Span;
import dev.esops.trace.Step;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A trace as JSON: every call and step, each marked with whether it mattered. */
public final class TraceJson {
  private final JsonGenerator json;
  private final Relevance relevance;

  private TraceJson(JsonGenerator json, Explanation<?> explanation) {
    this.json = json;
    this.relevance = new Relevance(explanation);
  }

  /** Writes {@code trace}, and {@code cut} if steps were left out, into the open object. */
  public static void writeFields(JsonGenerator json, Explanation<?> explanation)
      throws IOException {
    TraceJson writer = new TraceJson(json, explanation);
    writer.write("trace", explanation.trace().calls());
    writer.flag("cut", explanation.trace().isCut());
  }

  /** Writes {@code reasons} into the open object. */
  public static void writeReasons(JsonGenerator json, List<Reason> reasons) throws IOException {
    json.writeArrayFieldStart("reasons");
    for (Reason reason : reasons) {
      json.writeStartObject();
      json.writeStringField("text", reason.text());
      json.writeStringField("subject", reason.subject());
      if (reason.clause().isPresent()) {
        json.writeStringField("clause", reason.clause().get());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void write(String field, List<Call> calls) throws IOException {
    json.writeArrayFieldStart(field);
    for (Call call : calls) {
      write(call);
    }
    json.writeEndArray();
  }

  private void write(Call call) throws IOException {
    json.writeStartObject();
    json.writeStringField("operation", call.clause().operation());
    json.writeStringField("clause", call.clause().number());
    optional("link", call.clause().link());
    if (call.span().isPresent()) {
      Span span = call.span().get();
      json.writeObjectFieldStart("span");
      json.writeNumberField("start", span.start());
      json.writeNumberField("end", span.end());
      json.writeStringField("text", Plain.excerpt(span));
      json.writeEndObject();
    }
    Json.writeTexts(json, "arguments", call.arguments());
    json.writeStringField("result", call.outcomeText());
    optional("read", relevance.readOf(call).map(Call::outcomeText));
    flag("threw", call.failure().isPresent());
    json.writeBooleanField("mattered", relevance.matters(call));
    json.writeArrayFieldStart("steps");
    for (Step step : call.steps()) {
      write(step);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void write(Step step) throws IOException {
    json.writeStartObject();
    json.writeStringField("step", step.label());
    json.writeStringField("text", step.text());
    flag("test", step.declared().isTest());
    flag("failed", step.isFailedTest());
    flag("routine", step.declared().isRoutine());
    optional("jump", step.jumpedTo());
    optional("value", step.value());
    json.writeBooleanField("mattered", relevance.matters(step));
    List<Reason> reasons =
        IntStream.rangeClosed(0, step.calls().size())
            .mapToObj(step::reasonsAfter)
            .flatMap(List::stream)
            .toList();
    if (!reasons.isEmpty()) {
      writeReasons(json, reasons);
    }
    write("calls", step.calls());
    json.writeEndObject();
  }

  private void flag(String name, boolean set) throws IOException {
    if (set) {
      json.writeBooleanField(name, true);
    }
  }

  private void optional(String name, Optional<?> value) throws IOException {
    if (value.isPresent()) {
      json.writeStringField(name, value.get().toString());
    }
  }
}
