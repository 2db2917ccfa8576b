package dev.esops.script.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the tables in {@code language/}. A line is a script, an arrow, and its outcome in the first
 * edition; each {@code | id: outcome} after that holds from that edition on. ⏎ is a line feed.
 */
class LanguageTest {
  @ParameterizedTest
  @MethodSource("lines")
  void givesEachEditionsOutcomeTracedOrNot(String line) {
    String[] halves = line.split(" ⟶ ", -1);
    String source = halves[0].replace('⏎', '\n');
    Deque<String> outcomes = new ArrayDeque<>(List.of(halves[1].split(" \\| ", -1)));
    String expected = outcomes.pop();
    for (Edition edition : Edition.all()) {
      String prefix = edition.id() + ": ";
      if (!outcomes.isEmpty() && outcomes.peek().startsWith(prefix)) {
        expected = outcomes.pop().substring(prefix.length());
      }
      assertEquals(expected, Runs.outcome(edition, source), prefix + source);
      assertEquals(expected, Runs.tracedOutcome(edition, source), "traced " + prefix + source);
    }
    assertEquals(List.of(), List.copyOf(outcomes), "outcomes for no edition");
  }

  @ParameterizedTest
  @MethodSource("lines")
  void givesTheSameOutcomeOnceCompiled(String line) {
    String source = line.split(" ⟶ ", -1)[0].replace('⏎', '\n');
    assertEquals(
        Set.of(Runs.outcome(Runs.NEWEST, source)),
        Runs.outcomesUntilHot(Runs.NEWEST, source),
        source);
  }

  @ParameterizedTest
  @MethodSource("flow")
  void givesTheSameOutcomeEveryWay(String line) {
    String[] halves = line.split(" ⟶ ", -1);
    assertEquals(halves[1], Runs.tracedOutcome(Runs.NEWEST, halves[0]), "traced " + halves[0]);
    assertEquals(Set.of(halves[1]), Runs.outcomesUntilHot(Runs.NEWEST, halves[0]), halves[0]);
  }

  static List<String> flow() throws IOException {
    return linesOf("flow");
  }

  static List<String> lines() throws IOException {
    return linesOf("tokens", "expressions", "statements", "functions", "patterns", "classes");
  }

  private static List<String> linesOf(String... tables) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String table : tables) {
      try (InputStream in = LanguageTest.class.getResourceAsStream("/language/" + table + ".txt")) {
        new String(in.readAllBytes(), UTF_8)
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("# "))
            .forEach(lines::add);
      }
    }
    return lines;
  }
}
