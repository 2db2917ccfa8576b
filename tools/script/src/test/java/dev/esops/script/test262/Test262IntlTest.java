package dev.esops.script.test262;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * The files about ECMA-402. The build of tools/intl runs it with {@code -Dintl402=DIR}, as only
 * there is Intl on the class path; see docs/conformance.md.
 */
@EnabledIfSystemProperty(named = "test262.intl", matches = ".+")
class Test262IntlTest {
  @TestFactory
  List<DynamicTest> theCheckoutOfEs2025() {
    return Test262Test.testsOf(
        Checkout.in(System.getProperty("test262.intl"), Checkout.Suite.INTL).stream()
            .filter(checkout -> checkout.id.equals("es2025"))
            .toList());
  }
}
