package dev.esops.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.cli.format.Json;
import dev.esops.script.SyntaxException;
import java.io.IOException;
import java.util.List;

/** Explanations and comparisons as JSON. An explanation is a batch answer with more keys. */
public final class ReportJson {
  private ReportJson() {}

  /** Writes one explanation as an object. */
  public static void write(JsonGenerator json, Report report) throws IOException {
    json.writeStartObject();
    writeFields(json, report);
    json.writeEndObject();
  }

  /** Writes a comparison as an object. Editions that agree have the same {@code group}. */
  public static void write(JsonGenerator json, SideBySide comparison) throws IOException {
    json.writeStartObject();
    writeFields(json, comparison);
    json.writeEndObject();
  }

  /** Writes a comparison as an object that also says where and why the editions part. */
  public static void writeWithPartings(JsonGenerator json, SideBySide comparison)
      throws IOException {
    json.writeStartObject();
    writeFields(json, comparison);
    Partings.writeField(json, comparison.timeline().partings());
    json.writeEndObject();
  }

  private static void writeFields(JsonGenerator json, SideBySide comparison) throws IOException {
    json.writeStringField("source", comparison.source());
    json.writeBooleanField("unanimous", comparison.unanimous());
    json.writeArrayFieldStart("editions");
    for (Report report : comparison.reports()) {
      json.writeStartObject();
      json.writeNumberField("group", comparison.groupOf(report));
      writeFields(json, report);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeLines(JsonGenerator json, List<LoggedLine> lines) throws IOException {
    json.writeArrayFieldStart("lines");
    for (LoggedLine line : lines) {
      json.writeStartObject();
      json.writeStringField("text", line.text());
      Json.writeTexts(json, "summary", line.summary());
      TraceJson.writeReasons(json, line.reasons());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes the fields of an explanation. */
  public static void writeFields(JsonGenerator json, Report report) throws IOException {
    json.writeStringField("source", report.source());
    json.writeStringField("edition", report.edition().id());
    Result.of(report.outcome()).writeFields(json);
    json.writeStringField("answer", report.answer());
    SyntaxException syntax = report.syntaxError().orElse(null);
    if (syntax != null) {
      json.writeNumberField("offset", syntax.offset());
      json.writeNumberField("line", syntax.line());
      json.writeNumberField("column", syntax.column());
    }
    Json.writeTexts(json, "summary", report.summary());
    if (!report.logged().isEmpty()) {
      Json.writeTexts(json, "logged", report.logged());
    }
    if (!report.listedLines().isEmpty()) {
      writeLines(json, report.listedLines());
    }
    TraceJson.writeReasons(json, report.reasons());
    Json.writeTexts(json, "notes", report.allNotes());
    TraceJson.writeFields(json, report.explanation());
  }
}
