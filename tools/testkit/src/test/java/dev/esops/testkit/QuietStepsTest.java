package dev.esops.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Outcome;
import dev.esops.script.Script;
import dev.esops.trace.Call;
import dev.esops.trace.Clause;
import dev.esops.trace.DeclaredStep;
import dev.esops.trace.Trace;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The vectors of the operations on objects take every step that an edition declares for one. */
class QuietStepsTest {
  /** Before ES2025, no object that a script can make refuses to stop being extensible. */
  private static final Set<String> EXEMPT =
      Set.of("SetIntegrityLevel: If it would not be stopped, the answer is false");

  static List<Vector> vectorsOf(Edition edition) {
    return Vector.of(edition.id(), List.of("objects"));
  }

  @ParameterizedTest
  @MethodSource("dev.esops.Edition#all")
  void everyStepIsTakenBySomeVector(Edition published) {
    Edition edition = new RecordingDialect(published).edition;
    Set<DeclaredStep> taken = new HashSet<>();
    for (Vector vector : vectorsOf(published)) {
      for (Call call : edition.explain(ops -> vector.run(edition, ops)).trace().allCalls()) {
        call.steps().stream()
            .filter(step -> !step.isFailedTest())
            .forEach(step -> taken.add(step.declared()));
      }
    }
    Set<String> left = new TreeSet<>();
    for (Clause clause : published.provider().clauses()) {
      for (DeclaredStep step : clause.isQuiet() ? clause.steps() : List.<DeclaredStep>of()) {
        if (!taken.contains(step)) {
          left.add(clause.operation() + ": " + step.text());
        }
      }
    }
    left.removeAll(published.year() < 2025 ? EXEMPT : Set.of());
    assertEquals(Set.of(), left);
  }

  @ParameterizedTest
  @MethodSource("dev.esops.Edition#all")
  void theStepsGiveEachVectorsAnswer(Edition published) {
    Edition edition = new RecordingDialect(published).edition;
    for (Vector vector : vectorsOf(published)) {
      assertEquals(
          vector.answer(),
          VectorLaw.describe(Outcome.of(() -> vector.run(edition, edition))),
          vector.id());
    }
  }

  @ParameterizedTest
  @MethodSource("dev.esops.Edition#all")
  void whatFollowsAnOperationIsNotTracedAsPartOfIt(Edition published) {
    Edition edition = new RecordingDialect(published).edition;
    Map<String, JsFunction> followed = new HashMap<>(OperationFunctions.byName());
    followed.replaceAll(
        (name, operation) ->
            JsFunction.of(
                name,
                (ops, self, arguments) -> {
                  JsValue result = operation.call(ops, self, arguments.toArray(new JsValue[0]));
                  ops.toBoolean("afterwards");
                  return result;
                }));
    for (Vector vector : vectorsOf(published)) {
      Trace trace =
          edition
              .explain(ops -> Script.compile(edition, vector.source()).run(ops, followed))
              .trace();
      assertEquals(
          List.of(),
          trace.allCalls().stream()
              .filter(call -> call.clause().isQuiet())
              .flatMap(call -> call.steps().stream())
              .flatMap(step -> step.calls().stream())
              .filter(inner -> inner.toString().equals("ToBoolean(\"afterwards\")"))
              .toList(),
          vector.id());
    }
  }

  @ParameterizedTest
  @MethodSource("dev.esops.Edition#all")
  void anEditionHasTheClausesOfJustItsOperations(Edition edition) {
    for (Operation operation :
        EnumSet.range(Operation.IS_ARRAY, Operation.INITIALIZE_INSTANCE_ELEMENTS)) {
      assertEquals(
          edition.supports(operation) ? 1 : 0,
          edition.provider().clauses().stream().filter(clause -> clause.defines(operation)).count(),
          operation.description());
    }
  }
}
