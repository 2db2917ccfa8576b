package dev.esops.testkit;

import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.JsBigInt;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.Printing;
import dev.esops.script.Script;
import dev.esops.trace.Call;
import dev.esops.trace.Clause;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The edition gives the recorded answers of the one that it derives from. */
final class VectorLaw {
  private VectorLaw() {}

  static void check(Edition edition, String derivesFrom, Predicate<String> departsFrom) {
    List<Vector> vectors = Vector.of(derivesFrom);
    if (vectors.isEmpty()) {
      throw new AssertionError(
          "There are no vectors for "
              + derivesFrom
              + ". Override derivesFrom to name a published edition.");
    }
    Set<Clause> declared = new HashSet<>(edition.provider().clauses());
    Set<Clause> own = ownClauses(edition);
    Breaches breaches = new Breaches();
    for (Vector vector : vectors) {
      Edition configured =
          edition.with(edition.settings().withBrowser(vector.browser()).withZone(ZoneOffset.UTC));
      Function<Operations, JsValue> run =
          ops -> Script.compile(configured, vector.source()).run(ops);
      Explanation<JsValue> traced = configured.explain(run);
      List<Call> calls = traced.trace().allCalls();
      calls.forEach(call -> TracingLaws.checkCall(call, declared, breaches));

      String answer = describe(Outcome.of(() -> run.apply(configured)));
      String which =
          vector.id() + ", " + Printing.visible(Printing.shorten(vector.source())) + ", ";
      if (!answer.equals(describe(traced.outcome()))) {
        breaches.add(which + "gives " + answer + ", but traced " + describe(traced.outcome()));
      }
      if (departsFrom.test(vector.id())
          || calls.stream().anyMatch(call -> own.contains(call.clause()))) {
        continue;
      }
      if (!answer.equals(vector.answer())) {
        breaches.add(which + "gives " + answer + ", not " + vector.answer());
      }
      List<String> exits = exits(calls, vector.clause());
      if (!exits.equals(vector.exits())) {
        breaches.add(
            which + "leaves " + vector.clause() + " at " + exits + ", not " + vector.exits());
      }
    }
    breaches.assertNone(edition, "it passes the vectors of " + derivesFrom);
  }

  /** A dialect's first ancestor, or else the edition itself. */
  static Edition rootOf(Edition edition) {
    return edition.base().map(VectorLaw::rootOf).orElse(edition);
  }

  private static Set<Clause> ownClauses(Edition edition) {
    Set<Clause> own = new HashSet<>(edition.provider().clauses());
    rootOf(edition).provider().clauses().forEach(own::remove);
    return own;
  }

  private static List<String> exits(List<Call> calls, @Nullable String clause) {
    return calls.stream()
        .filter(call -> call.clause().number().equals(clause) && !call.steps().isEmpty())
        .map(call -> call.steps().get(call.steps().size() - 1).label())
        .toList();
  }

  private static String describe(Outcome<JsValue> outcome) {
    if (outcome.failure().isPresent()) {
      return outcome.failure().get().name();
    }
    JsValue value = outcome.get();
    String text =
        value instanceof JsString string
            ? string.value()
            : value instanceof JsBigInt big ? big.value().toString() : value.toString();
    return Vector.answer(value.type().name().toLowerCase(Locale.ROOT), text);
  }
}
