package dev.esops.cli;

import dev.esops.cli.report.Failures;
import dev.esops.cli.report.Report;
import dev.esops.cli.report.ReportFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Show an expression's result, and the steps of the standard that led to it.",
    footer = {
      "",
      "Examples:",
      "  esops explain '[] == ![]'",
      "  esops explain -e es3 --all-steps 'null >= 0'",
      "  esops explain --format html '\"2\" < \"10\"' > why.html"
    })
final class ExplainCommand extends ExpressionCommand {
  @Mixin ReportOptions report = new ReportOptions();

  @Override
  int run(Context context, String source) {
    Report explained = Report.of(context.edition(), source);
    if (report.format == ReportFormat.TEXT && explained.neverRan()) {
      Failures.print(explained.outcome(), explained.edition(), source, context.streams());
    } else {
      context
          .out()
          .print(report.format.render(explained, report.allSteps, context.out().palette()));
    }
    return ExitCode.of(explained.outcome());
  }
}
