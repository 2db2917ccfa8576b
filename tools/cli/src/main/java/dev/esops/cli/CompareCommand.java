package dev.esops.cli;

import dev.esops.Edition;
import dev.esops.Outcome;
import dev.esops.Printing;
import dev.esops.cli.format.Json;
import dev.esops.cli.format.Palette;
import dev.esops.cli.io.UsageException;
import dev.esops.cli.report.Oldest;
import dev.esops.cli.report.Report;
import dev.esops.cli.report.ReportFormat;
import dev.esops.cli.report.ReportJson;
import dev.esops.cli.report.SideBySide;
import dev.esops.compare.Acceptance;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Evaluate an expression in every edition, and say where and why they part.",
      "To compare only some, list them: -e es3,es2015..es2020."
    },
    footer = {
      "",
      "Examples:",
      "  esops compare '\"0b11\" == 3'",
      "  esops compare -e es5,es2025 --check 'parseInt(\"010\")'",
      "  esops compare --oldest - < script.js",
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

  @Option(
      names = "--oldest",
      order = 0,
      description =
          "Run nothing; name the oldest edition from which all accept the text, and what stops the one before.")
  boolean oldest;

  @Option(
      names = "--why",
      order = 2,
      description =
          "Add where and why the editions part to JSON. The other formats always have it.")
  boolean why;

  @Mixin ReportOptions report = new ReportOptions();

  /** {@code dist/app.js} would pass for a division, and a gate on it would never fail. */
  @Override
  void screen(List<String> words) {
    for (String word : words) {
      if (Words.looksLikePath(word)) {
        String path = Printing.visible(word);
        throw new UsageException(
            path
                + " looks like a path, but compare takes an expression.\n"
                + "To learn whether it runs on an edition: esops check --target es2017 "
                + path
                + "\nTo run it: esops run "
                + path
                + "\nTo compare a file's text, give - and send it to standard input."
                + " If you meant an expression, put it in parentheses.");
      }
    }
  }

  @Override
  int run(Context context, String source) {
    if (oldest) {
      return oldest(context, source);
    }
    SideBySide comparison = SideBySide.of(context.editions(), source);
    context.out().print(render(comparison, context.out().palette()));
    List<Report> reports = comparison.reports();
    // An edition that gave up has neither agreed nor differed.
    if (!reports.stream().map(Report::outcome).allMatch(Outcome::isAnswer)) {
      return ExitCode.REFUSED;
    }
    if (reports.stream().allMatch(Report::neverRan)) {
      return ExitCode.THREW;
    }
    return check && !comparison.unanimous() ? ExitCode.EDITIONS_DIFFER : ExitCode.DONE;
  }

  private String render(SideBySide comparison, Palette palette) {
    return why && report.format == ReportFormat.JSON
        ? Json.text(json -> ReportJson.writeWithPartings(json, comparison)) + "\n"
        : report.format.render(comparison, steps || report.allSteps, report.allSteps, palette);
  }

  private int oldest(Context context, String source) {
    if (steps || why || report.allSteps) {
      throw new UsageException("--oldest runs nothing, so it has no steps to show");
    }
    List<Edition> editions = context.standardEditions();
    Acceptance acceptance = Acceptance.ofConsole(editions, source);
    context.out().print(Oldest.render(acceptance, report.format));
    if (acceptance.oldest().isEmpty()) {
      return ExitCode.THREW;
    }
    return check && acceptance.accepting().size() < editions.size()
        ? ExitCode.EDITIONS_DIFFER
        : ExitCode.DONE;
  }
}
