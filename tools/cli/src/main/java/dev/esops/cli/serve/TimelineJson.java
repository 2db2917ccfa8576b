package dev.esops.cli.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.cli.format.Json;
import dev.esops.cli.format.Plain;
import dev.esops.cli.report.Partings;
import dev.esops.cli.report.Report;
import dev.esops.cli.report.ReportJson;
import dev.esops.cli.report.SideBySide;
import dev.esops.compare.Parting;
import dev.esops.compare.Timeline;
import java.io.IOException;
import java.util.List;

/**
 * A comparison with only the traces that are to be shown. Those of all the editions would be
 * megabytes at each keystroke.
 */
final class TimelineJson {
  private TimelineJson() {}

  /** Each stretch's answer, and the report on one edition. */
  static void writeFocused(JsonGenerator json, SideBySide comparison, Edition focus)
      throws IOException {
    json.writeStartObject();
    writeStretches(json, comparison, false);
    writeReport(json, reportOn(comparison, focus));
    json.writeEndObject();
  }

  /** Each stretch's answer with the report on its last edition, and why the stretches part. */
  static void writeWhole(JsonGenerator json, SideBySide comparison) throws IOException {
    json.writeStartObject();
    writeStretches(json, comparison, true);
    json.writeStringField("verdict", comparison.verdict());
    json.writeBooleanField("unanimous", comparison.unanimous());
    Partings.writeField(json, comparison.partings());
    Json.writeTexts(json, "remarks", comparison.remarks());
    json.writeEndObject();
  }

  private static void writeStretches(JsonGenerator json, SideBySide comparison, boolean reports)
      throws IOException {
    json.writeArrayFieldStart("stretches");
    for (Timeline.Stretch<JsValue> stretch : comparison.timeline().stretches()) {
      List<Edition> editions = stretch.editions();
      Report last = reportOn(comparison, editions.get(editions.size() - 1));
      json.writeStartObject();
      json.writeStringField("label", stretch.label());
      Json.writeTexts(json, "editions", editions.stream().map(Edition::id).toList());
      json.writeStringField(
          "brief",
          last.outcome()
              .failure()
              .map(EsopsException::name)
              .filter(name -> !name.equals("Thrown"))
              .orElseGet(last::answer));
      json.writeBooleanField("differs", differs(comparison, editions.get(0)));
      if (reports) {
        writeReport(json, last);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeReport(JsonGenerator json, Report report) throws IOException {
    json.writeObjectFieldStart("report");
    ReportJson.writeFields(json, report);
    json.writeStringField("excerpt", Plain.excerpt(report.source()));
    json.writeArrayFieldStart("summaries");
    for (List<String> stages : report.summaries()) {
      json.writeArray(stages.toArray(String[]::new), 0, stages.size());
    }
    json.writeEndArray();
    json.writeFieldName("walk");
    WalkJson.writeWithRemarks(json, report);
    json.writeEndObject();
  }

  /** Finding a parting's cause takes more runs, so it is asked only where two errors meet. */
  private static boolean differs(SideBySide comparison, Edition first) {
    List<Report> reports = comparison.reports();
    int index = reports.indexOf(reportOn(comparison, first));
    if (index == 0) {
      return false;
    }
    boolean twoErrors =
        reports.subList(index - 1, index + 1).stream()
            .allMatch(report -> report.outcome().failure().isPresent() && !report.neverRan());
    return !twoErrors
        || comparison.timeline().partings().stream()
            .noneMatch(
                parting ->
                    parting.later().equals(first)
                        && parting.cause() == Parting.Cause.UNTYPED_ERROR);
  }

  private static Report reportOn(SideBySide comparison, Edition edition) {
    return comparison.reports().stream()
        .filter(report -> report.edition().id().equals(edition.id()))
        .findFirst()
        .orElseThrow();
  }
}
