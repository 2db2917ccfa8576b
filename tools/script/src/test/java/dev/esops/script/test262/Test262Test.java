package dev.esops.script.test262;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.esops.script.test262.Test262Runner.Result;
import dev.esops.script.test262.Test262Runner.Verdict;
import dev.esops.script.ways.Way;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs with {@code -Dtest262=DIR}; see docs/conformance.md. */
@EnabledIfSystemProperty(named = "test262", matches = ".+")
class Test262Test {
  @TestFactory
  List<DynamicTest> everyCheckoutGiven() {
    return testsOf(Checkout.given());
  }

  static List<DynamicTest> testsOf(List<Checkout> checkouts) {
    List<DynamicTest> tests = new ArrayList<>();
    for (Checkout checkout : checkouts) {
      List<String> paths = checkout.paths();
      for (Way way : Way.values()) {
        String name = way.name().toLowerCase(Locale.ROOT);
        if (!paths.isEmpty() && name.equals(System.getProperty("test262.way", name))) {
          tests.add(
              DynamicTest.dynamicTest(
                  checkout.id + ", " + name, () -> check(checkout, way, paths)));
        }
      }
    }
    assertFalse(
        tests.isEmpty(),
        "test262.way is neither fast nor stepwise, or test262.only matches no path");
    return tests;
  }

  private static void check(Checkout checkout, Way way, List<String> paths) {
    Test262Runner runner = new Test262Runner(checkout, way);
    Set<String> exceptions = checkout.exceptions();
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
        "test262 %s, %s: %d files, %d passed, %d left out, %d excepted, %d wrong%n",
        checkout.id,
        way.name().toLowerCase(Locale.ROOT),
        paths.size(),
        passed,
        leftOut.values().stream().mapToInt(count -> count).sum(),
        excepted,
        surprises.size());
    leftOut.forEach((reason, count) -> System.out.printf("%8d need %s%n", count, reason));
    assertEquals("", String.join("\n", surprises));
  }
}
