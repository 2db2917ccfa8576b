package dev.esops.testkit;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.JsValue;
import dev.esops.script.Script;
import dev.esops.trace.Call;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The operations on objects take the right steps, and show which tests held. */
class QuietPathsTest {
  @ParameterizedTest(name = "{0}: {1}")
  @CsvFileSource(resources = "/quiet-paths.txt", delimiter = '¦', quoteCharacter = '`')
  void theFirstCallTakesItsPath(
      String id, String source, String outcome, String operation, String path) {
    Edition edition = new RecordingDialect(Edition.of(id)).edition;
    Explanation<JsValue> traced =
        edition.explain(
            ops -> Script.compile(edition, source).run(ops, OperationFunctions.byName()));
    Call first =
        traced.trace().allCalls().stream()
            .filter(call -> call.clause().operation().equals(operation))
            .findFirst()
            .orElseThrow();
    assertEquals(outcome, traced.outcome().toString().replaceFirst("(?<=Error): .*", ""));
    assertEquals(
        path,
        first.steps().stream()
            .map(step -> step.label() + (step.isFailedTest() ? "!" : ""))
            .collect(joining(" ")));
  }
}
