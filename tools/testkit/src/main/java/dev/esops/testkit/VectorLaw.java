package dev.esops.testkit;

import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.JsBigInt;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.Printing;
import dev.esops.spi.DerivedEdition;
import dev.esops.spi.Dialect;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Form;
import dev.esops.trace.Call;
import dev.esops.trace.Clause;
import dev.esops.trace.Renumbering;
import java.time.ZoneOffset;
import java.util.ArrayList;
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
    EditionProvider ancestor = ancestorNamed(derivesFrom, edition);
    Set<Clause> own = ownClauses(edition.provider(), ancestor);
    Edition numbered = numberedAs(ancestor, edition);
    Breaches breaches = new Breaches();
    for (Vector vector : vectors) {
      Edition configured =
          edition.with(edition.settings().withBrowser(vector.browser()).withZone(ZoneOffset.UTC));
      Function<Operations, JsValue> run = ops -> vector.run(configured, ops);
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
      if (numbered.provider() != edition.provider() && vector.clause() != null) {
        Edition other = numbered.with(configured.settings());
        calls = other.explain(ops -> vector.run(other, ops)).trace().allCalls();
      }
      List<String> exits = exits(calls, vector.clause());
      if (!exits.equals(vector.exits())) {
        breaches.add(
            which + "leaves " + vector.clause() + " at " + exits + ", not " + vector.exits());
      }
    }
    breaches.assertNone(edition, "it passes the vectors of " + derivesFrom);
  }

  /** The id of the edition, or else of its nearest ancestor, that has vectors. */
  static String nearestWithVectors(Edition edition) {
    List<EditionProvider> line = lineOf(edition);
    return line.stream()
        .map(EditionProvider::id)
        .filter(Vector::existFor)
        .findFirst()
        .orElse(line.get(line.size() - 1).id());
  }

  /** The edition, its base, that one's base, and so on. */
  private static List<EditionProvider> lineOf(Edition edition) {
    List<EditionProvider> line = new ArrayList<>(List.of(edition.provider()));
    for (EditionProvider last = edition.provider();
        last instanceof Dialect || last instanceof DerivedEdition; ) {
      last =
          last instanceof DerivedEdition derived
              ? derived.base()
              : last.inherited(Operation.TO_NUMBER);
      line.add(last);
    }
    return line;
  }

  /**
   * The ancestor with this id; or if the vectors are a stranger's, the nearest that is no dialect.
   */
  private static EditionProvider ancestorNamed(String id, Edition edition) {
    List<EditionProvider> line = lineOf(edition);
    return line.stream()
        .filter(each -> each.id().equals(id))
        .findFirst()
        .or(() -> line.stream().filter(each -> !(each instanceof Dialect)).findFirst())
        .orElseThrow();
  }

  private static Set<Clause> ownClauses(EditionProvider provider, EditionProvider ancestor) {
    Set<Clause> own = new HashSet<>(provider.clauses());
    ancestor
        .clauses()
        .forEach(clause -> provider.renumbering().shownAs(clause).ifPresent(own::remove));
    return own;
  }

  /**
   * The edition's algorithms, traced with the numbers and labels that the ancestor's vectors use.
   */
  private static Edition numberedAs(EditionProvider ancestor, Edition edition) {
    if (ancestor.renumbering() == edition.provider().renumbering()) {
      return edition;
    }
    Dialect view =
        new Dialect(edition.id(), ancestor.id()) {
          @Override
          public Renumbering renumbering() {
            return ancestor.renumbering();
          }

          @Override
          public @Nullable Clause clauseOf(Form form) {
            return ancestor.clauseOf(form);
          }
        };
    view.linkTo(edition.provider());
    return Edition.of(view);
  }

  private static List<String> exits(List<Call> calls, @Nullable String clause) {
    return calls.stream()
        .filter(call -> call.clause().number().equals(clause) && !call.steps().isEmpty())
        .map(call -> call.steps().get(call.steps().size() - 1).label())
        .toList();
  }

  static String describe(Outcome<JsValue> outcome) {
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
