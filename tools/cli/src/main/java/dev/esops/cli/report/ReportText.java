package dev.esops.cli.report;

import dev.esops.Printing;
import dev.esops.cli.format.Columns;
import dev.esops.cli.format.Palette;
import dev.esops.cli.format.Plain;
import dev.esops.cli.report.Outline.Heading;
import dev.esops.cli.report.Outline.Line;
import dev.esops.cli.report.Outline.Node;
import dev.esops.cli.report.Outline.Remark;
import dev.esops.trace.Reason;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one explanation or comparison for a terminal. */
final class ReportText {
  static final String ARROW = "  →  ";

  private static final String WHY = "Why: ";

  /** Past this, depth is no longer shown, so that the text keeps some room. */
  private static final int MAX_INDENT = 48;

  /** Steps 9 and 11 of an algorithm that repeats itself line up. */
  private static final int MIN_LABEL = 2;

  private final StringBuilder out = new StringBuilder();
  private final Palette palette;
  private final boolean allSteps;

  ReportText(Palette palette, boolean allSteps) {
    this.palette = palette;
    this.allSteps = allSteps;
  }

  String of(Report report) {
    String question = Plain.excerpt(report.source()) + "  " + report.verb() + "  ";
    String edition = "  " + palette.faint("(" + Printing.visible(report.edition().id()) + ")");
    String[] answer =
        report.outcome().failure().filter(failure -> !failure.name().equals("Thrown")).isPresent()
            ? report.answer().split(": ", 2)
            : new String[] {report.answer()};
    wrapped(0, question + palette.strong(answer[0]) + edition);
    if (answer.length > 1) {
      Plain.wrap(answer[1], " ", palette.columns()).forEach(message -> line(0, message));
    }
    report.syntaxError().ifPresent(error -> out.append(Failures.caret(error).indent(4)));
    report.summaries().forEach(stages -> summary(0, String.join(ARROW, stages)));
    reasons(report.reasons(), "\n", 0);
    lines(report);
    out.append(Notes.text(report.allNotes(), palette));
    boolean afterOneLine = false;
    for (Node section : Outline.of(report, allSteps)) {
      boolean oneLine = section instanceof Heading heading && onlyStep(heading, 0) != null;
      out.append(oneLine && afterOneLine ? "" : "\n");
      write(List.of(section), 0);
      afterOneLine = oneLine;
    }
    return out.toString();
  }

  String of(SideBySide comparison, boolean steps) {
    wrapped(
        0,
        Plain.excerpt(comparison.source())
            + "  "
            + palette.strong("(" + comparison.verdict() + ")"));
    out.append('\n');
    List<SideBySide.Row> rows = comparison.rows();
    int width = rows.stream().mapToInt(row -> Plain.width(row.label())).max().orElse(0);
    for (SideBySide.Row row : rows) {
      String lead = "  " + Plain.pad(row.label(), width) + Columns.GAP;
      String lines = palette.hanging(lead, row.report().answer());
      out.append(row.changed() ? palette.notice("≠") + lines.substring(1) : lines);
    }
    if (comparison.reports().stream().allMatch(Report::neverRan)) {
      comparison
          .reports()
          .get(comparison.reports().size() - 1)
          .syntaxError()
          .ifPresent(error -> out.append('\n').append(Failures.caret(error).indent(4)));
    }
    comparison.partings().forEach(each -> out.append('\n').append(Partings.text(each, palette)));
    for (String remark : comparison.remarks()) {
      out.append('\n').append(palette.hanging("", Printing.visible(remark)));
    }
    if (steps) {
      for (SideBySide.Row walk : comparison.walks()) {
        String rule = "─".repeat(Math.max(2, palette.columns() - Plain.width(walk.label()) - 4));
        line(0, "\n" + palette.faint("── " + walk.label() + " " + rule));
        of(walk.report());
      }
      return out.toString();
    }
    comparison
        .summaries()
        .forEach(
            (summary, editions) -> {
              line(0, "\n" + palette.faint(editions + ":"));
              summary(2, summary);
            });
    return out
        + (comparison.notes().isEmpty() ? "" : "\n" + Notes.text(comparison.notes(), palette));
  }

