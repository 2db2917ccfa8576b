package dev.esops.script.ways;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.esops.Edition;
import dev.esops.Outcome;
import dev.esops.script.Script;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random programs give the same result, error and side effects the fast way and the stepwise way.
 * {@code -Dways=20} tries twenty times as many, and {@code -Dways.seed=7} tries others.
 */
class BothWaysTest {
  private static final int SCALE = Integer.getInteger("ways", 1);
  private static final long SEED = Long.getLong("ways.seed", 262);

  /** Runs after which code is hot. The build sets it low, so that more programs get there. */
  private static final int HOT = Integer.getInteger("dev.esops.script.hot", 10_000);

  private static final int UNTIL_HOT = HOT + 3 * Observation.VARIANTS;

  private final Grammar grammar = new Grammar();
  private final SplittableRandom random = new SplittableRandom(SEED);
  private Holding holding = Holding.MAPS;
  private int compared;
  private int cutShort;

  @Test
  @Tag("slow")
  void expressionsOnJavaData() {
    check("rule", 700, Observation.VARIANTS);
  }

  @Test
  @Tag("slow")
  void wholePrograms() {
    check("program", 300, Observation.VARIANTS);
  }

  @Test
  @Tag("slow")
  void expressionsEvaluatedUntilHot() {
    check("rule", triesWithin(30_000), UNTIL_HOT);
  }

  @ParameterizedTest
  @EnumSource(names = {"RECORDS", "ADAPTED"})
  @Tag("slow")
  void expressionsOnOtherDataEvaluatedUntilHot(Holding other) {
    holding = other;
    check("rule", triesWithin(10_000), UNTIL_HOT);
  }

  @ParameterizedTest
  @MethodSource("shortcuts")
  void whatHotCodeHasShortcutsFor(String source) {
    for (Holding each : Holding.values()) {
      holding = each;
      checkUntilHot(Edition.newest(), source);
    }
  }

  @ParameterizedTest
  @MethodSource("lateCalls")
  void callsThatReadTheFunctionLast(String source) {
    checkUntilHot(Edition.of("es1"), source);
    checkUntilHot(Edition.of("es3"), source);
  }

  static List<String> shortcuts() throws IOException {
    return scriptsIn("/ways/shortcuts.js");
  }

  static List<String> lateCalls() throws IOException {
    return scriptsIn("/ways/late-calls.js");
  }

  @ParameterizedTest
  @ValueSource(strings = {"es1", "es3", "es2025"})
  void builtInsThatIgnoreExtraArgumentsInSomeEditions(String id) {
    String source = "Math.min(3, n, 1) + ' ' + Math.max(1, n, 3)";
    assertEquals(Optional.empty(), difference(Edition.of(id), source, UNTIL_HOT));
  }

