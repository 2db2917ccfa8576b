package dev.esops.script.test262;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.esops.script.test262.Test262Runner.Result;
import dev.esops.script.test262.Test262Runner.Verdict;
import dev.esops.script.ways.Way;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
    List<DynamicTest> tests = new ArrayList<>();
    for (String edition : List.of("es5", "es2019", "es2025")) {
      Path checkout = Files.isDirectory(given.resolve(edition)) ? given.resolve(edition) : given;
      List<String> inScope = Test262Runner.listed(edition);
      if (inScope.stream().allMatch(path -> Files.exists(checkout.resolve(path)))) {
        for (Way way : Way.values()) {
          String name = way.name().toLowerCase(Locale.ROOT);
          if (name.equals(System.getProperty("test262.way", name))) {
            tests.addAll(
                testsOf(edition + ", " + name, new Test262Runner(edition, way, checkout), inScope));
          }
        }
      }
    }
    assertFalse(
        tests.isEmpty(),
        given
            + " is not test262 at one of the commits in docs/conformance.md, or test262.way is neither fast nor stepwise");
    return tests;
  }

  private static List<DynamicTest> testsOf(
      String title, Test262Runner runner, List<String> inScope) {
    DynamicTest listed =
        DynamicTest.dynamicTest(title, () -> check(title + ", listed", runner, inScope, false));
    DynamicTest all =
        DynamicTest.dynamicTest(
            title + ", all", () -> check(title + ", all", runner, runner.allPaths(), true));
    return Boolean.getBoolean("test262.all") ? List.of(listed, all) : List.of(listed);
  }

  private static void check(
      String title, Test262Runner runner, List<String> paths, boolean mayBeUnsupported) {
    Set<String> exceptions = runner.exceptions();
    List<Result> results = paths.parallelStream().map(runner::run).toList();
    System.out.println(
        "test262 "
            + title
            + ": "
            + paths.size()
            + " files, "
            + results.stream()
                .collect(
                    Collectors.groupingBy(Result::verdict, TreeMap::new, Collectors.counting())));
    List<String> surprises = new ArrayList<>();
    for (Result result : results) {
      boolean fine =
          result.verdict() == Verdict.PASSED
              || (mayBeUnsupported && result.verdict() == Verdict.UNSUPPORTED);
      if (fine == exceptions.contains(result.path())) {
        surprises.add(
            result.path()
                + "  "
                + (fine ? "is listed as an exception, but does not fail" : result.reason()));
      }
    }
    assertEquals("", String.join("\n", surprises));
  }
}
