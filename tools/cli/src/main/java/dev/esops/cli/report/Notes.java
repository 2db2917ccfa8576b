package dev.esops.cli.report;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.LimitException;
import dev.esops.Outcome;
import dev.esops.Printing;
import dev.esops.cli.format.Palette;
import dev.esops.cli.format.Plain;
import dev.esops.script.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Remarks that spare a user a wrong conclusion about a result. */
public final class Notes {
  private Notes() {}

  /** The notes on {@code source}, read as a console reads it, which ended in {@code outcome}. */
  public static List<String> on(Edition edition, String source, Outcome<JsValue> outcome) {
    List<String> notes = new ArrayList<>();
    EsopsException failure = outcome.failure().orElse(null);
    if (source.stripLeading().startsWith("{")
        && (failure == null || failure instanceof JsException)) {
      notes.addAll(onLeadingBrace(edition, source, outcome));
    }
    if (failure != null) {
      notes.addAll(onFailure(edition, failure));
    }
    return notes;
  }

  /** The notes on how to mend a failure. */
  public static List<String> onFailure(Edition edition, EsopsException failure) {
    if (failure instanceof LimitException limit && limit.limit().isPresent()) {
      return List.of("--limit " + limit.limit().get() + "=N changes this limit.");
    }
    if (!edition.settings().isBrowser() && isUndeclared(edition, failure, "document")) {
      return List.of("--browser adds document.all.");
    }
    if (isUndeclared(edition, failure, "console")) {
      return List.of("Only run, eval and repl have a console. Give the expression by itself.");
    }
    return List.of();
  }

  /** The notes in whole lines, for a terminal. */
  public static String text(List<String> notes, Palette palette) {
    StringBuilder out = new StringBuilder();
    for (String note : notes) {
      out.append(palette.notice("Note:"))
          .append(' ')
          .append(String.join("\n      ", Plain.wrap(Printing.visible(note), " ", Plain.WIDTH - 6)))
          .append('\n');
    }
    return out.toString();
  }

  /** Whether the failure is the very one that the edition gives for this name alone. */
  private static boolean isUndeclared(Edition edition, EsopsException failure, String name) {
    return failure.getMessage().contains(name)
        && inNewRealm(() -> Script.compile(edition, name))
            .failure()
            .filter(alone -> alone.summary().equals(failure.summary()))
            .isPresent();
  }

  /** Both readings are tried in a new realm, so that neither touches a session's variables. */
  private static List<String> onLeadingBrace(
      Edition edition, String source, Outcome<JsValue> outcome) {
    Outcome<JsValue> asConsole = inNewRealm(() -> Script.compileConsole(edition, source));
    Outcome<JsValue> asScript = inNewRealm(() -> Script.compile(edition, source));
    if (asScript.agreesWith(asConsole) || !asConsole.agreesWith(outcome)) {
      return List.of();
    }
    String other =
        asScript
            .failure()
            .map(failure -> "it is a " + failure.name())
            .orElseGet(() -> "the result is " + Printing.brief(asScript.get()));
    return List.of(
        "The first { was read as an object, as in a browser's console. In a script it opens a block, and "
            + other
            + ".");
  }

  private static Outcome<JsValue> inNewRealm(Supplier<Script> compile) {
    return Outcome.of(
        () -> {
          Script script = compile.get();
          return script.run(script.edition());
        });
  }
}
