package dev.esops.cli;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.cli.io.StreamConsole;
import dev.esops.cli.report.Failures;
import dev.esops.script.Script;
import picocli.CommandLine.Command;

@Command(
    description = "Print an expression's result alone, as a literal.",
    footer = {
      "",
      "Examples:",
      "  esops eval '1 + \"2\"'",
      "  esops eval -e es5 '+\"0b11\"'",
      "  echo '-0 == 0' | esops eval -"
    })
final class EvalCommand extends ExpressionCommand {
  @Override
  int run(Context context, String source) {
    Edition edition = context.edition();
    Operations realm = StreamConsole.addTo(edition, context.streams()).withNewRealm();
    Outcome<JsValue> outcome =
        Outcome.of(() -> Script.compileConsole(edition, source).runAndSettle(realm));
    Failures.print(outcome, edition, source, context.streams());
    return ExitCode.of(outcome);
  }
}
