package dev.esops.cli;

import dev.esops.cli.io.UsageException;
import dev.esops.cli.repl.Prompt;
import dev.esops.cli.repl.Session;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
    description = {
      "Evaluate and explain expressions at a prompt.",
      "Variables are kept from line to line. Type :help there for its commands."
    },
    footer = {"", "Example:", "  esops repl -e es5"})
final class ReplCommand extends Subcommand {
  @Override
  int run(Context context) {
    Session session = new Session(context.installed(), context.edition(), context.streams());
    try {
      if (context.streams().interactive()) {
        Prompt.run(session, context.streams());
      } else {
        session.readFrom(context.streams().in());
      }
    } catch (IOException failure) {
      throw UsageException.unreadable("standard input", failure);
    }
    return ExitCode.DONE;
  }
}
