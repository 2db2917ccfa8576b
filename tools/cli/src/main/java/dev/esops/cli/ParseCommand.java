package dev.esops.cli;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.cli.io.Output;
import dev.esops.cli.io.OutputFailure;
import dev.esops.cli.io.Sources;
import dev.esops.cli.report.Failures;
import dev.esops.syntax.Estree;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.SyntaxTree;
import java.io.File;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print a file's syntax tree as ESTree JSON.",
    footer = {
      "",
      "With --browser, it accepts what browsers did before an edition wrote it down.",
      "",
      "Examples:",
      "  esops parse -e es5 dist/app.js",
      "  echo 'export default 1' | esops parse --module -"
    })
final class ParseCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "The source, in UTF-8 or UTF-16; or - to read standard input.")
  File file = new File(Sources.STDIN);

  @Option(names = "--module", description = "Read a module, and not a script.")
  boolean module;

  @Override
  int run(Context context) {
    Edition edition = context.edition();
    String name = file.getPath();
    Words.refuseOption(name);
    Sources.Whole text = Sources.readWhole(name, context.streams(), context.settings());
    try {
      SyntaxTree tree = parse(edition, text);
      Estree.write(tree, context.out().writer());
      context.out().println("");
      return ExitCode.DONE;
    } catch (EsopsException failure) {
      Output err = context.err();
      err.print(Failures.describe(failure, Sources.describe(name), err.palette()));
      return ExitCode.of(failure);
    } catch (IOException failure) {
      throw new OutputFailure(failure);
    }
  }

  /**
   * A byte-order mark counts in offsets, as it does for acorn, but not in an error's column. A
   * space stands for it, as the oldest editions do not know it.
   */
  private SyntaxTree parse(Edition edition, Sources.Whole text) {
    ParseOptions how =
        (module ? ParseOptions.MODULE : ParseOptions.SCRIPT).withBrowser(options.browser);
    SyntaxTree tree = SyntaxTree.parse(edition, text.source(), how);
    if (!text.hadByteOrderMark()) {
      return tree;
    }
    // A shebang must stay first, so there the space goes inside it.
    int at = text.source().startsWith("#!") ? 2 : 0;
    String shifted = new StringBuilder(text.source()).insert(at, ' ').toString();
    return SyntaxTree.parse(edition, shifted, how);
  }
}
