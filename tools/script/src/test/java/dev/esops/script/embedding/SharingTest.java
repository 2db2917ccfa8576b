package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.script.Script;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class SharingTest {
  /**
   * It spoils a global, a built-in and its own variable, and would notice any of that next time.
   */
  private static final String SPOILER =
      """
      var clean = typeof seen == 'undefined' && typeof Math.spoilt == 'undefined' && list == '1,2';
      seen = Math.spoilt = true;
      Array.prototype.toString = Object.prototype.toString;
      n += 1;
      clean ? n : -1""";

  @Test
  void threadsShareScriptsAndEditionsAndNothingLeaks() throws Exception {
    List<Script> scripts =
        Edition.all().stream().map(edition -> Script.compile(edition, SPOILER)).toList();
    List<Integer> list = List.of(1, 2);
    Callable<Void> work =
        () -> {
          for (int n = 0; n < 500; n++) {
            for (Script script : scripts) {
              Map<String, Object> variables = Map.of("n", n, "list", list);
              assertEquals(
                  n + 1.0,
                  n % 10 == 0
                      ? script.edition().toJava(script.explain(variables).result())
                      : script.evaluate(variables));
              assertTrue(script.edition().looselyEqual(list, "1,2"));
            }
          }
          return null;
        };
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      for (Future<Void> each : pool.invokeAll(Collections.nCopies(4, work))) {
        each.get();
      }
    } finally {
      pool.shutdownNow();
    }
  }
}
