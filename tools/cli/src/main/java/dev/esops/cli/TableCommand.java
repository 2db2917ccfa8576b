package dev.esops.cli;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.cli.grid.Grid;
import dev.esops.cli.grid.GridFormat;
import dev.esops.cli.grid.Relation;
import dev.esops.cli.grid.UsualValues;
import dev.esops.cli.io.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Show an operator over a set of values, or the four equalities over pairs.",
    footer = {
      "",
      "Examples:",
      "  esops table ==",
      "  esops table '<' null 0 '\"\"' '[]'",
      "  esops table == --diff es3,es2019",
      "  esops table Object.is --format svg > same.svg",
      "  esops table pairs 0 -0 NaN NaN null undefined"
    })
final class TableCommand extends Subcommand {
  private static final String PAIRS = "pairs";

  @Parameters(
      index = "0",
      paramLabel = "OPERATOR",
      description =
          "A binary operator, Object.is or SameValueZero; or pairs, to set ==, ===, SameValue and SameValueZero side by side.")
  String operator = "";

  @Parameters(
      index = "1..*",
      paramLabel = "VALUE",
      description =
          "An expression for each value, in place of the usual ones. With pairs, two for each row.")
  List<String> values = new ArrayList<>();

  @Option(
      names = "--diff",
      paramLabel = "ID,ID",
      order = 0,
      description = "Mark the cells in which these editions differ.")
  List<String> diff = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 1,
      description = "One of ${COMPLETION-CANDIDATES}. The default is text.")
  GridFormat format = GridFormat.TEXT;

  @Override
  int run(Context context) {
    Words.refuseOption(operator);
    values.forEach(value -> Words.refuseOption(Words.checked(value)));
    List<Edition> editions = editions(context);
    Grid grid;
    if (operator.equalsIgnoreCase(PAIRS)) {
      if (values.size() % 2 != 0) {
        throw new UsageException("pairs needs two values for each row, but got " + values.size());
      }
      grid = Grid.ofPairs(editions, values.isEmpty() ? UsualValues.pairs(editions) : values);
    } else {
      grid =
          Grid.of(editions, relation(), values.isEmpty() ? UsualValues.values(editions) : values);
    }
    context.out().print(format.render(grid, context.out().palette()));
    return grid.hasRefusals() ? ExitCode.REFUSED : ExitCode.DONE;
  }

  private List<Edition> editions(Context context) {
    if (diff.isEmpty()) {
      return List.of(context.edition());
    }
    List<Edition> editions = context.named(diff);
    if (editions.size() < 2 || !options.editions.isEmpty()) {
      throw new UsageException(
          "--diff takes the place of --edition, and needs two different editions, as in --diff es3,es2019");
    }
    return editions;
  }

  private Relation relation() {
    return Relation.named(operator)
        .orElseThrow(
            () ->
                new UsageException(
                    Printing.brief(JsValue.of(operator))
                        + " is not an operator. Quote one that the shell would take, as in '*' or '<'. The choices are:\n  "
                        + Relation.all().stream()
                            .map(Relation::name)
                            .collect(Collectors.joining(" "))
                        + " "
                        + PAIRS));
  }
}
