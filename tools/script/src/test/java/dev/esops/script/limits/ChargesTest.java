package dev.esops.script.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Edition;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An operation whose time grows with its operands must use up work in proportion. */
class ChargesTest {
  private static final Settings SETTINGS =
      Settings.DEFAULT.withLimit(Limit.WORK, 1_000_000).withLimit(Limit.ALLOCATION, Long.MAX_VALUE);

  /** {@code s} and {@code t} are equal, but not the same string. */
  private static final Map<String, String> LONG_STRINGS =
      Map.of("s", "1".repeat(150_000), "t", "1".repeat(150_000));

  private static final String LARGE_VALUES =
      """
      var o = new Object(), holes = new Array(), chain = o;
      o[s] = 1;
      function Link() {}
      for (var i = 0; i < 2000; i++) { Link.prototype = chain; chain = new Link(); }
      """;

  private static void assertCharged(Edition edition, String setUp, String operation) {
    Edition limited = edition.with(SETTINGS);
    String loop =
        LARGE_VALUES
            + setUp
            + "; for (i = 0; i < %d; i++) { "
            + operation.replace("%", "%%")
            + " }";
    Script.compile(limited, loop.formatted(1)).test(LONG_STRINGS);
    Script repeated = Script.compile(limited, loop.formatted(1000));
    LimitException passed =
        assertThrows(LimitException.class, () -> repeated.test(LONG_STRINGS), edition.id());
    assertEquals(Optional.of(Limit.WORK), passed.limit());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s == t",
        "s < t",
        "+s",
        "s == 1",
        "new String(s) == t",
        "o[t]",
        "o[t] = 1",
        "delete holes[t]",
        "chain.missing",
        "parseFloat(s)",
        "isNaN(s)",
        "s.indexOf('12')",
        "for (var n = 0; n < 8; n++) s.indexOf('2')",
        "Date.parse(s)",
        "eval(s)",
        "new Array(s, t).sort()",
        "for (var k in chain);"
      })
  void inEveryEdition(String operation) {
    Edition.all().forEach(edition -> assertCharged(edition, "", operation));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s === t",
        "switch (s) { case t: }",
        "Object.is(s, t)",
        "[s].includes(t)",
        "t in o",
        "o.hasOwnProperty(t)",
        "({[t]: 1})",
        "set.has(t)",
        "Symbol.for(t)",
        "s.startsWith(t)",
        "s.isWellFormed()",
        "s.normalize()",
        "s.bold()",
        "s.replaceAll('1', '')",
        "s.replace(/1/g, '')",
        "s.split(/1/)",
        "'a'.replace(/a/, s)",
        "RegExp.escape(s)",
        "String.raw({raw: s})",
        "chain instanceof Date",
        "Object.setPrototypeOf({}, chain)",
        "for (var k in holes);",
        "Object.keys(holes)",
        "({...holes})",
        "big * big",
        "big / (big >> 50000n)",
        "`${big}`",
        "big + big"
      })
  void inTheNewestEdition(String operation) {
    String setUp =
        "var set = new Set([s]), big = (1n << 100000n) - 1n; for (i = 0; i < 50000; i += 1000) holes[i] = 1";
    assertCharged(Edition.newest(), setUp, operation);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Date()", "date.toString()"})
  void writingADateCostsMoreThanACall(String writing) {
    Edition limited = Edition.newest().with(Settings.DEFAULT.withLimit(Limit.WORK, 15_000));
    String loop = "var date = new Date(); for (var i = 0; i < 1000; i++) ";

    assertEquals(0.0, Script.compile(limited, loop + "Date.UTC(1970, 0)").evaluate());
    assertThrows(LimitException.class, Script.compile(limited, loop + writing)::evaluate);
  }

  /** Few turns of the loop are allowed, but enough for it to be compiled. */
  @ParameterizedTest
  @ValueSource(strings = {"3e-324", "1e23", "4503599627370496.5", "12345678.12345678912"})
  void aShortNumeralThatIsHardToRoundCostsMore(String numeral) {
    Edition limited = Edition.newest().with(Settings.DEFAULT.withLimit(Limit.WORK, 300_000));
    for (String reading : List.of("+s", "s < 1", "Number(s)", "parseFloat(s)", "JSON.parse(s)")) {
      Script loop = Script.compile(limited, "for (var i = 0; i < 25000; i++) " + reading + "; 1");

      assertEquals(1.0, loop.evaluate(Map.of("s", "1.5")), reading);
      assertThrows(LimitException.class, () -> loop.evaluate(Map.of("s", numeral)), reading);
    }
  }

  /** If a table searched colliding keys one by one, each of these would take billions of steps. */
  @ParameterizedTest
  @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @ValueSource(
      strings = {
        "var o = {}; for (var k of strings) o[k] = 1; Object.keys(o).length",
        "new Set(strings).size",
        "new Set(numbers).size"
      })
  void collidingKeysStayFast(String source) {
    int bits = 17;
    List<String> strings = new ArrayList<>();
    List<Double> numbers = new ArrayList<>();
    for (long i = 0; i < 1 << bits; i++) {
      strings.add(Long.toBinaryString(i | 1 << bits).replace("0", "Aa").replace("1", "BB"));
      numbers.add(Double.longBitsToDouble((i + 1) << Integer.SIZE | (i + 1)));
    }
    assertEquals(
        (double) (1 << bits),
        Script.compile(Edition.newest(), source)
            .evaluate(Map.of("strings", strings, "numbers", numbers)));
  }
}
