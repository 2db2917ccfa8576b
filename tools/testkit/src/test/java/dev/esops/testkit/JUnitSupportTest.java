package dev.esops.testkit;

import static dev.esops.testkit.EditionAssertions.assertEditionsAgree;
import static dev.esops.testkit.EditionAssertions.assertEditionsDiffer;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsValue;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

class JUnitSupportTest {
  @EditionTest(since = "es3", until = "2019")
  void eachInvocationIsNamedForItsEdition(Edition edition, TestInfo test) {
    assertEquals(edition.id(), test.getDisplayName());
    assertTrue(Set.of("es3", "es5", "es2019").contains(edition.id()));
  }

  @Test
  void filtersCombine() {
    assertEquals("[es1, es3, es5, es2019, es2025]", EditionTestExtension.select("", "").toString());
    assertEquals("[es3, es5]", EditionTestExtension.select("es3", "ES5.1").toString());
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
    assertTrue(message.contains("[11.9.3]") && message.contains("[7.2.14]"), message);
    assertTrue(
        assertThrows(AssertionError.class, () -> assertEditionsDiffer("1 + 1"))
            .getMessage()
            .startsWith("The editions agree"));
  }
}
