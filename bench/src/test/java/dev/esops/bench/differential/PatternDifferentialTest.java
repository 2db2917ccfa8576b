package dev.esops.bench.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.bench.differential.Patterns.Search;
import dev.esops.common.regexp.PatternException;
import dev.esops.common.regexp.Regex;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Runs with {@code -Ddifferential=ROUNDS}; see docs/conformance.md. */
@EnabledIfSystemProperty(named = "differential", matches = "\\d+")
class PatternDifferentialTest {
  private static final int ROUNDS = Integer.getInteger("differential", 0);
  private static final long SEED = Long.getLong("differential.seed", 262);
  private static final Edition EDITION =
      Edition.of("es2025").with(Settings.DEFAULT.withLimit(Limit.WORK, 1_000_000));

  @Test
  void matchesAgreeWithNode(@TempDir Path scratch) throws Exception {
    List<Search> searches = new ArrayList<>();
    List<String> answers = new ArrayList<>();
    Patterns patterns = new Patterns(SEED);
    for (int i = 0; i < ROUNDS; i++) {
      Search search = patterns.next();
      try {
        answers.add(answer(search));
        searches.add(search);
      } catch (LimitException runaway) {
        // Node has no limit, and might not come back.
        System.out.println("Left out as a runaway: " + json(search));
      }
    }
    assertTrue(ROUNDS - searches.size() <= 1 + ROUNDS / 1000, "too many runaways");
    List<String> lines = searches.stream().map(PatternDifferentialTest::json).toList();
    List<String> theirs = Node.run("oracle/match.js", lines, scratch);
    assertEquals(searches.size(), theirs.size());
    List<String> disagreements = new ArrayList<>();
    for (int i = 0; i < searches.size(); i++) {
      String ours = answers.get(i);
      if (!ours.equals(theirs.get(i))) {
        disagreements.add(lines.get(i) + " ours: " + ours + " theirs: " + theirs.get(i));
      }
    }
    disagreements.sort(Comparator.comparingInt(String::length));
    assertEquals(
        0,
        disagreements.size(),
        () -> disagreements.stream().limit(25).collect(Collectors.joining("\n", "\n", "\n")));
  }

  private static String answer(Search search) {
    Operations ops = EDITION.withNewRealm();
    try {
      Regex regex = Regex.compile(ops, search.source(), search.flags());
      return Arrays.toString(
          regex.match(
              ops.budget(), JsValue.of(search.subject()), search.from(), regex.hasFlag('y')));
    } catch (PatternException invalid) {
      return "SyntaxError";
    }
  }

  private static String json(Search search) {
    return Stream.of(search.source(), search.flags(), search.subject())
        .map(PatternDifferentialTest::quoted)
        .collect(Collectors.joining(", ", "[", ", " + search.from() + "]"));
  }

  private static String quoted(String text) {
    return text.replace("\\", "\\\\")
        .chars()
        .mapToObj(c -> c >= ' ' && c <= '~' ? Character.toString(c) : "\\u%04x".formatted(c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
