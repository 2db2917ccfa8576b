package dev.esops.script.test262;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.esops.script.test262.Test262Runner.Result;
import dev.esops.script.test262.Test262Runner.Verdict;
import dev.esops.script.ways.Way;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs with {@code -Dtest262=DIR}; see docs/conformance.md. */
@EnabledIfSystemProperty(named = "test262", matches = ".+")
class Test262Test {
  /** For each edition, oldest first, a folder that is in its checkout and in no older one. */
  private static final List<Map.Entry<String, String>> NEW_FOLDERS =
      List.of(
          Map.entry("es5", "suite"),
          Map.entry("es2015", "built-ins"),
          Map.entry("es2016", "built-ins/Array/prototype/copyWithin"),
          Map.entry("es2017", "built-ins/Atomics"),
          Map.entry("es2018", "built-ins/AsyncGeneratorFunction"),
          Map.entry("es2019", "built-ins/Object/fromEntries"),
          Map.entry("es2020", "built-ins/FinalizationRegistry"),
          Map.entry("es2021", "built-ins/Array/prototype/at"),
          Map.entry("es2022", "built-ins/Object/hasOwn"),
          Map.entry("es2023", "built-ins/Array/prototype/with"),
          Map.entry("es2024", "built-ins/Iterator"),
          Map.entry("es2025", "built-ins/Math/f16round"),
          Map.entry("es2026", "built-ins/Map/prototype/getOrInsert"));

  @TestFactory
  List<DynamicTest> everyCheckoutGiven() {
    Path given =
        Path.of(System.getProperty("maven.multiModuleProjectDirectory", ""))
            .resolve(System.getProperty("test262"));
    Pattern only = Pattern.compile(System.getProperty("test262.only", ""));
    List<DynamicTest> tests = new ArrayList<>();
    for (String edition : NEW_FOLDERS.stream().map(Map.Entry::getKey).toList()) {
      Path checkout = Files.isDirectory(given.resolve(edition)) ? given.resolve(edition) : given;
      for (Way way : Way.values()) {
        String name = way.name().toLowerCase(Locale.ROOT);
        if (edition.equals(editionOf(checkout))
            && name.equals(System.getProperty("test262.way", name))) {
          String title = edition + ", " + name;
          Test262Runner runner = new Test262Runner(edition, way, checkout);
          List<String> paths = runner.allPaths().stream().filter(only.asPredicate()).toList();
          if (!paths.isEmpty()) {
            tests.add(DynamicTest.dynamicTest(title, () -> check(title, runner, paths)));
          }
        }
      }
    }
    assertFalse(
        tests.isEmpty(),
        given
            + " is not test262 at one of the commits in docs/conformance.md, or test262.way is"
            + " neither fast nor stepwise, or test262.only matches no path");
    return tests;
  }

  /** Tells the checkouts apart by a folder that is new in each; empty for anything else. */
  private static String editionOf(Path checkout) {
    return NEW_FOLDERS.stream()
        .filter(entry -> Files.isDirectory(checkout.resolve("test").resolve(entry.getValue())))
        .map(Map.Entry::getKey)
        .reduce("", (older, newer) -> newer);
  }

  private static void check(String title, Test262Runner runner, List<String> paths) {
    Set<String> exceptions = runner.exceptions();
    Map<LeftOut, Integer> leftOut = new EnumMap<>(LeftOut.class);
    List<String> surprises = new ArrayList<>();
    int passed = 0;
    int excepted = 0;
    for (Result result : paths.parallelStream().map(runner::run).toList()) {
      Optional<LeftOut> reason =
          result.verdict() == Verdict.UNSUPPORTED
              ? LeftOut.covering(result.reason())
              : Optional.empty();
      boolean listed = exceptions.contains(result.path());
      if (listed && result.verdict() == Verdict.FAILED) {
        excepted++;
      } else if (listed) {
        surprises.add(result.path() + "  is listed as an exception, but does not fail");
      } else if (result.verdict() == Verdict.PASSED) {
        passed++;
      } else if (reason.isPresent()) {
        leftOut.merge(reason.get(), 1, Integer::sum);
      } else {
        surprises.add(result.path() + "  " + result.reason());
      }
    }
    System.out.printf(
        "test262 %s: %d files, %d passed, %d left out, %d excepted, %d wrong%n",
        title,
        paths.size(),
        passed,
        leftOut.values().stream().mapToInt(count -> count).sum(),
        excepted,
        surprises.size());
    leftOut.forEach((reason, count) -> System.out.printf("%8d need %s%n", count, reason));
    assertEquals("", String.join("\n", surprises));
  }
}
