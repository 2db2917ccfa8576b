package dev.esops.cli;

import dev.esops.cli.io.Sources;
import dev.esops.cli.io.UsageException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** A command whose argument is an expression. */
abstract class ExpressionCommand extends Subcommand {
  // Several are accepted only to say what went wrong.
  @Parameters(
      paramLabel = "EXPRESSION",
      arity = "1..*",
      hideParamSyntax = true,
      description = "An expression or a few statements, in quotes; or - to read standard input.")
  List<String> words = new ArrayList<>();

  /** Does the work on the expression's text, and returns an {@link ExitCode}. */
  abstract int run(Context context, String source);

  /** Refuses arguments that were not meant as an expression. */
  void screen(List<String> words) {}

  @Override
  final int run(Context context) {
    screen(words);
    if (words.size() > 1) {
      throw misuse();
    }
    String word = words.get(0);
    String source =
        word.equals(Sources.STDIN)
            ? Sources.readScript(word, context.streams(), context.settings())
            : Words.checked(word);
    if (source.isBlank()) {
      throw new UsageException("the expression is empty");
    }
    return run(context, source);
  }

  /** The words are not joined: the shell has already removed any quotes, so "1" would become 1. */
  private UsageException misuse() {
    words.forEach(Words::refuseOption);
    return new UsageException(
        "expected one expression, but got "
            + words.size()
            + " arguments. Put it in single quotes, as in '\"1\" == 1'.");
  }
}
