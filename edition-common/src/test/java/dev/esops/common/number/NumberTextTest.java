package dev.esops.common.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.internal.ShortestDecimal;
import java.math.BigDecimal;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
  @ParameterizedTest
  @CsvSource({
    "1.005, 2, 1.00",
    "2.5, 0, 3",
    "-2.5, 0, -3",
    "-0.0001, 2, -0.00",
    "-0.0, 1, 0.0",
    "1000000000000000128, 0, 1000000000000000128"
  })
  void fixedRoundsTheExactValue(double value, int digits, String text) {
    assertEquals(text, NumberText.fixed(value, digits));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 3, 0.00",
    "99.99, 3, 100",
    "999.9, 3, 1.00e+3",
    "0.000001, 2, 0.0000010",
    "1e-7, 1, 1e-7",
    "-25, 1, -3e+1"
  })
  void precisionPadsAndSwitchesToAnExponent(double value, int digits, String text) {
    assertEquals(text, NumberText.precision(value, digits));
  }

  @Test
  void exponentialIsShortestUnlessToldOtherwise() {
    assertEquals("1.2345e+2", NumberText.exponential(123.45));
    assertEquals("0e+0", NumberText.exponential(0));
    assertEquals("4.94e-324", NumberText.exponential(Double.MIN_VALUE, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "-255, 16, -ff",
    "0.5, 2, 0.1",
    "0.1, 16, 0.1999999999999a",
    "0.3333333333333333, 3, 0.1",
    "18446744073709551616, 16, 10000000000000000",
    "35.5, 36, z.i"
  })
  void radixGivesTheFewestDigits(double value, int radix, String text) {
    assertEquals(text, NumberText.radix(value, radix));
  }

  @Property(seed = "262", tries = 500)
  void radixTenAgreesWithTheShortestDecimal(@ForAll long seed) {
    double value =
        Double.longBitsToDouble(new SplittableRandom(seed).nextLong(1, 0x7FF0_0000_0000_0000L));
    assertEquals(
        new BigDecimal(ShortestDecimal.toString(value)).toPlainString(),
        NumberText.radix(value, 10));
  }

  @Test
  void oneMultiplicationGivesTheExactDigitsOrDeclines() {
    Random random = new Random(7);
    int answered = 0;
    for (int i = 0; i < 50_000; i++) {
      // Short decimals, many of which lie just beside a tie.
      double value = (random.nextLong() >> random.nextInt(64)) / Math.pow(10, random.nextInt(12));
      int digits = random.nextInt(18);
      String quick = NumberText.quickFixed(value, digits);
      if (quick != null) {
        assertEquals(NumberText.fixed(value, digits), quick);
        answered++;
      }
    }
    assertTrue(answered > 10_000);
  }
}
