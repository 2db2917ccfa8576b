package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsTest {
  private static final Edition JS = Edition.of("es2025");

  private static <T> T as(String source, Class<T> type) {
    return Script.compile(JS, source).evaluate(Map.of("ints", new int[] {1, 2}), type);
  }

  private static @Nullable Object json(String source) {
    return Script.compile(JS, source).evaluateAsJson(Map.of());
  }

  @Test
  void aResultComesAsTheTypeAskedFor() {
    assertEquals(3, as("1 + 2", int.class));
    assertEquals(9007199254740991L, as("2 ** 53 - 1", long.class));
    assertEquals(Long.MAX_VALUE, as("2n ** 63n - 1n", Long.class));
    assertEquals(new BigDecimal("0.1"), as("0.1", BigDecimal.class));
    assertEquals(new BigDecimal("100"), as("100", BigDecimal.class));
    assertEquals(new BigDecimal("2e23"), as("2e23", BigDecimal.class));
    assertEquals("ab", as("'a' + 'b'", String.class));
    assertEquals(true, as("1 < 2", boolean.class));
    assertEquals(DayOfWeek.FRIDAY, as("'FRIDAY'", DayOfWeek.class));
    assertEquals(Instant.ofEpochMilli(5), as("new Date(5)", Instant.class));
    assertEquals(List.of(1.0, "a"), as("[1, 'a']", List.class));
    assertEquals(List.of(1, 2), as("ints", List.class));
    assertEquals(Map.of("a", true), as("({a: true})", Map.class));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      2.5       | int                  | 2.5, does not fit int
      2 ** 31   | int                  | 2147483648, does not fit int
      '3'       | int                  | "3", does not fit int
      2 ** 53   | long                 | 9007199254740992, does not fit long: from 2^53 on, a number may have been rounded
      2n ** 63n | long                 | 9223372036854775808n, does not fit long
      NaN       | java.math.BigDecimal | NaN, does not fit BigDecimal
      3         | java.lang.String     | 3, does not fit String
      null      | java.lang.String     | null, does not fit String
      undefined | java.lang.Object     | undefined, does not fit Object
      1         | boolean              | 1, does not fit boolean
      'a'       | java.util.List       | "a", does not fit List
      'bc'      | java.time.chrono.IsoEra | "bc", does not fit IsoEra, whose names are [BCE, CE]
      """)
  void whatDoesNotFitIsRefused(String source, Class<?> type, String message) {
    assertEquals(
        "The result, " + message,
        assertThrows(JsException.class, () -> as(source, type)).getMessage());
  }

  @Test
  void aListHasItsElementsTyped() {
    Script script = Script.compile(JS, "[1, x]");
    assertEquals(List.of(1, 2), script.evaluateAsList(Map.of("x", 2), int.class));
    assertEquals(
        "Element 1 of the result, 2.5, does not fit int",
        assertThrows(JsException.class, () -> script.evaluateAsList(Map.of("x", 2.5), int.class))
            .getMessage());
  }

  @Test
  void aJsonResultHoldsOnlyWhatJsonHas() {
    assertNull(json("undefined"));
    assertEquals(
        Arrays.asList(3, 0, 2.5, 3000000000L, BigInteger.TEN, null, null, null, null, 1, "s", true),
        json(
            "[3, -0, 2.5, 3e9, 10n, NaN, undefined, () => 1, Symbol(), Object(1), Object('s'),"
                + " Object(true)]"));
    assertEquals(
        Map.of("at", "1970-01-01T00:00:00.000Z", "own", "own!", "got", 1),
        json(
            "({gone: undefined, f() {}, at: new Date(0), own: {toJSON: key => key + '!'},"
                + " get got() { return 1 }})"));
    assertEquals(List.of(Map.of(), Map.of()), json("var a = {}; [a, a]"));
    assertThrows(JsException.class, () -> json("var a = []; a[0] = a"));
    assertEquals(
        "1970-01-01T00:00:00.000Z",
        Script.compile(Edition.of("es3"), "new Date(0)").evaluateAsJson(Map.of()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new Array(4e9)",
        "var a = []; for (var i = 0; i < 60; i++) a = [a, a]; a",
        "var a = []; for (var i = 0; i < 300; i++) a = [a]; a"
      })
  void aJsonResultCountsAgainstTheLimits(String source) {
    Script script = Script.compile(JS.with(Settings.DEFAULT.withLimit(Limit.WORK, 20_000)), source);
    assertThrows(LimitException.class, () -> script.evaluateAsJson(Map.of()));
  }
}
