package dev.esops.script.language;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.script.Script;
import java.util.Map;

/** Runs a script, and gives its value as a literal or the name of its failure. */
final class Runs {
  static final Edition NEWEST = Edition.newest();

  private Runs() {}

  static String outcome(Edition edition, String source) {
    return describe(Outcome.of(() -> Script.compile(edition, source).run(edition)));
  }

  static String tracedOutcome(Edition edition, String source) {
    return describe(Outcome.of(() -> Script.compile(edition, source).explain(Map.of()).result()));
  }

  private static String describe(Outcome<JsValue> outcome) {
    return outcome.failure().map(EsopsException::name).orElseGet(outcome::toString);
  }
}
