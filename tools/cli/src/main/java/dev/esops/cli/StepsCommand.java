package dev.esops.cli;

import dev.esops.Edition;
import dev.esops.Printing;
import dev.esops.cli.changes.StepsFormats;
import dev.esops.cli.format.Json;
import dev.esops.cli.io.UsageException;
import dev.esops.cli.report.ReportFormat;
import dev.esops.compare.StepTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Show the algorithm of an operator or an operation.",
      "Several editions are set side by side, with matching steps on one row."
    },
    footer = {
      "",
      "Examples:",
      "  esops steps ToNumber",
      "  esops steps == -e es3,es5",
      "  esops steps typeof -e es5..es2025",
      "  esops steps + -e es1.. --format html > plus.html"
    })
final class StepsCommand extends Subcommand {
  @Parameters(
      paramLabel = "NAME",
      arity = "0..*",
      hideParamSyntax = true,
      description =
          "An operator such as ==, -x or typeof, or an operation such as ToPrimitive. Without one, the names are listed.")
  List<String> words = new ArrayList<>();

  @Mixin FormatOption output = new FormatOption();

  @Override
  int run(Context context) {
    words.forEach(Words::refuseOption);
    List<Edition> editions =
        options.editions.isEmpty() ? List.of(context.edition()) : context.editions();
    if (words.isEmpty()) {
      List<String> names = StepTable.operations(editions);
      context
          .out()
          .print(
              output.format == ReportFormat.JSON
                  ? Json.text(
                          json -> json.writeArray(names.toArray(String[]::new), 0, names.size()))
                      + "\n"
                  : names.stream()
                      .map(name -> Printing.visible(name) + "\n")
                      .collect(Collectors.joining()));
      return ExitCode.DONE;
    }
    StepTable table;
    try {
      table = StepTable.of(String.join(" ", words), editions);
    } catch (IllegalArgumentException unknown) {
      throw new UsageException(
          unknown.getMessage()
              + ".\nesops steps lists the names. Quote one that the shell would take, as in '*' or '<'.");
    }
    context.out().print(StepsFormats.render(table, output.format, context.out().palette()));
    return ExitCode.DONE;
  }
}
