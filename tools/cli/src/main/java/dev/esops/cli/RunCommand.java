package dev.esops.cli;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.cli.format.Palette;
import dev.esops.cli.io.Console;
import dev.esops.cli.io.Sources;
import dev.esops.cli.report.Failures;
import dev.esops.cli.report.Notes;
import dev.esops.script.Script;
import java.io.File;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Run a script, which prints with console.log.",
    footer = {
      "",
      "Examples:",
      "  esops run -e es3 script.js",
      "  echo 'console.log(0.1 + 0.2)' | esops run -"
    })
final class RunCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "The script, in UTF-8 or UTF-16; or - to read standard input.")
  File file = new File(Sources.STDIN);

  @Override
  int run(Context context) {
    Edition edition = context.edition();
    String name = file.getPath();
    Words.refuseOption(name);
    String source = Sources.readScript(name, context.streams(), context.settings());
    try {
      Script.compile(edition, source, Sources.describe(name))
          .run(Console.newRealm(edition, context.streams()));
      return ExitCode.DONE;
    } catch (EsopsException failure) {
      Palette palette = context.err().palette();
      context
          .err()
          .print(
              Failures.describe(failure, Sources.describe(name), palette)
                  + Notes.text(Notes.onFailure(edition, failure), palette));
      return ExitCode.of(failure);
    }
  }
}
