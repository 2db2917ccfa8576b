package dev.esops.testkit;

import static dev.esops.testkit.EditionAssertions.assertEditionsAgree;
import static dev.esops.testkit.EditionAssertions.assertEditionsDiffer;
import static dev.esops.testkit.EditionAssertions.assertSameValue;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Comparison;
import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.script.Script;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.opentest4j.AssertionFailedError;

class JUnitSupportTest {
  @EditionTest(since = "es3", until = "2019")
  void eachInvocationIsNamedForItsEdition(Edition edition, TestInfo test) {
    assertEquals(edition.id(), test.getDisplayName());
    assertTrue(
        Set.of("es3", "es5", "es2015", "es2016", "es2017", "es2018", "es2019")
            .contains(edition.id()));
  }

  @Test
  void filtersCombine() {
    assertEquals(
        "[es1, es2, es3, es5, es2015, es2016, es2017, es2018, es2019, es2020, es2021, es2022, es2023, es2024, es2025, es2026]",
        EditionTestExtension.select("", "").toString());
    assertEquals("[es3, es5]", EditionTestExtension.select("es3", "ES5.1").toString());
    assertEquals("[es5, es2015]", EditionTestExtension.select("es5", "", "..es6").toString());
    assertEquals("[es2025]", EditionTestExtension.select("es3", "", "es1", "es2025").toString());
    assertThrows(
        ExtensionConfigurationException.class, () -> EditionTestExtension.select("es5", "es3"));
    assertThrows(IllegalArgumentException.class, () -> EditionTestExtension.select("es4", ""));
  }

  @Test
  void assertionsPassAndHandBackTheOutcomes() {
    assertEquals(JsValue.TRUE, assertEditionsAgree("null >= 0").get());
    assertEquals("[1, [2]]", assertEditionsAgree("[1, [2]]", "es3", "es2025").toString());
    assertEquals(3, assertEditionsDiffer(ops -> ops.toNumber("0b11")).outcome("es2019").get());
  }

  @Test
  void aFailureShowsOutcomesSideBySideAndTheirSteps() {
    String message =
        assertThrows(
                AssertionError.class, () -> assertEditionsAgree("'0b11' == 3", "es5", "es2019"))
            .getMessage();
    assertTrue(
        message.startsWith("The editions differ:\n  es5     false\n  es2019  true\n"), message);
    assertTrue(message.contains("es2019 has the prefixes 0b and 0o"), message);
    assertTrue(message.contains("[11.9.3]") && message.contains("[7.2.14]"), message);
    assertTrue(
        assertThrows(AssertionError.class, () -> assertEditionsDiffer("1 + 1"))
            .getMessage()
            .startsWith("The editions agree"));
  }

  @Test
  void aFailureGroupsNeighboursAndNamesACauseThatIsNoStep() {
    assertEquals(
        """
        The editions differ:
          es3–es2015      undefined
          es2016, es2017  [function includes]

          es2015 → es2016, at line 1, column 1: [].includes
            es2016 has Array.prototype.includes, which es2015 lacks.
            es2016, Array.prototype.includes §22.1.3.11
        """,
        assertFails("The", () -> assertSameValue("[].includes", "es3..es2017")));
  }

  @Test
  void aRefusalOnEverySideIsNeitherAgreementNorDifference() {
    String unsupported = "(1).toLocaleString('de')";
    String runaway = "'x'.repeat(1e8)";
    for (String source : List.of(unsupported, runaway)) {
      assertFails(
          "No edition gave an answer", () -> assertEditionsAgree(source, "es2019", "es2025"));
      assertFails(
          "No edition gave an answer", () -> assertEditionsDiffer(source, "es2019", "es2025"));
      assertFalse(
          Comparison.of(
                  List.of(Edition.of("es2019"), Edition.of("es2025")),
                  ops -> Script.compile(ops.edition(), source).run(ops))
              .unanimous());
    }
  }

  @Test
  void theSameValueIsNeverAnError() {
    assertEquals(JsValue.TRUE, assertSameValue("'0x11' == 17"));
    assertFails("The editions differ", () -> assertSameValue("'0b11' == 3"));
    for (String mistake : List.of("'0b11' === = 3", "unbound == 3")) {
      assertTrue(assertEditionsAgree(mistake, "es3", "es2025").failure().isPresent());
      assertFails("No edition gave a value", () -> assertSameValue(mistake, "es3", "es2025"));
    }
  }

  @Test
  void aLongRunFailsWithItsDecidingStepsInOneScreenful() {
    String source =
        "var t = 0; for (var i = 0; i < 100; i++) t += i == 50 ? ('0b11' == 3) : Math.abs(i); t";
    String message = assertFails("The editions differ", () -> assertEditionsAgree(source));
    assertTrue(message.lines().count() <= 45, message);
    assertTrue(message.contains("Steps in es5:\n  '0b11' == 3  →  false"), message);
    assertTrue(message.contains("Steps in es2015:\n  '0b11' == 3  →  true"), message);
  }

  @Test
  void aFailedTestNamesItsEdition() {
    var invocation = new EditionTestExtension.Invocation(Edition.of("es5"));
    AssertionFailedError failure = new AssertionFailedError("wrong", 1, 2);
    AssertionFailedError named =
        assertThrows(
            AssertionFailedError.class,
            () -> invocation.handleTestExecutionException(null, failure));
    assertEquals("[es5] wrong", named.getMessage());
    assertEquals(1, named.getExpected().getValue());

    IllegalStateException crash = new IllegalStateException();
    assertThrows(
        IllegalStateException.class, () -> invocation.handleTestExecutionException(null, crash));
    assertEquals("under es5", crash.getSuppressed()[0].getMessage());
  }

  private static String assertFails(String verdict, Runnable assertion) {
    String message = assertThrows(AssertionError.class, assertion::run).getMessage();
    assertTrue(message.startsWith(verdict), message);
    return message;
  }
}
