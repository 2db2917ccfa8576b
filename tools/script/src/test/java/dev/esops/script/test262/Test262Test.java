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
  @TestFactory
  List<DynamicTest> everyCheckoutGiven() {
    Path given =
        Path.of(System.getProperty("maven.multiModuleProjectDirectory", ""))
            .resolve(System.getProperty("test262"));
    Pattern only = Pattern.compile(System.getProperty("test262.only", ""));
    List<DynamicTest> tests = new ArrayList<>();
    for (String edition : List.of("es5", "es2019", "es2025")) {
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
    if (Files.isDirectory(checkout.resolve("test/built-ins/Math/f16round"))) {
      return "es2025";
    }
    if (Files.isDirectory(checkout.resolve("test/built-ins/Object/fromEntries"))) {
      return "es2019";
    }
    return Files.isDirectory(checkout.resolve("test/suite")) ? "es5" : "";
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
