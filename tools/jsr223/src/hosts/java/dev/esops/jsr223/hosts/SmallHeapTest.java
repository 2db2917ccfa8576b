package dev.esops.jsr223.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;

class SmallHeapTest {
  @Test
  void aMillionEvaluationsWithFreshBindingsFit() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Evaluations.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
  }

  /** A host whose bindings refer to themselves, and whose scripts leave all kinds of things. */
  static final class Evaluations {
    private static final List<String> SCRIPTS =
        List.of(
            "n + 1",
            "function next() { return n + 1 } next()",
            "const o = out; o.items = [() => n]; n + 1");

    private Evaluations() {}

    public static void main(String[] arguments) throws Exception {
      ScriptEngine engine = new ScriptEngineManager().getEngineByName("esops");
      for (int n = 0; n < 1_000_000; n++) {
        Bindings fresh = n % 2 == 0 ? new SimpleBindings() : engine.createBindings();
        fresh.putAll(
            Map.of("n", n, "unread", new byte[1000], "out", new HashMap<>(Map.of("all", fresh))));
        // Some texts are never seen again.
        String source = n % 50 == 0 ? n + " + 1" : SCRIPTS.get(n % SCRIPTS.size());
        assertEquals(n + 1, engine.eval(source, fresh));
      }
    }
  }
}
