package dev.esops.cli;

import dev.esops.Edition;
import dev.esops.Printing;
import dev.esops.cli.check.CheckFormat;
import dev.esops.cli.check.CheckRun;
import dev.esops.cli.io.UsageException;
import dev.esops.compare.Timeline;
import dev.esops.compare.check.Checker;
import dev.esops.syntax.SourceType;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Say whether files and folders will run on an edition, without running them.",
      "With --browser, also accept the syntax that browsers had before ES2015 wrote it down."
    },
    footer = {
      "",
      "Examples:",
      "  esops check --target es2017 dist",
      "  esops check --target es5 --browser --allow Promise,Object.assign app.min.js",
      "  esops check --target es2020 --format sarif src > esops.sarif",
      "",
      "Exit codes: 0 all will run, 1 a certain finding, 2 an unreadable path or no files, 3 a limit."
    })
final class CheckCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A file; a folder, for its .js, .mjs and .cjs files; or - for standard input.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = {"-t", "--target"},
      paramLabel = "ID",
      order = 0,
      description = "The edition that they must run on. The default is that of -e, or the newest.")
  List<String> targets = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 1,
      description = "One of ${COMPLETION-CANDIDATES}. The default is text.")
  CheckFormat format = CheckFormat.TEXT;

  @Option(
      names = "--allow",
      paramLabel = "NAME",
      split = ",",
      order = 2,
      description =
          "What you polyfill, such as Promise, Promise.*, Object.groupBy or .at; or shebang. Repeatable.")
  List<String> allowed = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      order = 3,
      description =
          "Leave out the files and folders that match, such as test or '*.min.js'. Repeatable.")
  List<String> excluded = new ArrayList<>();

  @Option(
      names = "--source-type",
      paramLabel = "TYPE",
      order = 4,
      description = "One of script, module, commonjs and detect, which is the default.")
  SourceType type = SourceType.DETECT;

  @Override
  int run(Context context) {
    paths.forEach(Words::refuseOption);
    if (paths.contains("")) {
      throw new UsageException("a path is empty");
    }
    CheckRun run = new CheckRun(checker(context), type, context.streams());
    return switch (run.run(paths, exclusion(), format, Cli.versionNumber())) {
      case ALL_RUN -> ExitCode.DONE;
      case FINDINGS -> ExitCode.WILL_NOT_RUN;
      case OVER_LIMIT -> ExitCode.REFUSED;
      case UNREADABLE -> ExitCode.BAD_USAGE;
    };
  }

  private Checker checker(Context context) {
    List<Edition> named =
        context.named(Stream.concat(targets.stream(), options.editions.stream()).toList());
    if (named.size() > 1) {
      throw new UsageException("check takes one target, not " + Timeline.label(named));
    }
    try {
      return Checker.of(
              named.isEmpty() ? context.edition() : named.get(0), context.installed().standard())
          .allowing(allowed.stream().map(String::strip).toArray(String[]::new));
    } catch (IllegalArgumentException refused) {
      throw new UsageException(String.valueOf(refused.getMessage()), refused);
    }
  }

  /**
   * A glob matches any run of a path's names, so {@code test} leaves out every folder so called.
   */
  private Predicate<Path> exclusion() {
    List<PathMatcher> matchers = new ArrayList<>();
    for (String glob : excluded) {
      try {
        String trimmed = glob.replaceFirst("^(\\./|\\*\\*/)", "").replaceFirst("/$", "");
        matchers.add(FileSystems.getDefault().getPathMatcher("glob:{,**/}" + trimmed + "{,/**}"));
      } catch (PatternSyntaxException invalid) {
        throw new UsageException(
            "--exclude " + Printing.quote(glob) + " is not a glob: " + invalid.getDescription(),
            invalid);
      }
    }
    return file -> matchers.stream().anyMatch(matcher -> matcher.matches(file));
  }
}
