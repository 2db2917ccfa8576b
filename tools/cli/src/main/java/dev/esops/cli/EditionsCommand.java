package dev.esops.cli;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.JsType;
import dev.esops.Operation;
import dev.esops.Printing;
import dev.esops.UnaryOp;
import dev.esops.cli.changes.DiffFormats;
import dev.esops.cli.format.Columns;
import dev.esops.cli.format.Palette;
import dev.esops.cli.format.Plain;
import dev.esops.cli.io.UsageException;
import dev.esops.cli.report.ReportFormat;
import dev.esops.compare.EditionDiff;
import dev.esops.compare.Timeline;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "List the editions that were found, and what each supports or changed.",
    footer = {
      "",
      "Examples:",
      "  esops editions",
      "  esops editions -e es3,es5 --features",
      "  esops editions --diff es2019,es2020",
      "  esops editions --plugin my-dialect.jar"
    })
final class EditionsCommand extends Subcommand {
  @Option(
      names = "--features",
      description = "Also list the features of grammar and evaluation that each edition defines.")
  boolean features;

  @Option(
      names = "--diff",
      paramLabel = "ID,ID",
      description =
          "List what changed from one edition to the other. With more, or a range, from each to the next.")
  List<String> diff = new ArrayList<>();

  @Mixin FormatOption output = new FormatOption();

  @Override
  int run(Context context) {
    if (!diff.isEmpty()) {
      return diff(context);
    }
    if (output.format != ReportFormat.TEXT) {
      throw new UsageException("here --format goes with --diff, as in --diff es5,es2015");
    }
    Palette palette = context.out().palette();
    List<Edition> editions = context.editions();
    List<List<String>> names = new ArrayList<>();
    names.add(List.of("id", "year", "title", "aliases"));
    for (Edition edition : editions) {
      String role =
          edition.equals(context.installed().newest())
              ? " (default)"
              : edition.base().map(base -> " (based on " + base + ")").orElse("");
      names.add(
          Stream.of(
                  edition.id(),
                  String.valueOf(edition.year()),
                  edition.title() + role,
                  String.join(", ", edition.aliases()))
              .map(Printing::visible)
              .toList());
    }
    context.out().print(Columns.table(names, palette) + "\n" + support(editions, palette));
    context
        .out()
        .println(
            features
                ? "\nOf the features that an edition defines, esops runs most; the rest end as Unsupported."
                : "\n--features adds grammar and rules of evaluation.");
    return ExitCode.DONE;
  }

  private int diff(Context context) {
    List<Edition> editions = context.named(diff);
    if (editions.size() < 2 || !options.editions.isEmpty()) {
      throw new UsageException(
          "--diff takes the place of --edition, and needs two different editions, as in --diff es5,es2015");
    }
    List<EditionDiff> diffs =
        IntStream.range(1, editions.size())
            .mapToObj(i -> EditionDiff.between(editions.get(i - 1), editions.get(i)))
            .toList();
    context.out().print(DiffFormats.render(diffs, output.format, context.out().palette()));
    return ExitCode.DONE;
  }

  private String support(List<Edition> editions, Palette palette) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("only some have", "editions"));
    List<String> shared = new ArrayList<>();
    for (Capability capability : capabilities()) {
      List<Edition> having =
          editions.stream().filter(edition -> edition.supports(capability)).toList();
      if (having.size() == editions.size()) {
        shared.add(shortName(capability));
      } else if (!having.isEmpty()) {
        rows.add(List.of(capability.description(), Timeline.label(having)));
      }
    }
    return palette.strong(editions.size() == 1 ? "It has" : "All have")
        + "\n  "
        + String.join("\n  ", Plain.wrap(String.join("  ", shared), "  ", Plain.WIDTH - 2))
        + "\n"
        + (rows.size() > 1 ? "\n" + Columns.table(rows, palette) : "");
  }

  private List<Capability> capabilities() {
    return Stream.<Capability[]>of(
            JsType.values(),
            UnaryOp.values(),
            BinaryOp.values(),
            Operation.values(),
            features ? Feature.values() : new Capability[0])
        .flatMap(Arrays::stream)
        .toList();
  }

  private static String shortName(Capability capability) {
    if (capability instanceof JsType type) {
      return type.specName();
    }
    if (capability instanceof UnaryOp op) {
      return op.symbol() + (op.symbol().length() == 1 ? "x" : "");
    }
    return capability instanceof BinaryOp op ? op.symbol() : capability.description();
  }
}
