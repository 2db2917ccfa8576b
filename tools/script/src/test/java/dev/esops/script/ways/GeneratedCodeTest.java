package dev.esops.script.ways;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What random programs seldom do to hot code. */
class GeneratedCodeTest {
  /** More runs than it takes to get hot, under any threshold that the build sets. */
  private static final int RUNS = 5000;

  @Test
  void aMapThatJavaChangesDuringACallIsReadAgain() {
    Script script = Script.compile(Edition.newest(), "m.n * 10 + bump() * 0 + m.n");
    for (int i = 0; i < RUNS; i++) {
      Map<String, Object> m = new HashMap<>(Map.of("n", 1));
      JsFunction bump = JsFunction.of("bump", (ops, self, arguments) -> m.put("n", 2));
      assertEquals(12.0, script.evaluate(new HashMap<>(Map.of("m", m, "bump", bump))));
    }
  }

  @Test
  void aFunctionTooLargeForOneMethodStillRuns() {
    String source =
        "function f(a) { %s return a } var t = 0; for (var i = 0; i < %d; i++) t += f(0); t"
            .formatted("a = a + 1;".repeat(1000), RUNS);
    assertEquals(1000.0 * RUNS, Script.compile(Edition.newest(), source).evaluate());
  }

  @Test
  void aLoopThatGetsHotKeepsItsVariablesAndItsLimit() {
    String source =
        "let s = '', last; for (let i = 0; i < n; i++) { if (i % 2000 == 0) { s += i; last = () => i } } s + last()";
    assertEquals(
        "0200040004000", Script.compile(Edition.newest(), source).evaluate(Map.of("n", RUNS)));

    Edition limited = Edition.newest().with(Settings.DEFAULT.withLimit(Limit.WORK, 1_000_000));
    assertThrows(
        LimitException.class, () -> Script.compile(limited, source).evaluate(Map.of("n", 1e8)));
  }
}
