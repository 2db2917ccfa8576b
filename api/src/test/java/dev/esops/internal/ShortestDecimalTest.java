package dev.esops.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortestDecimalTest {
  @ParameterizedTest
  @CsvSource({
    "2e23, 2e+23",
    "4.9e-324, 5e-324",
    "1e-323, 1e-323",
    "1e21, 1e+21",
    "1e20, 100000000000000000000",
    "1e-6, 0.000001",
    "1e-7, 1e-7",
    "-1.5e-7, -1.5e-7",
    "-0.0, 0",
    "2147483648, 2147483648",
    "123.456, 123.456",
    "NaN, NaN",
    "-Infinity, -Infinity",
    "1.7976931348623157e308, 1.7976931348623157e+308"
  })
  void laysOutAsJavaScriptDoes(double value, String text) {
    assertEquals(text, ShortestDecimal.toString(value));
  }

  @Test
  void isRightAtEveryPowerOfTwoAndItsNeighbours() {
    for (int exponent = -1073; exponent <= 1023; exponent++) {
      double power = Math.scalb(1.0, exponent);
      check(Math.nextDown(power));
      check(power);
      check(Math.nextUp(power));
    }
  }

  @Test
  void isRightAtEveryPowerOfTenAndItsNeighbours() {
    for (int exponent = -322; exponent <= 308; exponent++) {
      double power = Double.parseDouble("1e" + exponent);
      check(Math.nextDown(power));
      check(power);
      check(Math.nextUp(power));
    }
  }

  @Property(seed = "262", tries = 300)
  void isRightForAnyBits(@ForAll long seed) {
    new SplittableRandom(seed)
        .longs(30, 1, 0x7FF0_0000_0000_0000L)
        .forEach(bits -> check(Double.longBitsToDouble(bits)));
  }

  @Property(seed = "262", tries = 300)
  void isRightForShortDecimals(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = 0; i < 30; i++) {
      check(Double.parseDouble(random.nextInt(1, 100_000) + "e" + random.nextInt(-323, 303)));
    }
  }

  @Property(seed = "262", tries = 300)
  void isRightForEverydayDecimalsAndTheirNeighbours(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (long bound = 10; bound < 1e17; bound *= 10) {
      double value = Double.parseDouble(random.nextLong(1, bound) + "e-" + random.nextInt(6));
      check(value);
      check(Math.nextUp(value));
    }
  }

  private static String laidOut(BigDecimal decimal) {
    int exponent = decimal.precision() - decimal.scale() - 1;
    return exponent >= -6 && exponent < 21
        ? decimal.toPlainString()
        : decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString()
            + (exponent < 0 ? "e" : "e+")
            + exponent;
  }

  /** The oracle tries each length in turn, nearest first. */
  private static void check(double value) {
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      for (RoundingMode mode :
          List.of(RoundingMode.HALF_EVEN, RoundingMode.DOWN, RoundingMode.UP)) {
        BigDecimal candidate = exact.round(new MathContext(digits, mode)).stripTrailingZeros();
        if (Double.parseDouble(candidate.toString()) == value) {
          assertEquals(
              new ShortestDecimal(candidate.unscaledValue().longValueExact(), -candidate.scale()),
              ShortestDecimal.of(value));
          assertEquals("-" + laidOut(candidate), ShortestDecimal.toString(-value));
          return;
        }
      }
    }
  }
}
