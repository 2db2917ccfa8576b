package dev.esops.script.test262;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.esops.script.test262.Test262Runner.Result;
import dev.esops.script.test262.Test262Runner.Verdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
        Test262Runner runner = new Test262Runner(edition, checkout);
        tests.add(
            DynamicTest.dynamicTest(
                edition, () -> check(edition + ", listed", runner, inScope, false)));
        if (Boolean.getBoolean("test262.all")) {
          tests.add(
              DynamicTest.dynamicTest(
                  edition + ", all",
                  () -> check(edition + ", all", runner, runner.allPaths(), true)));
        }
      }
    }
    assertFalse(
        tests.isEmpty(), given + " is not test262 at one of the commits in docs/conformance.md");
    return tests;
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