  private void lines(Report report) {
    if (!report.listedLines().isEmpty()) {
      line(0, "\n" + palette.strong(report.linesHeading()));
    }
    for (LoggedLine logged : report.listedLines()) {
      line(2, palette.strong(logged.text()));
      if (!logged.summary().isEmpty()) {
        summary(4, String.join(ARROW, logged.summary()));
      }
      reasons(logged.reasons(), "", 4);
    }
  }

  private void reasons(List<Reason> reasons, String gap, int indent) {
    String label = gap + palette.strong(WHY);
    for (Reason reason : reasons) {
      for (String text : lines(Remark.of(reason), indent + WHY.length())) {
        line(indent, label + text);
        label = " ".repeat(WHY.length());
      }
    }
  }

  private List<String> lines(Remark remark, int indent) {
    List<String> lines =
        new ArrayList<>(Plain.wrap(remark.text(), " ", palette.columns() - indent));
    if (!remark.citation().isEmpty()) {
      int last = lines.size() - 1;
      boolean fits =
          indent + Plain.width(lines.get(last) + "  " + remark.citation()) <= palette.columns();
      lines.add((fits ? lines.remove(last) + "  " : "") + palette.faint(remark.citation()));
    }
    return lines;
  }

  private void summary(int indent, String summary) {
    List<String> lines = Plain.wrap(summary, ARROW, palette.columns() - indent - ARROW.length());
    line(indent, String.join("\n" + " ".repeat(indent) + ARROW, lines));
  }

  private void write(List<Node> nodes, int depth) {
    int indent = Math.min(depth, Math.min(MAX_INDENT, palette.columns() / 2));
    int labelWidth = MIN_LABEL;
    for (Node node : nodes) {
      labelWidth = Math.max(labelWidth, node instanceof Line step ? step.label().length() : 0);
    }
    for (Node node : nodes) {
      if (node instanceof Line step) {
        write(step, indent, labelWidth);
      } else if (node instanceof Remark remark) {
        lines(remark, indent).forEach(text -> line(indent, text));
      } else {
        write((Heading) node, indent);
      }
    }
  }

  private void write(Heading heading, int indent) {
    String title = indent == 0 ? palette.strong(title(heading)) : title(heading);
    Line only = onlyStep(heading, indent);
    if (only != null) {
      line(indent, title + "  " + palette.faint(citation(heading, only)) + " " + only.text());
    } else {
      wrapped(indent, title + "  " + palette.faint(heading.citation()));
      write(heading.children(), indent + 2);
    }
  }

  private void write(Line step, int indent, int labelWidth) {
    String label = Plain.pad(step.label(), labelWidth) + Columns.GAP;
    for (String text : Plain.wrap(step.text(), " ", palette.columns() - indent - label.length())) {
      line(
          indent,
          (label.isBlank() ? label : palette.label(label))
              + (step.mattered() ? text : palette.faint(text)));
      label = " ".repeat(label.length());
    }
    write(step.children(), indent + MIN_LABEL + Columns.GAP.length());
  }

  /** The heading's step, if it has just one and the two fit on a line together. */
  private @Nullable Line onlyStep(Heading heading, int indent) {
    return (heading.children().size() == 1
            && heading.children().get(0) instanceof Line only
            && only.children().isEmpty()
            && indent
                    + Plain.width(
                        title(heading) + "  " + citation(heading, only) + " " + only.text())
                <= palette.columns())
        ? only
        : null;
  }

  private static String title(Heading heading) {
    return heading.title() + " → " + heading.outcome();
  }

  private static String citation(Heading heading, Line step) {
    if (step.isProse()) {
      return heading.citation() + ":";
    }
    return heading.citation()
        + (Character.isDigit(step.label().charAt(0)) ? " step " : " ")
        + step.label()
        + ":";
  }

  private void wrapped(int indent, String text) {
    boolean fits = indent + Plain.width(text) <= palette.columns();
    List<String> lines =
        fits ? List.of(text) : Plain.wrap(text, " ", palette.columns() - indent - 2);
    for (int i = 0; i < lines.size(); i++) {
      line(i == 0 ? indent : indent + 2, fits ? text : lines.get(i).strip());
    }
  }

  private void line(int indent, String text) {
    out.append(" ".repeat(indent)).append(text).append('\n');
  }
}
