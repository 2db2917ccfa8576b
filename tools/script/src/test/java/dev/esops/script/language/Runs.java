package dev.esops.script.language;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.script.Script;
import dev.esops.script.ir.Tier;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs a script, and gives its value as a literal or the name of its failure. */
final class Runs {
  static final Edition NEWEST = Edition.newest();

  private Runs() {}

  static String outcome(Edition edition, String source) {
    return describe(Outcome.of(() -> Script.compile(edition, source).run(edition)));
  }

  /** The different outcomes of one script, when it is run until it has been compiled. */
  static Set<String> outcomesUntilHot(Edition edition, String source) {
    Outcome<Script> script = Outcome.of(() -> Script.compile(edition, source));
    return IntStream.range(0, Tier.HOT + 3)
        .mapToObj(run -> describe(Outcome.of(() -> script.get().run(edition))))
        .collect(Collectors.toSet());
  }

  static String tracedOutcome(Edition edition, String source) {
    return describe(Outcome.of(() -> Script.compile(edition, source).explain(Map.of()).result()));
  }

  private static String describe(Outcome<JsValue> outcome) {
    return outcome.failure().map(EsopsException::name).orElseGet(outcome::toString);
  }
}
