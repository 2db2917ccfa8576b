package dev.esops.common;

import static dev.esops.common.NumericGrammar.ASCII;
import static dev.esops.common.NumericGrammar.BINARY_AND_OCTAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.esops.Settings;
import dev.esops.spi.Budget;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumericGrammarTest {
  @ParameterizedTest
  @CsvSource({
    "'', 0",
    "' 12 ', 12",
    "-0, -0.0",
    "+.5, 0.5",
    "5., 5",
    "5.e1, 50",
    "1E-2, 0.01",
    "010, 10",
    "-Infinity, -Infinity",
    "0XfF, 255",
    "1e99999999999, Infinity",
    "9007199254740993, 9007199254740992",
    "0.1, 0.1",
    "123456789.123456, 123456789.123456",
    "0x20000000000001, 9007199254740992",
    "0x200000000000010000001, 2.417851639229259e24"
  })
  void readsWhatEveryEditionReads(String text, double value) {
    for (NumericGrammar grammar : NumericGrammar.values()) {
      assertEquals(value, grammar.parse(text));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".",
        "+",
        "-.",
        "e1",
        ".e1",
        "1e",
        "1e+",
        "1d",
        "1f",
        "0x",
        "-0x1",
        "0x1p3",
        "0xg",
        "1_0",
        "1n",
        "infinity",
        "Infinity1",
        "NaN",
        "1 2",
        "1..",
        "1.2.3",
        "--1",
        "\u0661",
        "0b2",
        "0o8"
      })
  void refusesWhatOnlyJavaOrNobodyReads(String text) {
    for (NumericGrammar grammar : NumericGrammar.values()) {
      assertEquals(Double.NaN, grammar.parse(text));
    }
  }

  @Test
  void grammarsDifferInSpacesAndPrefixes() {
    assertEquals("[NaN, 1.0, 1.0, 1.0, 1.0]", inEach("\u00a01\u2028"));
    assertEquals("[NaN, NaN, 1.0, 1.0, 1.0]", inEach("\ufeff1"));
    assertEquals("[NaN, NaN, 1.0, NaN, 1.0]", inEach("\u180e1"));
    assertEquals("[NaN, NaN, NaN, 3.0, 3.0]", inEach("0b11"));
  }

  @Test
  void theLastOfAMillionDigitsStillDecidesATie() {
    String tie = "9007199254740993." + "0".repeat(1_000_000);
    assertEquals(9007199254740992.0, ASCII.parse(tie));
    assertEquals(9007199254740994.0, ASCII.parse(tie + "1"));
    assertEquals(Double.POSITIVE_INFINITY, ASCII.parse("0x" + "f".repeat(1_000_000)));
    assertEquals(1, ASCII.parse("0x" + "0".repeat(1_000_000) + "1"));
  }

  @Property(seed = "262", tries = 300)
  void agreesWithJavaOnPlainDecimals(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int length = 1; length < 25; length++) {
      StringBuilder text = new StringBuilder();
      random.ints(length, 0, 10).forEach(text::append);
      text.insert(random.nextInt(length + 1), random.nextBoolean() ? "." : "")
          .insert(0, random.nextBoolean() ? "-" : "");
      assertEquals(
          Double.parseDouble(text.toString()), ASCII.parse(text.toString()), text.toString());
    }
  }

  @Property(seed = "262", tries = 300)
  void agreesWithJavaAtEveryExponentAndAroundTies(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int digits = 1; digits <= 20; digits++) {
      double any = Double.longBitsToDouble(random.nextLong(0x7FE0_0000_0000_0000L));
      for (double below : new double[] {any, (double) random.nextLong(1L << 50, 1L << 60) / 8}) {
        BigDecimal tie =
            new BigDecimal(below).add(new BigDecimal(Math.nextUp(below))).divide(new BigDecimal(2));
        for (RoundingMode mode : List.of(RoundingMode.DOWN, RoundingMode.UP)) {
          String text = tie.round(new MathContext(digits, mode)).toString();
          assertEquals(Double.parseDouble(text), ASCII.parse(text), text);
        }
      }
    }
  }

  @Property(seed = "262", tries = 10)
  void readsLongIntegersAsJavaDoes(@ForAll long seed) {
    BigInteger integer = new BigInteger(30_000, new Random(seed)).shiftLeft((int) (seed & 4095));
    Budget budget = new Budget(Settings.DEFAULT);
    assertEquals(integer, BINARY_AND_OCTAL.parseInteger(integer.toString(), budget));
    assertEquals(integer, BINARY_AND_OCTAL.parseInteger("0x" + integer.toString(16), budget));
  }

  @Property(seed = "262", tries = 300)
  void theShortcutAgreesWithTheGrammar(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String alphabet = "00112233445566778899..--+ exIb\u00a0\u0085:/";
    for (int i = 0; i < 100; i++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(7), 0, alphabet.length())
          .forEach(at -> text.append(alphabet.charAt(at)));
      assertEquals(
          BINARY_AND_OCTAL.parseByGrammar(text.toString()),
          BINARY_AND_OCTAL.parse(text.toString()),
          text.toString());
    }
  }

  @Test
  void readsALeadingDecimalAndWholeIntegers() {
    assertEquals(-1.5, ASCII.parseLeadingDecimal(" -1.5e+px"));
    assertEquals(Double.NaN, ASCII.parseLeadingDecimal(" "));
    Budget budget = new Budget(Settings.DEFAULT);
    assertEquals(BigInteger.valueOf(-12), BINARY_AND_OCTAL.parseInteger(" -012 ", budget));
    assertEquals(BigInteger.valueOf(15), BINARY_AND_OCTAL.parseInteger("0o17", budget));
    assertNull(BINARY_AND_OCTAL.parseInteger("1.0", budget));
    assertNull(BINARY_AND_OCTAL.parseInteger("-", budget));
  }

  private static String inEach(String text) {
    return Arrays.stream(NumericGrammar.values())
        .map(grammar -> grammar.parse(text))
        .toList()
        .toString();
  }
}
