package dev.esops.cli;

import dev.esops.cli.batch.Batch;
import dev.esops.cli.batch.Progress;
import dev.esops.cli.io.Log;
import dev.esops.cli.io.Sources;
import dev.esops.cli.io.UsageException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Answer requests in JSON Lines, one for each line.",
      "A request has \"source\", and may have \"id\", \"edition\", \"locale\", \"trace\" and \"browser\"."
    },
    footer = {
      "",
      "Examples:",
      "  echo '{\"id\":\"a\",\"edition\":\"es5\",\"source\":\"[] == ![]\"}' | esops batch",
      "  esops batch --limit work=100000 requests.jsonl > answers.jsonl"
    })
final class BatchCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "The requests. The default is standard input.")
  File file = new File(Sources.STDIN);

  @Override
  int run(Context context) {
    String name = file.getPath();
    Words.refuseOption(name);
    Batch batch =
        new Batch(
            context.installed(),
            context.edition(),
            bug -> {
              if (options.verbose) {
                context.err().print(Log.stackTrace(bug));
              }
            });
    try (InputStream in = Sources.open(name, context.streams());
        Progress progress = new Progress(context.streams(), System::nanoTime)) {
      batch.run(in, context.out(), progress);
    } catch (IOException failure) {
      throw UsageException.unreadable(Sources.describe(name), failure);
    }
    return ExitCode.DONE;
  }
}
