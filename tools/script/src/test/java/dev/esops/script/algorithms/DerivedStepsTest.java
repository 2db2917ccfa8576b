package dev.esops.script.algorithms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.Outcome;
import dev.esops.Settings;
import dev.esops.script.Script;
import dev.esops.spi.DerivedEdition;
import dev.esops.spi.EditionProvider;
import dev.esops.trace.Call;
import dev.esops.trace.Clause;
import dev.esops.trace.DeclaredStep;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A derived edition runs the rows of the written edition that it comes from. Each ends alike traced
 * and untraced, and between them they take every step that it declares.
 */
class DerivedStepsTest {
  /**
   * Only a tagged template gives EvaluateCall a variable, and the evaluator does that work itself.
   */
  private static final Map<String, List<String>> EXEMPT =
      Map.of(
          "es2015", List.of("12.3.4.2 3.b", "12.3.4.2 3.b.i", "12.3.4.2 3.b.ii"),
          "es2016", List.of("12.3.4.2 2.b", "12.3.4.2 2.b.i", "12.3.4.2 2.b.ii"),
          "es2017", List.of("12.3.4.2 2.b", "12.3.4.2 2.b.i", "12.3.4.2 2.b.ii"));

  private record Taken(String number, DeclaredStep step) {
    @Override
    public String toString() {
      return number + " " + step;
    }
  }

  static List<Edition> derived() {
    return Edition.all().stream()
        .filter(each -> each.provider() instanceof DerivedEdition)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("derived")
  void everyStepIsTakenBySomeRow(Edition edition) {
    Set<Clause> declared = new HashSet<>(edition.provider().clauses());
    Set<Taken> taken = new HashSet<>();
    Script prelude =
        Script.compile(edition.with(Settings.DEFAULT.withBrowser(true)), Table.read("prelude.js"));
    for (String source : sourcesFor(edition)) {
      Row row = new Row(source, "", "");
      Outcome<Explanation<Object>> prepared = Outcome.of(() -> row.traced(prelude));
      if (prepared.failure().isPresent()) {
        continue; // The row needs grammar or built-ins of a later year.
      }
      assertEquals(prepared.get().outcome().toString(), row.untraced(prelude).toString(), source);
      for (Call call : prepared.get().trace().allCalls()) {
        assertTrue(declared.contains(call.clause()), call.clause() + " is not declared");
        call.steps().stream()
            .filter(step -> !step.isFailedTest())
            .forEach(step -> taken.add(new Taken(call.clause().number(), step.declared())));
      }
    }
    // Operators that share an algorithm each declare it, but take only their own branch.
    Set<String> left = new TreeSet<>();
    declared.removeIf(Clause::isQuiet); // The kit's QuietStepsTest has these.
    declared.forEach(
        clause ->
            clause.steps().forEach(step -> left.add(new Taken(clause.number(), step).toString())));
    taken.forEach(step -> left.remove(step.toString()));
    assertEquals(
        EXEMPT.getOrDefault(edition.id(), List.of()),
        left.stream()
            .map(step -> step.substring(0, step.indexOf(' ', step.indexOf(' ') + 1)))
            .toList());
  }

  private static List<String> sourcesFor(Edition edition) {
    EditionProvider root = edition.provider();
    while (root instanceof DerivedEdition derived) {
      root = derived.base();
    }
    return Stream.concat(
            Table.of(Edition.of(root.id())).stream()
                .flatMap(table -> table.rows().stream())
                .map(Row::source),
            Table.read("derived.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#")))
        .toList();
  }
}
