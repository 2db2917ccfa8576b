package dev.esops.intl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cache of formatters, which no script may notice, and the limits. */
class CostsTest {
  private static final Edition JS =
      Edition.of("es2025").with(Settings.DEFAULT.withZone(ZoneOffset.UTC));

  private static long workOf(String source) {
    Script script = Script.compile(JS, source);
    long work =
        JS.observe(
            ops -> {
              script.run(ops);
              return ops.budget().work();
            });
    assertTrue(work > 1000, "no formatter was paid for");
    return work;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1..toLocaleString('fr-CH', {minimumIntegerDigits: '7'})",
        "1..toLocaleString(['fr-LU-u-nu-deva'], {get style() { return 'percent' }})",
        "new Intl.DateTimeFormat('fr-BE', {era: 'long'}).formatRange(0, 1e9)"
      })
  void workIsTheSameWhateverRanBefore(String source) {
    assertEquals(workOf(source), workOf(source));
  }

  @Test
  void aRealmPaysToBuildAFormatterOnce() {
    String loop =
        "for (let i = 0; i < %d; i++) { new Date(i).toLocaleString('de'); i.toLocaleString('de') }";
    assertTrue(workOf(loop.formatted(20)) < 2 * workOf(loop.formatted(1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          o.style = 'percent'
          Object.prototype.style = 'percent'
          Object.setPrototypeOf(o, {style: 'percent'})
          Object.defineProperty(o, 'style', {value: 'percent'})
          o = new Proxy(o, {get: (target, key) => key === 'style' ? 'percent' : undefined})
          """)
  void aChangeToTheOptionsIsSeen(String change) {
    String source =
        "var o = {}, before = 1..toLocaleString('en', o); %s; before + ' ' + 1..toLocaleString('en', o)";
    assertEquals("1 100%", Script.compile(JS, source.formatted(change)).evaluate());
  }

  @Test
  void optionsMayBeJavaData() {
    Script rule = Script.compile(JS, "1..toLocaleString(locales, options)");
    assertEquals(
        "100%",
        rule.evaluate(Map.of("locales", List.of("en"), "options", Map.of("style", "percent"))));
    assertEquals(
        "1,0",
        rule.evaluate(Map.of("locales", "de", "options", Map.of("minimumFractionDigits", 1))));
  }

  @Test
  void threadsShareFormatters() {
    Script rule =
        Script.compile(
            JS, "new Date(n * 1e9).toLocaleString('de') + ('é' + n).localeCompare('É5', 'de')");
    IntFunction<Object> answer = n -> rule.evaluate(Map.of("n", n));
    List<Object> alone = IntStream.range(0, 1000).mapToObj(answer).toList();
    assertEquals(alone, IntStream.range(0, 1000).parallel().mapToObj(answer).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          for (let i = 0; i < n; i++) new Date(0).toLocaleString('en', {timeZone: '+00:' + (10 + i)}) | 20
          for (let i = 0; i < n; i++) 1..toLocaleString() | 5000
          (1n << BigInt(n)).toLocaleString() | 20000
          Intl.NumberFormat().format('0.' + '1'.repeat(n)) | 5000
          Intl.getCanonicalLocales({length: n}) | 1000000
          Intl.getCanonicalLocales('en-x' + '-a'.repeat(n)) | 5000
          '\\u0301\\u0316'.repeat(n).localeCompare('a') | 1000
          new Intl.ListFormat().format(Array(n).fill('a')) | 5000
          new Intl.Segmenter('en', {granularity: 'word'}).segment('a'.repeat(n)) | 50000
          """)
  void workIsCharged(String source, int large) {
    Script script =
        Script.compile(JS.with(JS.settings().withLimit(Limit.WORK, 100_000)), source + "; 0");
    script.evaluate(Map.of("n", 2));
    LimitException passed =
        assertThrows(LimitException.class, () -> script.evaluate(Map.of("n", large)));
    assertEquals(Optional.of(Limit.WORK), passed.limit());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Array.from({length: n}, (x, i) => new Intl.NumberFormat('en', {unused: i}))",
        "Array.from({length: n}, () => new Intl.Segmenter().segment(text))",
        "new Intl.ListFormat().format(Array(n).fill(text))"
      })
  void memoryIsCharged(String source) {
    Script script =
        Script.compile(
            JS.with(JS.settings().withLimit(Limit.ALLOCATION, 300_000)), source + ".length");
    String text = "a".repeat(2000);
    script.evaluate(Map.of("n", 2, "text", text));
    LimitException passed =
        assertThrows(LimitException.class, () -> script.evaluate(Map.of("n", 100, "text", text)));
    assertEquals(Optional.of(Limit.ALLOCATION), passed.limit());
  }
}
