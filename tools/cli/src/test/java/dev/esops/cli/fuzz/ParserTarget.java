package dev.esops.cli.fuzz;

import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.JsValue;
import dev.esops.LimitException;
import dev.esops.Outcome;
import dev.esops.script.Script;
import dev.esops.script.Summary;
import java.util.Map;

/** Fuzzes the parser, and the evaluator with what parses: traced and not, in every edition. */
public final class ParserTarget {
  private ParserTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String source = Fuzzing.text(input);
    for (Edition edition : Fuzzing.EDITIONS) {
      Outcome<Script> compiled = Outcome.of(() -> Script.compileConsole(edition, source));
      if (compiled.failure().isEmpty()) {
        evaluate(compiled.get());
      } else {
        Fuzzing.require(!compiled.toString().isEmpty(), "the failure has no words");
      }
    }
  }

  private static void evaluate(Script script) {
    Outcome<JsValue> plain = Outcome.of(() -> script.run(script.edition()));
    Explanation<JsValue> traced = script.explain(Map.of());
    Fuzzing.require(!traced.toString().isEmpty(), "the explanation is empty");
    Fuzzing.require(!Summary.of(traced).stages().contains(""), "a stage of the summary is empty");
    boolean comparable =
        !script.source().contains("random") && !isLimit(plain) && !isLimit(traced.outcome());
    Fuzzing.require(
        !comparable || plain.agreesWith(traced.outcome()), "tracing changed the result");
    Outcome.of(() -> script.edition().toJava(plain.get()));
  }

  private static boolean isLimit(Outcome<?> outcome) {
    return outcome.failure().orElse(null) instanceof LimitException;
  }
}