  private static List<String> scriptsIn(String resource) throws IOException {
    try (InputStream in = BothWaysTest.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("//"))
          .toList();
    }
  }

  private void checkUntilHot(Edition edition, String source) {
    assertEquals(Optional.empty(), difference(edition, source, UNTIL_HOT), source);
    assertEquals(0, cutShort);
  }

  @Test
  @Tag("slow")
  void programsEvaluatedUntilHot() {
    check("program", triesWithin(6000), UNTIL_HOT);
  }

  @Test
  @Tag("slow")
  void loopsAndFunctionsThatGetHot() {
    check("marathon", triesWithin(4000), 2);
  }

  @Test
  @Tag("slow")
  void everyRuleOfTheGrammarCanBeReached() {
    for (int i = 0; i < 20_000 && !grammar.unusedRules().isEmpty(); i++) {
      grammar.write(List.of("rule", "program", "marathon").get(i % 3), anyEdition(), random);
    }
    assertEquals(List.of(), grammar.unusedRules());
  }

  private static int triesWithin(int runs) {
    return Math.max(2, runs / Math.max(HOT, 100));
  }

  private void check(String symbol, int tries, int evaluations) {
    for (int i = 0; i < tries * SCALE; i++) {
      Edition edition = anyEdition();
      String source = grammar.write(symbol, edition, random).replace("HOT", String.valueOf(HOT));
      Outcome.of(() -> Script.compile(edition, source))
          .failure()
          .ifPresent(refusal -> fail(edition + " refuses\n" + source, refusal));
      Optional<String> difference = difference(edition, source, evaluations);
      if (difference.isPresent()) {
        String shorter = shorten(edition, source, evaluations);
        fail(difference(edition, shorter, evaluations).orElseGet(difference::get) + "\n" + shorter);
      }
    }
    assertTrue(cutShort * 4 < compared, cutShort + " met a limit, and " + compared + " did not");
  }

  /** Half are of the newest edition, which has the most syntax. */
  private Edition anyEdition() {
    List<Edition> all = Edition.all().stream().filter(each -> each.base().isEmpty()).toList();
    return random.nextBoolean() ? Edition.newest() : all.get(random.nextInt(all.size()));
  }

  private Optional<String> difference(Edition edition, String source, int evaluations) {
    Script fast = Script.compile(edition.with(holding.settings), source);
    Script stepwise = Script.compile(Way.STEPWISE.of(edition.id()).with(holding.settings), source);
    List<Observation> expected =
        IntStream.range(0, Math.min(evaluations, Observation.VARIANTS))
            .mapToObj(variant -> Observation.of(stepwise, holding, variant))
            .toList();
    if (expected.stream().anyMatch(Observation::metLimit)) {
      cutShort++;
      return Optional.empty();
    }
    compared++;
    for (int i = 0; i < evaluations; i++) {
      // A script gets hot on one kind of data, and only then meets the others. It meets each
      // twice, because the first call through an entrance compiles it and the second runs that.
      int sinceHot = Math.max(0, i - Math.max(0, evaluations - 2 * Observation.VARIANTS));
      int variant = sinceHot % Observation.VARIANTS;
      List<String> wanted = expected.get(variant).events();
      List<String> got = eventsOf(fast, variant);
      if (!got.equals(wanted)) {
        int at = 0;
        while (at < Math.min(got.size(), wanted.size()) - 1 && got.get(at).equals(wanted.get(at))) {
          at++;
        }
        return Optional.of(
            "%s, evaluation %d, variant %d, event %d%n  stepwise: %s%n  fast:     %s"
                .formatted(edition, i, variant, at, wanted.get(at), got.get(at)));
      }
    }
    for (int variant = 0;
        evaluations != Observation.VARIANTS && variant < expected.size();
        variant++) {
      long cold = Observation.work(Script.compile(fast.edition(), source), holding, variant);
      long hot = Observation.work(fast, holding, variant);
      if (hot != cold) {
        return Optional.of(
            "%s, variant %d: work is %d cold and %d hot".formatted(edition, variant, cold, hot));
      }
    }
    return Optional.empty();
  }

  /** A crash is a difference like any other, so that its program too is shortened and shown. */
  private List<String> eventsOf(Script script, int variant) {
    try {
      return Observation.of(script, holding, variant).events();
    } catch (RuntimeException | LinkageError crash) {
      return List.of(crash + " at " + List.of(crash.getStackTrace()).stream().limit(4).toList());
    }
  }

  /** Drops each line that the ways still differ without. */
  private String shorten(Edition edition, String source, int evaluations) {
    List<String> lines = source.lines().toList();
    for (int i = lines.size() - 1; i >= 0; i--) {
      List<String> fewer = new ArrayList<>(lines);
      fewer.remove(i);
      String text = String.join("\n", fewer);
      if (Outcome.of(() -> Script.compile(edition, text)).failure().isEmpty()
          && difference(edition, text, evaluations).isPresent()) {
        lines = fewer;
      }
    }
    return String.join("\n", lines);
  }
}
