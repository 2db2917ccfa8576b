package dev.esops.cli;

import dev.esops.Edition;
import dev.esops.Settings;
import dev.esops.cli.io.UsageException;
import dev.esops.cli.serve.Playground;
import java.io.IOException;
import java.net.BindException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Explain expressions in a browser, on this machine only.",
      "It offers every edition, or those that --edition names. Its limits are tighter than other commands'."
    },
    footer = {"", "Examples:", "  esops serve", "  esops serve --port 0 --plugin dialect.jar"})
final class ServeCommand extends Subcommand {
  private static final int HIGHEST_PORT = 65_535;

  @Option(
      names = "--port",
      paramLabel = "N",
      order = 0,
      description = "The port to listen on; 0 picks a free one. The default is ${DEFAULT-VALUE}.")
  int port = 8262;

  @Override
  int run(Context context) {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new UsageException("--port must be from 0 to " + HIGHEST_PORT + ", not " + port);
    }
    Settings settings = options.settings(Playground.SETTINGS);
    List<Edition> editions =
        context.editions().stream().map(edition -> edition.with(settings)).toList();
    // Otherwise each answer's body waits some 40 ms for its headers to be acknowledged.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try (Playground playground = Playground.start(port, editions)) {
      context.out().println("The playground is at " + playground.address() + " (Ctrl-C stops it)");
      new CountDownLatch(1).await();
    } catch (IOException failure) {
      String advice =
          failure instanceof BindException
              ? "\nIf esops is serving there already, open http://127.0.0.1:"
                  + port
                  + "/. Otherwise choose another port, or let --port 0 pick a free one."
              : "";
      throw new UsageException(
          "cannot listen on port " + port + ": " + failure.getMessage() + advice, failure);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitCode.DONE;
  }
}
