package dev.esops.script.algorithms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.script.Script;
import dev.esops.trace.Call;
import dev.esops.trace.Clause;
import dev.esops.trace.DeclaredStep;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No step is declared that the tables do not take. A test counts as taken only when it holds. */
class EveryStepTest {
  private static final Map<String, Set<String>> EXEMPT =
      Map.of(
          "es5",
          Set.of(
              // A wrapper's own properties are all read-only, so step 2 has refused them already.
              "[[Put]] on a primitive (8.7.2) 4",
              "[[Put]] on a primitive (8.7.2) 4.a",
              "[[Put]] on a primitive (8.7.2) 4.b",
              // The parser reports these strict-mode errors early. StrictNamesTest takes them.
              "postfix ++ (11.3.1) 2",
              "postfix -- (11.3.2) 2",
              "prefix ++ (11.4.4) 2",
              "prefix -- (11.4.5) 2",
              "unary delete (11.4.1) 3.a",
              "unary delete (11.4.1) 5.a",
              "assignment (11.13.1) 4",
              "compound assignment (11.13.2) 6"));

  @ParameterizedTest
  @MethodSource("dev.esops.script.algorithms.Table#written")
  void isTakenBySomeRow(Edition edition) {
    Map<Clause, Set<String>> untaken = new HashMap<>();
    for (Clause clause : edition.provider().clauses()) {
      // The kit's QuietStepsTest has the quiet ones, which a script's trace leaves out.
      List<DeclaredStep> steps = clause.isQuiet() ? List.of() : clause.steps();
      untaken.put(clause, new HashSet<>(steps.stream().map(DeclaredStep::label).toList()));
    }
    for (Table table : Table.of(edition)) {
      Script prelude = table.prelude();
      for (Row row : table.rows()) {
        for (Call call : row.callsIn(row.traced(prelude).trace())) {
          untaken.get(call.clause()).removeAll(Row.stepsTaken(call));
        }
      }
    }
    Set<String> left = new TreeSet<>();
    untaken.forEach((clause, labels) -> labels.forEach(label -> left.add(clause + " " + label)));
    assertEquals(new TreeSet<>(EXEMPT.getOrDefault(edition.id(), Set.of())), left);
  }
}
