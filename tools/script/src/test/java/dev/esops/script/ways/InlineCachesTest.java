package dev.esops.script.ways;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.script.Script;
import dev.esops.script.ir.Tier;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Code that was compiled for one kind of value then meets every other kind, and changed prototypes.
 * It must answer as the edition's steps do.
 */
class InlineCachesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "return o.x",
        "return o.g",
        "return o.length",
        "return o.size",
        "return o.m(-1)",
        "return o.toString()",
        "return o[1]",
        "'use strict'; o.x = 2; return o.x",
        "'use strict'; o[1] = 300.5; return o[1]",
        "o[0] = 'text'; return o[0]",
        "return o(-1)",
        "return o.call(null, -1)",
        "return new o(1)",
        "return [o instanceof Plain, o instanceof Array, o instanceof Object] + ''",
        "return Math.abs(o)"
      })
  void aCacheHoldsOnlyForWhatItLearned(String site) throws IOException {
    String source;
    try (InputStream in = getClass().getResourceAsStream("/ways/caches.js")) {
      source = new String(in.readAllBytes(), UTF_8).replace("{ SITE }", "{" + site + "}");
    }
    Script steps = Script.compile(Way.STEPWISE.of("es2025"), source);
    List<Double> sizes = steps.evaluateAsList(variables("sizes", 0, 0, 0), Double.class);
    Object others = steps.evaluate(variables("others", 0, 0, 0));
    for (int first = 0; first < sizes.get(0); first++) {
      Script fast = Script.compile(Way.FAST.of("es2025"), source);
      for (int change = 0; change < sizes.get(1); change++) {
        assertEquals(
            steps.evaluate(variables("changed", first, 1, change)),
            fast.evaluate(variables("changed", first, change == 0 ? Tier.HOT + 3 : 1, change)),
            "maker " + first + ", change " + change);
      }
      assertEquals(others, fast.evaluate(variables("others", first, 0, 0)), "maker " + first);
    }
  }

  private static Map<String, Object> variables(String question, int first, int turns, int change) {
    return Map.of(
        "question", question,
        "first", first,
        "turns", turns,
        "change", change,
        "javaMap", Map.of("x", "Java's", "size", 3),
        "javaList", List.of(1, "Java's"));
  }
}
