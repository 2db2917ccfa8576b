package dev.esops.cli.report;

import dev.esops.cli.format.Json;
import dev.esops.cli.format.Palette;
import java.util.Locale;

/** The forms in which an explanation or a comparison is written. */
public enum ReportFormat {
  TEXT,
  JSON,
  MARKDOWN,
  HTML;

  /** The explanation. JSON always has every step, and only text uses the palette. */
  public String render(Report report, boolean allSteps, Palette palette) {
    return switch (this) {
      case TEXT -> new ReportText(palette, allSteps).of(report);
      case JSON -> Json.text(json -> ReportJson.write(json, report)) + "\n";
      case MARKDOWN -> new ReportMarkdown(allSteps).of(report);
      case HTML -> new ReportHtml(allSteps).of(report);
    };
  }

  /** The comparison. Text and Markdown have each edition's steps only if asked. */
  public String render(SideBySide comparison, boolean steps, boolean allSteps, Palette palette) {
    return switch (this) {
      case TEXT -> new ReportText(palette, allSteps).of(comparison, steps);
      case JSON -> Json.text(json -> ReportJson.write(json, comparison)) + "\n";
      case MARKDOWN -> new ReportMarkdown(allSteps).of(comparison, steps);
      case HTML -> new ReportHtml(allSteps).of(comparison);
    };
  }

  /** A page in the style of the reports, round a {@code body} that is HTML already. */
  public static String page(String title, String body) {
    return new ReportHtml(false).page(title, body);
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
