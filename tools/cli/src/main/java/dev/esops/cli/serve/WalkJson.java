package dev.esops.cli.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.cli.format.Json;
import dev.esops.cli.report.Outline;
import dev.esops.cli.report.Report;
import dev.esops.trace.Call;
import dev.esops.trace.Clause;
import dev.esops.trace.DeclaredStep;
import dev.esops.trace.Queues;
import dev.esops.trace.Span;
import dev.esops.trace.Step;
import dev.esops.trace.Trace;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the page needs beside a trace in order to walk it: the algorithms, each call's place in the
 * source, the queues as it began, and the order of reading. Calls are numbered as {@link
 * Trace#allCalls} lists them.
 */
final class WalkJson {
  private final JsonGenerator json;
  private final String source;
  private final Map<Clause, Integer> algorithms = new LinkedHashMap<>();
  private final Map<Queues, Integer> queues = new LinkedHashMap<>();
  private final Map<Call, Integer> calls = new HashMap<>();
  private final Map<Step, Position> steps = new HashMap<>();

  private record Position(int call, int step) {}

  private WalkJson(JsonGenerator json, String source) {
    this.json = json;
    this.source = source;
  }

  /** A walk whose outlines hold only calls and steps. */
  static void write(JsonGenerator json, Report report) throws IOException {
    write(json, report, all -> Outline.of(report.explanation(), all));
  }

  /** A walk whose outlines also say what built-ins did. */
  static void writeWithRemarks(JsonGenerator json, Report report) throws IOException {
    write(json, report, all -> Outline.withRemarks(report, all));
  }

  private static void write(
      JsonGenerator json, Report report, Function<Boolean, List<Outline.Node>> outline)
      throws IOException {
    WalkJson walk = new WalkJson(json, report.source());
    json.writeStartObject();
    json.writeStringField("verb", report.verb());
    json.writeArrayFieldStart("calls");
    for (Call call : report.explanation().trace().calls()) {
      walk.writeCall(call, null);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("algorithms");
    for (Clause clause : walk.algorithms.keySet()) {
      walk.writeAlgorithm(clause);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("queues");
    for (Queues each : walk.queues.keySet()) {
      walk.writeQueues(each);
    }
    json.writeEndArray();
    walk.writeOutline("mattered", outline.apply(false));
    walk.writeOutline("all", outline.apply(true));
    json.writeEndObject();
  }

  /** An operation, or an expression in the text given to {@code eval}, has its caller's place. */
  private void writeCall(Call call, @Nullable Span around) throws IOException {
    int number = calls.size();
    calls.put(call, number);
    algorithms.putIfAbsent(call.clause(), algorithms.size());
    queues.putIfAbsent(call.queues(), queues.size());
    Span place = call.span().filter(span -> span.source().equals(source)).orElse(around);
    json.writeStartObject();
    json.writeNumberField("algorithm", Objects.requireNonNull(algorithms.get(call.clause())));
    json.writeNumberField("queues", Objects.requireNonNull(queues.get(call.queues())));
    if (place != null) {
      json.writeNumberField("start", place.start());
      json.writeNumberField("end", place.end());
    }
    json.writeEndObject();
    for (int i = 0; i < call.steps().size(); i++) {
      Step step = call.steps().get(i);
      steps.put(step, new Position(number, i));
      for (Call inner : step.calls()) {
        writeCall(inner, place);
      }
    }
  }

  private void writeAlgorithm(Clause clause) throws IOException {
    json.writeStartObject();
    Json.writeTexts(json, "parameters", clause.parameters());
    json.writeArrayFieldStart("rules");
    for (DeclaredStep declared : clause.steps()) {
      json.writeStartObject();
      json.writeStringField("step", declared.label());
      json.writeStringField("text", declared.text());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeQueues(Queues state) throws IOException {
    json.writeStartObject();
    json.writeStringField("running", state.running());
    Json.writeTexts(json, "microtasks", state.microtasks());
    Json.writeTexts(json, "timers", state.timers());
    json.writeEndObject();
  }

  private void writeOutline(String field, List<Outline.Node> nodes) throws IOException {
    json.writeArrayFieldStart(field);
    for (Outline.Node node : nodes) {
      json.writeStartObject();
      if (node instanceof Outline.Heading heading) {
        json.writeNumberField("call", Objects.requireNonNull(calls.get(heading.call())));
        json.writeStringField("title", heading.title());
        json.writeStringField("outcome", heading.outcome());
      } else if (node instanceof Outline.Line line) {
        Position position = Objects.requireNonNull(steps.get(line.step()));
        json.writeNumberField("call", position.call());
        json.writeNumberField("step", position.step());
      } else if (node instanceof Outline.Remark remark) {
        json.writeStringField("remark", remark.text());
        json.writeStringField("citation", remark.citation());
      }
      if (!node.children().isEmpty()) {
        writeOutline("children", node.children());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
