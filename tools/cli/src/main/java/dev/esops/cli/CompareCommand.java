package dev.esops.cli;

import dev.esops.cli.report.Report;
import dev.esops.cli.report.SideBySide;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Evaluate an expression in every edition, and mark the differences.",
      "To compare only some, list them: -e es3,es5."
    },
    footer = {
      "",
      "Examples:",
      "  esops compare '\"0b11\" == 3'",
      "  esops compare -e es5,es2025 --check 'parseInt(\"010\")'",
      "  esops compare --format html '[] == ![]' > editions.html"
    })
final class CompareCommand extends ExpressionCommand {
  @Option(names = "--check", order = 0, description = "Exit with 1 if the editions differ.")
  boolean check;

  @Option(
      names = "--steps",
      order = 2,
      description =
          "Add each edition's steps to text and Markdown. JSON and HTML always have them.")
  boolean steps;

  @Mixin ReportOptions report = new ReportOptions();

  @Override
  int run(Context context, String source) {
    SideBySide comparison = SideBySide.of(context.editions(), source);
    context
        .out()
        .print(
            report.format.render(
                comparison, steps || report.allSteps, report.allSteps, context.out().palette()));
    List<Report> reports = comparison.reports();
    // An edition that gave up has neither agreed nor differed.
    if (reports.stream().anyMatch(each -> ExitCode.of(each.outcome()) == ExitCode.REFUSED)) {
      return ExitCode.REFUSED;
    }
    if (reports.stream().allMatch(Report::neverRan)) {
      return ExitCode.THREW;
    }
    return check && !comparison.unanimous() ? ExitCode.EDITIONS_DIFFER : ExitCode.DONE;
  }
}
