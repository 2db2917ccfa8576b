package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Settings;
import dev.esops.UnsupportedException;
import dev.esops.script.Script;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected texts and orders are V8's, for en-US. */
class LocaleMethodsTest {
  private static final Edition JS =
      Edition.of("es2025").with(Settings.DEFAULT.withZone(ZoneId.of("Asia/Tokyo")));
  private static final int UNTIL_HOT = 2100;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1234567.8915.toLocaleString() | 1,234,567.892
          [1.0005, 0.0625, 0.0005, 0.00025, 999.9995, 5e-324].map(x => x.toLocaleString()).join(' ') | 1.001 0.063 0.001 0 1,000 0
          [-0, -0.0001, NaN, -NaN, Infinity, -Infinity].toLocaleString() | -0,-0,NaN,NaN,∞,-∞
          2e23.toLocaleString() | 200,000,000,000,000,000,000,000
          '' + Number.MAX_VALUE.toLocaleString().length | 411
          (-12345678901234567890123n).toLocaleString() | -12,345,678,901,234,567,890,123
          [1000, null, [2000n], 'x'].toLocaleString() | 1,000,,2,000,x
          new Float64Array([1234.5, -0]).toLocaleString() | 1,234.5,-0
          new Date('2024-01-31T15:04:05Z').toLocaleString() | 2/1/2024, 12:04:05 AM
          new Date('2024-01-31T15:04:05Z').toLocaleDateString() | 2/1/2024
          new Date('2024-01-31T03:00:00.999Z').toLocaleTimeString() | 12:00:00 PM
          new Date('1336-03-23T12:26:40Z').toLocaleString() | 3/23/1336, 9:45:39 PM
          new Date('-000001-01-01').toLocaleDateString() | 1/1/2
          new Date(8.64e15).toLocaleString() | 9/13/275760, 9:00:00 AM
          new Date(-8.64e15).toLocaleDateString() | 4/20/271822
          new Date(NaN).toLocaleTimeString() | Invalid Date
          'TITLE'.toLocaleLowerCase() + 'straße i'.toLocaleUpperCase() | titleSTRASSE I
          ['b', 'Z', 'a'].sort((x, y) => x.localeCompare(y)).join() | a,b,Z
          """)
  void withNoArgumentsTheyFollowEnUsWhateverTheJvmsLocale(String source, String expected) {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      Script script = Script.compile(JS, source);
      for (int run = 0; run < UNTIL_HOT; run++) {
        assertEquals(expected, script.evaluate());
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\t \n _ - , ; : ! ? . ' \" ( ) [ ] { } @ * / \\ & # % ` ^ + < = > | ~ $ € 0 10 9 a A b Z",
        "a\u00A0b a_b a-b a-c a.b a1 ab aB Ab AB abc",
        "cote Cote coté côte côté cotes",
        "e é è ĕ ê ě ë ẽ ė ę ē ẹ ef",
        "ad ae Ae äe æ Æ af o ö ø oe œ of ss SS ß st z þ",
        "d đ ð da fi ﬁ Fi fj l ł la l·la llb Łódź lz",
        "O'Brien O’Brien O'Connor Oak",
        "z α Α ά β Ω а Б е ё ж ия й Я 中 文"
      })
  void stringsAreInThisOrder(String ascending) {
    Script compare = Script.compile(JS, "x.localeCompare(y)");
    List<String> texts = List.of(ascending.split(" "));
    for (int i = 0; i < texts.size(); i++) {
      for (int j = 0; j < texts.size(); j++) {
        Map<String, ?> pair = Map.of("x", texts.get(i), "y", texts.get(j));
        assertEquals(Integer.signum(i - j), compare.evaluate(pair, int.class), pair.toString());
      }
    }
  }

  @Test
  void aSpaceCounts() {
    assertTrue(Script.compile(JS, "'de la'.localeCompare('dean') < 0").test(Map.of()));
  }

  @Test
  void onlyCanonicalEquivalentsAreEqual() {
    Script compare = Script.compile(JS, "x.localeCompare(y) === 0");
    assertTrue(compare.test(Map.of("x", "\u1EAD\u212B", "y", "a\u0302\u0323\u00C5")));
    for (String other : List.of("a\0", "a\u200B", "ａ", "a\uD840\uDC00", "a\uD800")) {
      assertEquals(false, compare.test(Map.of("x", "a", "y", other)), other);
    }
  }

  @Test
  void threadsDoNotDisturbEachOther() {
    Script script =
        Script.compile(
            JS, "[n + 0.5, new Date(n * 1e7)].toLocaleString() + ('é' + n).localeCompare('É5')");
    List<Map<String, Integer>> data =
        IntStream.range(0, 20_000).mapToObj(n -> Map.of("n", n)).toList();
    assertEquals(
        data.stream().map(script::evaluate).toList(),
        data.parallelStream().map(script::evaluate).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "var s = 'a'.repeat(n); (s + 'b').localeCompare(s + 'B') | 20000",
        "'\\0'.repeat(n).localeCompare('a') | 20000",
        "(1n << BigInt(n)).toLocaleString() | 60000",
        "new Array(n).fill(1e300).toLocaleString() | 100"
      })
  void longInputsAreCharged(String source, int large) {
    Script script = Script.compile(JS.with(JS.settings().withLimit(Limit.WORK, 10_000)), source);
    script.evaluate(Map.of("n", 10));
    assertThrows(LimitException.class, () -> script.evaluate(Map.of("n", large)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1..toLocaleString('de')", "1..toLocaleString()", "Intl"})
  void aRefusalNamesTheModule(String source) {
    Script script = Script.compile(JS.with(Settings.DEFAULT.withLocale(Locale.GERMANY)), source);
    String message = assertThrows(EsopsException.class, script::evaluate).getMessage();
    assertTrue(message.contains("add the module dev.esops:esops-intl"), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          es1 | new Date(0).toLocaleString(%s)
          es3 | new Date(0).toLocaleDateString(%s)
          es3 | new Date(0).toLocaleTimeString(void 0, %s)
          es3 | 1234.5.toLocaleString(%s)
          es3 | [1].toLocaleString(%s)
          es3 | 'I'.toLocaleLowerCase(%s)
          es3 | 'i'.toLocaleUpperCase(%s)
          es3 | 'a'.localeCompare('b', %s)
          es3 | 'a'.localeCompare('b', void 0, %s)
          es2019 | new Uint8Array(1).toLocaleString(%s)
          es2025 | 1n.toLocaleString(%s)
          """)
  void aLocaleOrOptionsAreRefused(String oldest, String call) {
    String given = call.replace("%s", "'tr'");
    Script caught = Script.compile(JS, "try { " + given + " } catch (e) {}");
    for (Script script : List.of(Script.compile(Edition.of(oldest), given), caught)) {
      String message = assertThrows(UnsupportedException.class, script::evaluate).getMessage();
      assertTrue(message.contains("cannot follow \"tr\". Leave them out for en-US"), message);
    }
    assertEquals(
        Script.compile(JS, call.replaceAll("(, )?(void 0, )?%s", "")).evaluate(),
        Script.compile(JS, call.replace("%s", "undefined")).evaluate());
  }
}
