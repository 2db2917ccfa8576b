package dev.esops.cli.report;

import dev.esops.cli.format.Html;
import dev.esops.cli.format.Plain;
import dev.esops.cli.report.Outline.Heading;
import dev.esops.cli.report.Outline.Line;
import dev.esops.cli.report.Outline.Node;
import dev.esops.cli.report.Outline.Remark;
import dev.esops.trace.Reason;
import java.util.List;
import java.util.stream.Collectors;

/** Writes one explanation or comparison as a page that has no script and loads nothing. */
final class ReportHtml {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      :root { color-scheme: light dark; --faint: #5c6370; --rule: #d0d4da; --accent: #0b5cad; --mark: #fff1c2; }
      @media (prefers-color-scheme: dark) { :root { --faint: #a3aab5; --rule: #444a53; --accent: #7db8f5; --mark: #4d3f10; } }
      body { font: 1rem/1.5 system-ui, sans-serif; margin: 0 auto; max-width: 90rem; padding: 1.5rem 1rem; overflow-wrap: anywhere; }
      code, pre { font-family: ui-monospace, monospace; font-size: .95em; white-space: pre-wrap; }
      h1 { font-size: 1.5rem; font-weight: normal; }
      h2 { font-size: 1.15rem; border-bottom: 1px solid var(--rule); }
      a, .label { color: var(--accent); }
      .label { font-weight: 600; margin-right: .3em; }
      .cite { font-size: .85em; margin-left: .5em; white-space: nowrap; }
      small, span.cite, .minor { color: var(--faint); }
      .stages code { display: inline-block; border: 1px solid var(--rule); border-radius: .3em; padding: .1em .4em; margin: .1em 0; }
      .note, .changed { background: var(--mark); }
      .why { border-left: .25em solid var(--accent); padding-left: .8em; }
      .note { padding: .5em .8em; }
      ul { list-style: none; margin: 0; padding: 0; }
      ul ul { margin-left: .25em; padding-left: .7em; border-left: 1px solid var(--rule); }
      section > ul > li { margin-top: 1em; }
      summary { cursor: pointer; }
      li > span { white-space: pre-wrap; }
      table { border-collapse: collapse; }
      th, td { text-align: left; vertical-align: baseline; padding: .3em .8em; border-bottom: 1px solid var(--rule); }
      th { white-space: nowrap; }
      td { min-width: 4em; }
      .editions { display: grid; gap: 0 2rem; grid-template-columns: repeat(auto-fit, minmax(min(26rem, 100%), 1fr)); margin-top: 1rem; }
      </style>
      """;

  private final StringBuilder out = new StringBuilder(HEAD);
  private final boolean allSteps;

  ReportHtml(boolean allSteps) {
    this.allSteps = allSteps;
  }

  String of(Report report) {
    open(
        report.source(),
        report.verb()
            + " <strong>"
            + code(report.answer())
            + "</strong> "
            + Html.element("small", "in " + report.edition().id()));
    out.append("<section>\n");
    for (List<String> summary : report.summaries()) {
      out.append("<p class=\"stages\">").append(stages(summary)).append("</p>\n");
    }
    steps(report);
    return out + "</section>\n</body>\n</html>\n";
  }

  String of(SideBySide comparison) {
    open(comparison.source(), Html.element("small", "(" + comparison.verdict() + ")"));
    out.append("<table>\n<tr><th>Edition</th><th>Result</th><th>Summary</th></tr>\n");
    for (SideBySide.Row row : comparison.rows()) {
      out.append(row.changed() ? "<tr class=\"changed\">" : "<tr>")
          .append(Html.element("th", (row.changed() ? "≠ " : "") + row.label()))
          .append("<td>")
          .append(code(row.report().answer()))
          .append("</td><td class=\"stages\">")
          .append(row.report().hasSummary() ? stages(row.report().summary()) : "")
          .append("</td></tr>\n");
    }
    out.append("</table>\n");
    comparison.partings().forEach(parting -> out.append(Partings.html(parting)));
    comparison.remarks().forEach(remark -> out.append(Html.element("p", remark)).append('\n'));
    out.append("<div class=\"editions\">\n");
    for (SideBySide.Row walk : comparison.walks()) {
      out.append("<section>\n").append(Html.element("h2", walk.label())).append('\n');
      steps(walk.report());
      out.append("</section>\n");
    }
    return out + "</div>\n</body>\n</html>\n";
  }

  String page(String title, String body) {
    open(title, "");
    return out + body + "</body>\n</html>\n";
  }

  private void open(String source, String restOfHeading) {
    out.append(Html.element("title", Plain.excerpt(source) + " · esops"))
        .append("\n</head>\n<body>\n<h1>")
        .append(code(Plain.excerpt(source)))
        .append(' ')
        .append(restOfHeading)
        .append("</h1>\n");
  }

  private void steps(Report report) {
    report
        .syntaxError()
        .ifPresent(
            error ->
                out.append(
                    Failures.caret(error)
                        .lines()
                        .map(Html::content)
                        .collect(Collectors.joining("\n", "<pre>", "</pre>\n"))));
    why(report.reasons());
    if (!report.listedLines().isEmpty()) {
      out.append("<p>")
          .append(Html.element("strong", report.linesHeading()))
          .append("</p>\n<ol>\n");
      report.listedLines().forEach(this::item);
      out.append("</ol>\n");
    }
    for (String note : report.allNotes()) {
      out.append("<p class=\"note\">").append(Html.content(note)).append("</p>\n");
    }
    write(Outline.of(report, allSteps));
  }

  private void item(LoggedLine line) {
    out.append("<li>").append(code(line.text())).append('\n');
    if (!line.summary().isEmpty()) {
      out.append("<p class=\"stages\">").append(stages(line.summary())).append("</p>\n");
    }
    why(line.reasons());
    out.append("</li>\n");
  }

  private void why(List<Reason> reasons) {
    if (!reasons.isEmpty()) {
      out.append(
          reasons.stream()
              .map(reason -> html(Remark.of(reason)))
              .collect(
                  Collectors.joining(
                      "<br>\n", "<p class=\"why\"><strong>Why:</strong> ", "</p>\n")));
    }
  }

  private void write(List<Node> nodes) {
    out.append(nodes.isEmpty() ? "" : "<ul>\n");
    for (Node node : nodes) {
      if (node instanceof Line step) {
        write(step);
      } else if (node instanceof Remark remark) {
        out.append("<li>").append(html(remark)).append("</li>\n");
      } else {
        write((Heading) node);
      }
    }
    out.append(nodes.isEmpty() ? "" : "</ul>\n");
  }

  private void write(Line step) {
    out.append("<li><span class=\"label\">")
        .append(Html.content(step.label()))
        .append("</span> ")
        .append(step.mattered() ? "<span>" : "<span class=\"minor\">")
        .append(Html.content(step.text()))
        .append("</span>");
    write(step.children());
    out.append("</li>\n");
  }

  private void write(Heading heading) {
    String citation = Html.content(heading.citation());
    out.append("<li><details open><summary>")
        .append(code(heading.title()))
        .append(" → <strong>")
        .append(code(heading.outcome()))
        .append("</strong> ")
        .append(
            heading
                .link()
                .map(
                    link ->
                        "<a class=\"cite\" href=\""
                            + Html.attribute(link)
                            + "\">"
                            + citation
                            + "</a>")
                .orElse("<span class=\"cite\">" + citation + "</span>"))
        .append("</summary>\n");
    write(heading.children());
    out.append("</details></li>\n");
  }

  private static String html(Remark remark) {
    return Html.element("span", remark.text())
        + " <span class=\"cite\">"
        + Html.content(remark.citation())
        + "</span>";
  }

  private static String stages(List<String> summary) {
    return summary.stream().map(ReportHtml::code).collect(Collectors.joining(" → "));
  }

  private static String code(String text) {
    return Html.element("code", text);
  }
}
