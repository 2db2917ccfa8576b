package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.Limit;
import dev.esops.Settings;
import dev.esops.UnsupportedException;
import dev.esops.common.Numbers;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NumbersTest {
  private final Numbers es1 = Numbers.of(Edition.of("es1"));
  private final Numbers es5 = Numbers.of(Edition.of("es5"));
  private final Numbers es2025 = Numbers.of(Edition.of("es2025"));

  @Test
  void formatsTheExactValue() {
    assertEquals("1.00", es2025.toFixed(1.005, 2));
    assertEquals("1.2e+3", es2025.toPrecision(1234, 2));
    assertEquals("1.234e+3", es2025.toExponential(1234));
    assertEquals("1.3e+0", es2025.toExponential(1.25, 1));
    assertEquals("-ff.8", es2025.toString(-255.5, 16));
    assertEquals("-Infinity", es2025.toString(Double.NEGATIVE_INFINITY, 2));
  }

  @Test
  void parsesAPrefix() {
    assertEquals(31, es2025.parseInt("0x1Fpx"));
    assertEquals(5, es2025.parseInt("1012", 2));
    assertEquals(Double.NaN, es2025.parseInt("1", 37));
    assertEquals(-0.0, es2025.parseFloat(" -0e"));
  }

  @Test
  void followsTheEdition() {
    assertEquals(8, es1.parseInt("010"));
    assertEquals(10, es5.parseInt("010"));
    assertEquals(Double.NaN, es1.parseFloat("\u00A01"));
    assertEquals(1, es5.parseFloat("\u00A01"));
    assertEquals("1." + "0".repeat(21), es2025.toFixed(1, 21));
    assertEquals("RangeError", assertThrows(JsException.class, () -> es5.toFixed(1, 21)).name());
    assertThrows(UnsupportedException.class, () -> es1.toFixed(1, 2));
  }

  @Test
  void servesManyThreadsAndNeverUsesUpALimit() {
    Numbers shared =
        Numbers.of(Edition.of("es2025").with(Settings.DEFAULT.withLimit(Limit.WORK, 1000)));
    assertTrue(
        IntStream.range(0, 5000)
            .parallel()
            .allMatch(i -> shared.toFixed(i + 0.25, 1).equals(i + ".3")));
  }
}
