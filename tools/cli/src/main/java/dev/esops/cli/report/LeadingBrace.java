package dev.esops.cli.report;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.Explanation;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.Printing;
import dev.esops.script.Script;
import dev.esops.script.Summary;
import dev.esops.script.SyntaxException;
import java.util.List;
import java.util.Optional;

/** Explains text that starts with a brace, which may open an object or a block. */
final class LeadingBrace {
  private LeadingBrace() {}

  /**
   * Both readings of {@code source}, if they differ. They are tried in a new realm, so that neither
   * touches a session's variables.
   */
  static Optional<String> note(Edition edition, String source, Outcome<JsValue> outcome) {
    Outcome<JsValue> asTyped =
        Outcome.of(() -> Script.compileConsole(edition, source).run(edition));
    if (!asTyped.agreesWith(outcome)) {
      return Optional.empty();
    }
    Explanation<JsValue> asScript =
        edition.explain(ops -> Script.compile(edition, source).run(ops));
    if (asScript.outcome().agreesWith(asTyped)) {
      return outcome.failure().isEmpty() && lacksThatObject(edition, source)
          ? Optional.of(
              "The first { opens a block, since " + edition.id() + " cannot write such an object.")
          : Optional.empty();
    }
    return Optional.of(
        "This has two readings, and consoles differ on which they take. Here the first { opens an"
            + " object, as it would inside parentheses. In a script it opens a block, "
            + afterTheBlock(asScript)
            + ".");
  }

  private static boolean lacksThatObject(Edition edition, String source) {
    String expression = "(" + source + "\n)";
    return Outcome.of(() -> Script.compile(edition, expression)).failure().orElse(null)
            instanceof SyntaxException refusal
        && refusal.missing().isPresent();
  }

  private static String afterTheBlock(Explanation<JsValue> asScript) {
    EsopsException failure = asScript.outcome().failure().orElse(null);
    if (failure != null) {
      return "and the text is then a " + failure.name();
    }
    List<String> stages = Summary.of(asScript).stages();
    return (stages.size() > 1 ? "which leaves " + stages.get(0) + " to stand alone, " : "")
        + "and the result is "
        + Printing.brief(asScript.result());
  }
}
