package dev.esops.intl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.Settings;
import dev.esops.UnsupportedException;
import dev.esops.script.Script;
import dev.esops.spi.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What scripts get from Intl. test262 has the corners; see docs/conformance.md. */
class AnswersTest {
  private static final Settings IN_UTC = Settings.DEFAULT.withZone(ZoneOffset.UTC);
  private static final Edition JS = Edition.of("es2025").with(IN_UTC);
  private static final Edition STEPWISE =
      Edition.of(new Dialect("unchanged", "es2025") {}).with(IN_UTC);

  private static String run(Edition edition, String source) {
    return String.valueOf(Script.compile(edition, source).evaluate());
  }

  @TestFactory
  Stream<DynamicTest> bothWaysGiveNodesAnswers() throws IOException {
    List<String> lines =
        Files.readAllLines(Path.of("src/test/resources/answers.txt")).stream()
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList();
    return IntStream.range(0, lines.size() / 2)
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    lines.get(2 * i),
                    () -> bothWaysGive(lines.get(2 * i), lines.get(2 * i + 1).substring(2))));
  }

  /** Node 20 lacks these, follows an older text, or has a slip. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          new Intl.DurationFormat('en', {style: 'long'}).format({days: 1, minutes: 2}) | 1 day, 2 minutes
          new Intl.DurationFormat('en', {style: 'digital'}).format({days: 1, seconds: 3, milliseconds: 50}) | 1 day, 0:00:03.05
          new Intl.DurationFormat('en', {style: 'digital'}).format({minutes: -5}) | -0:05:00
          new Intl.DurationFormat('fi', {style: 'digital'}).format({hours: 1, minutes: 2}) | 1.02.00
          2..toLocaleString('tr', {style: 'currency', currency: 'TRY', currencyDisplay: 'name'}) | 2,00 Türk lirası
          2..toLocaleString('en-BE', {style: 'currency', currency: 'USD', currencyDisplay: 'name'}) | 2,00 US dollars
          new Intl.DisplayNames('de', {type: 'region'}).of('jp') | Japan
          new Date(0).toLocaleTimeString('en-US', {hour12: false}) | 00:00:00
          new Date(0).toLocaleTimeString('en-GB', {hour12: true}) | 12:00:00 am
          new Date(0).toLocaleTimeString('en-GB', {timeZone: '+2330', timeZoneName: 'short'}) | 23:30:00 GMT+23:30
          new Intl.DateTimeFormat('en', {timeZone: 'Asia/Calcutta'}).resolvedOptions().timeZone | Asia/Kolkata
          new Intl.RelativeTimeFormat('en', {numeric: 'auto'}).format(0.999, 'day') | in 0.999 days
          '' + new Intl.Locale('en-' + Array.from({length: 40}, (x, i) => 10000 + i).join('-')).baseName.length | 242
          """)
  void bothWaysGive(String source, String expected) {
    assertEquals(expected, run(JS, source), source);
    assertEquals(expected, run(STEPWISE, source), source);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (1).toLocaleString('en_US') | RangeError: A locale must be a language tag such as en-US, not "en_US"
          (1).toLocaleString([1]) | TypeError: A locale must be a string or an object, not 1
          (1).toLocaleString('en', null) | TypeError: The options must be an object, not null
          (1).toLocaleString('en', {style: 'currency'}) | TypeError: The style currency needs the option currency
          (1).toLocaleString('en', {style: 'money'}) | RangeError: The option style must be one of decimal, percent, currency, unit, not "money"
          (1).toLocaleString('en', {minimumFractionDigits: 3, maximumFractionDigits: 2}) | RangeError: The option maximumFractionDigits must be from 3 to 100, not 2
          new Date(0).toLocaleString('en', {timeZone: 'PST'}) | RangeError: The option timeZone must be a name such as Europe/Paris
          new Date(0).toLocaleDateString('en', {timeStyle: 'long'}) | TypeError: toLocaleDateString cannot take the option timeStyle
          new Date(0).toLocaleString('en', {dateStyle: 'long', day: 'numeric'}) | TypeError: The option day cannot go with dateStyle or timeStyle
          new Date(-1e15).toLocaleString('en-u-ca-islamic') | RangeError: The calendar islamic covers the years 624 to 9999, not -29719
          new Intl.DateTimeFormat().format('2024-01-31') | RangeError: format needs a valid date or time value, not NaN
          new Intl.DurationFormat().format({hours: 1, minutes: -1}) | RangeError: The units of a duration must all have the same sign
          new Intl.ListFormat().format([1]) | TypeError: A list to format must hold only strings, not 1
          Intl.PluralRules() | TypeError: PluralRules must be called with new
          Intl.Collator.prototype.resolvedOptions.call(Intl.NumberFormat()) | TypeError: Intl.Collator.prototype.resolvedOptions does not work on
          """)
  void anErrorNamesItsCause(String source, String start) {
    String error = assertThrows(JsException.class, () -> run(JS, source)).summary();
    assertTrue(error.startsWith(start), error);
  }

  @ParameterizedTest
  @CsvSource({
    "Intl, es3, es5",
    "Intl.getCanonicalLocales, es2015, es2016",
    "Intl.PluralRules, es2017, es2018",
    "Intl.Locale, es2019, es2020",
    "Intl.RelativeTimeFormat, es2019, es2020",
    "Intl.ListFormat, es2020, es2021",
    "Intl.DisplayNames, es2020, es2021",
    "Intl.Segmenter, es2021, es2022",
    "Intl.NumberFormat.prototype.formatRange, es2022, es2023",
    "Intl.DurationFormat, es2024, es2025"
  })
  void aMemberAppearsInTheEditionOfItsYear(String path, String before, String first) {
    assertEquals("undefined", run(Edition.of(before), "typeof " + path));
    assertNotEquals("undefined", run(Edition.of(first), "typeof " + path));
    String error =
        assertThrows(JsException.class, () -> run(Edition.of(before), path + "()")).summary();
    assertTrue(error.contains(first.toUpperCase(Locale.ROOT) + " added it"), error);
  }

  @Test
  void newNamesTheEditionOfALaterConstructor() {
    assertEquals(
        "TypeError: Intl.Segmenter is not a constructor in es2021; ES2022 added it",
        assertThrows(JsException.class, () -> run(Edition.of("es2021"), "new Intl.Segmenter()"))
            .summary());
  }

  @Test
  void es5HasTheFirstThreeConstructors() {
    assertEquals(
        "1.234,5 1.1.1970 -1",
        run(
            Edition.of("es5").with(IN_UTC),
            "[Intl.NumberFormat(['de'], {}).format(1234.5), new Intl.DateTimeFormat('de').format(0), Intl.Collator().compare('a', 'B')].join(' ')"));
  }

  @Test
  void anOlderEditionFollowsOnlyTheSettings() {
    Edition es3 = Edition.of("es3").with(IN_UTC.withLocale(Locale.GERMANY));
    assertEquals("1.234,5", run(es3, "[1234.5].toLocaleString()"));
    String refusal =
        assertThrows(UnsupportedException.class, () -> run(es3, "1..toLocaleString('fr')"))
            .getMessage();
    assertTrue(refusal.contains("Leave them out for de-DE, or use es5 or later"), refusal);
  }
}
