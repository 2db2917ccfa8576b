package dev.esops.cli.report;

import dev.esops.cli.format.Markdown;
import dev.esops.cli.format.Plain;
import dev.esops.cli.report.Outline.Heading;
import dev.esops.cli.report.Outline.Line;
import dev.esops.cli.report.Outline.Node;
import dev.esops.cli.report.Outline.Remark;
import dev.esops.trace.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes one explanation or comparison as GitHub-flavoured Markdown. */
final class ReportMarkdown {
  private final StringBuilder out = new StringBuilder();
  private final boolean allSteps;

  ReportMarkdown(boolean allSteps) {
    this.allSteps = allSteps;
  }

  String of(Report report) {
    paragraph(
        Markdown.code(Plain.excerpt(report.source()))
            + " "
            + report.verb()
            + " **"
            + Markdown.code(report.answer())
            + "** in "
            + Markdown.text(report.edition().id())
            + ".");
    // An indented block ends only at a line that is not indented, so no text can close it.
    report
        .syntaxError()
        .ifPresent(error -> paragraph(Failures.caret(error).indent(4).stripTrailing()));
    report.summaries().forEach(stages -> paragraph(summary(stages)));
    if (!report.reasons().isEmpty()) {
      paragraph(why(report.reasons()));
    }
    if (!report.listedLines().isEmpty()) {
      paragraph("**" + report.linesHeading() + "**");
      paragraph(report.listedLines().stream().map(this::item).collect(Collectors.joining("\n")));
    }
    notes(report.allNotes());
    List<Node> outline = Outline.of(report, allSteps);
    out.append(outline.isEmpty() ? "" : "\n");
    write(outline, "");
    return out.toString();
  }

  private String why(List<Reason> reasons) {
    return reasons.stream()
        .map(reason -> text(Remark.of(reason)))
        .collect(Collectors.joining(" ", "**Why:** ", ""));
  }

  private String item(LoggedLine line) {
    return "- "
        + Markdown.code(line.text())
        + (line.summary().isEmpty() ? "" : "\n  - " + summary(line.summary()))
        + (line.reasons().isEmpty() ? "" : "\n  - " + why(line.reasons()));
  }

  String of(SideBySide comparison, boolean steps) {
    paragraph(
        Markdown.code(Plain.excerpt(comparison.source())) + ": **" + comparison.verdict() + "**.");
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Edition", "Result", "Summary"));
    for (SideBySide.Row row : comparison.rows()) {
      rows.add(
          List.of(
              (row.changed() ? "**≠** " : "") + Markdown.text(row.label()),
              Markdown.code(row.report().answer()),
              row.report().hasSummary() ? summary(row.report().summary()) : ""));
    }
    paragraph(Markdown.table(rows).stripTrailing());
    comparison.partings().forEach(parting -> paragraph(Partings.markdown(parting)));
    comparison.remarks().forEach(remark -> paragraph(Markdown.text(remark)));
    if (!steps) {
      notes(comparison.notes());
      return out.toString();
    }
    for (SideBySide.Row walk : comparison.walks()) {
      paragraph("### " + Markdown.text(walk.label()));
      of(walk.report());
    }
    return out.toString();
  }

  private static String summary(List<String> stages) {
    return stages.stream().map(Markdown::code).collect(Collectors.joining(" → "));
  }

  private void notes(List<String> notes) {
    notes.forEach(note -> paragraph("> " + Markdown.text(note)));
  }

  private void write(List<Node> nodes, String indent) {
    for (Node node : nodes) {
      out.append(indent).append("- ").append(text(node)).append('\n');
      write(node.children(), indent + "  ");
    }
  }

  private static String text(Node node) {
    if (node instanceof Remark remark) {
      return Markdown.text((remark.text() + " " + remark.citation()).strip());
    }
    return node instanceof Line step ? text(step) : text((Heading) node);
  }

  private static String text(Line step) {
    return "**" + Markdown.text(step.label()) + "** " + Markdown.text(step.text());
  }

  private static String text(Heading heading) {
    String citation = Markdown.text(heading.citation());
    return Markdown.code(heading.title())
        + " → "
        + Markdown.code(heading.outcome())
        + " "
        + heading.link().map(link -> "[" + citation + "](<" + link + ">)").orElse(citation);
  }

  private void paragraph(String text) {
    out.append(out.isEmpty() ? "" : "\n").append(text).append('\n');
  }
}
