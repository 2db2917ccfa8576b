package example;

import static dev.esops.testkit.EditionAssertions.assertEditionsDiffer;
import static dev.esops.testkit.EditionAssertions.assertSameValue;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.esops.Edition;
import dev.esops.testkit.EditionTest;
import org.junit.jupiter.api.Test;

class EditionsTest {
  @EditionTest(since = "es3")
  void nanIsNotItself(Edition edition) {
    assertFalse(edition.strictlyEqual(Double.NaN, Double.NaN));
  }

  @Test
  void onlySomeStringsAreSafeToConvert() {
    assertSameValue("'0x11' == 17");
    assertEditionsDiffer(ops -> ops.toNumber("0b11"), "es5", "es2019");
  }
}
