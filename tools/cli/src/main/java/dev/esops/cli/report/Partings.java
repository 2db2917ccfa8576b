package dev.esops.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.Printing;
import dev.esops.cli.format.Columns;
import dev.esops.cli.format.Html;
import dev.esops.cli.format.Json;
import dev.esops.cli.format.Links;
import dev.esops.cli.format.Markdown;
import dev.esops.cli.format.Palette;
import dev.esops.cli.format.Plain;
import dev.esops.compare.Parting;
import dev.esops.trace.Span;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Writes where and why editions part, in each format. */
public final class Partings {
  private Partings() {}

  /** Writes them as the field {@code partings}. */
  public static void writeField(JsonGenerator json, List<Parting> partings) throws IOException {
    json.writeArrayFieldStart("partings");
    for (Parting parting : partings) {
      json.writeStartObject();
      json.writeStringField("earlier", parting.earlier().id());
      json.writeStringField("later", parting.later().id());
      json.writeStringField("cause", Json.name(parting.cause()));
      json.writeStringField("why", parting.why());
      Span place = parting.place().orElse(null);
      if (place != null) {
        json.writeStringField("expression", Plain.excerpt(place));
        json.writeNumberField("offset", place.start());
      }
      json.writeArrayFieldStart("steps");
      for (Parting.Side side : parting.steps()) {
        json.writeStartObject();
        json.writeStringField("edition", side.edition().id());
        json.writeStringField("operation", side.call().clause().operation());
        json.writeStringField("clause", side.call().clause().number());
        json.writeStringField("step", side.step().label());
        json.writeStringField("text", side.step().text());
        json.writeEndObject();
      }
      json.writeEndArray();
      writeClauses(json, parting.clauses());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeClauses(JsonGenerator json, List<Parting.Citation> clauses)
      throws IOException {
    json.writeArrayFieldStart("clauses");
    for (Parting.Citation clause : clauses) {
      json.writeStartObject();
      json.writeStringField("edition", clause.edition().id());
      json.writeStringField("subject", clause.subject());
      json.writeStringField("clause", clause.number());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** A paragraph in whole lines. */
  static String text(Parting parting, Palette palette) {
    StringBuilder out = new StringBuilder(palette.hanging("", palette.strong(parting.heading())));
    out.append(palette.hanging("  ", parting.why()));
    int width = Math.max(parting.earlier().id().length(), parting.later().id().length());
    for (Parting.Side side : parting.steps()) {
      String edition = Plain.pad(Printing.visible(side.edition().id()), width);
      out.append(
          palette.hanging(
              "  " + edition + Columns.GAP,
              side.citation() + ": " + Printing.visible(side.step().text())));
    }
    for (Parting.Citation clause : parting.clauses()) {
      String edition = Plain.pad(Printing.visible(clause.edition().id()), width);
      out.append(palette.hanging("  " + edition + Columns.GAP, clause.toString()));
    }
    return out.toString();
  }

  /** A paragraph, and a list of any steps and clauses. */
  static String markdown(Parting parting) {
    StringBuilder out = new StringBuilder("**" + Markdown.text(editions(parting)) + "**");
    quoted(parting).ifPresent(text -> out.append(", at ").append(Markdown.code(text)));
    out.append(": ").append(Markdown.text(parting.why()));
    out.append(parting.steps().isEmpty() && parting.clauses().isEmpty() ? "" : "\n");
    for (Parting.Side side : parting.steps()) {
      out.append("\n- ")
          .append(Markdown.text(side.edition().id()))
          .append(", ")
          .append(Links.markdown(side.call().clause(), side.citation()))
          .append(": ")
          .append(Markdown.text(side.step().text()));
    }
    parting.clauses().forEach(clause -> out.append("\n- ").append(Markdown.text(cited(clause))));
    return out.toString();
  }

  /** A paragraph, with a line for each of any steps and clauses. */
  static String html(Parting parting) {
    StringBuilder out = new StringBuilder("<p>" + Html.element("strong", editions(parting)));
    quoted(parting).ifPresent(text -> out.append(", at ").append(Html.element("code", text)));
    out.append(": ").append(Html.content(parting.why()));
    for (Parting.Side side : parting.steps()) {
      out.append("<br>\n")
          .append(Html.content(side.edition().id()))
          .append(", ")
          .append(Links.html(side.call().clause(), side.citation()))
          .append(": ")
          .append(Html.content(side.step().text()));
    }
    parting.clauses().forEach(clause -> out.append("<br>\n").append(Html.content(cited(clause))));
    return out + "</p>\n";
  }

  /** The place, unless it has no text to quote. */
  private static Optional<String> quoted(Parting parting) {
    return parting.place().map(Plain::excerpt).filter(text -> !text.isEmpty());
  }

  private static String cited(Parting.Citation clause) {
    return clause.edition() + ", " + clause;
  }

  private static String editions(Parting parting) {
    return parting.earlier() + " → " + parting.later();
  }
}
