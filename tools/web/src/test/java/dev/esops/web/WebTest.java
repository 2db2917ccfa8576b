package dev.esops.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebTest {
  private static final Path FILES = Path.of("src/test/resources/dev/esops/web");

  private final StringWriter logged = new StringWriter();
  private final Settings settings =
      Settings.DEFAULT
          .withGlobals(Web.globals(logged))
          .withClock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));

  static Stream<String[]> answers() throws IOException {
    return Files.readAllLines(FILES.resolve("answers.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"));
  }

  @ParameterizedTest
  @MethodSource("answers")
  void answersAsOtherHostsDoBothWays(String source, String expected) throws IOException {
    String script =
        Files.readString(FILES.resolve("helpers.js"))
            + "Promise.resolve("
            + source
            + ").then(JSON.stringify)";
    assertEquals(expected, evaluate(settings, script));
    assertEquals(expected, evaluate(settings.withListener((id, trace) -> {}), script));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
      console.log('a', 1n, -0, ['b'], {c: null})          ¦ a 1n -0 ["b"] {c: null}
      console.log('%s: %d%% of %f%c, %o %s', 'x', '7.5', '1.5kg', 'red', 'q') ¦ x: 7% of 1.5, "q" %s
      console.log('100%%'); console.log('%s', 1, 2)       ¦ 100%%/1 2
      console.log(Array(12).fill(0))                      ¦ [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      console.assert(1, 'a'); console.assert(0, '%d', 2)  ¦ Assertion failed: 2
      console.count(); console.count(); console.countReset(); console.count() ¦ default: 1/default: 2/default: 1
      console.group('g'); console.log('a\\nb'); console.groupEnd(); console.log(1) ¦ g/  a/  b/1
      console.time('t'); setTimeout(console.timeEnd, 5000, 't') ¦ t: 5000ms
      console.timeEnd()                                   ¦ There is no timer "default"
      console.table([{a: 1}, {b: 'x'}])                   ¦ (index) | a | b/0       | 1 |/1       |   | "x"
      function f() { console.trace(1) } f()               ¦ Trace: 1/    at f (<script>:1:24)/    at <script>:1:35
      setTimeout('console.log(this === globalThis)')      ¦ true
      setTimeout(() => console.log(Date.now()), 864e5)    ¦ 86400000
      setTimeout(console.log, 1, 'b'); setTimeout(console.log, 2 ** 31, 'a') ¦ a/b
      var n = 0; (function f() { ++n < 9 ? setTimeout(f) : console.log(Date.now()) })() ¦ 8
      console.log(new TextDecoder('ascii').decode(new Uint8Array([0x80, 0x81])) == '€\\x81') ¦ true
      Map.prototype.set = Date = null; console.log(structuredClone(new Set([1])).size) ¦ 1
      let console = 1, atob; globalThis.console.log(console) ¦ 1
      """)
  void logs(String source, String lines) {
    evaluate(settings, source);
    assertEquals(lines + "/", logged.toString().replace('\n', '/'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "setInterval(() => {})",
        "(function f() { setTimeout(f); setTimeout(f) })()",
        "(function f() { queueMicrotask(f) })()",
        "for (;;) console.group('g')",
        "for (var s = 'ab'; ; ) s = btoa(s)",
        "var a = Array(1e4).fill(0); for (;;) structuredClone(a)"
      })
  void runawaysMeetTheLimits(String source) {
    assertThrows(
        LimitException.class, () -> evaluate(settings.withLimit(Limit.WORK, 200_000), source));
  }

  @Test
  void aTimersErrorEndsTheEvaluation() {
    JsException thrown =
        assertThrows(
            JsException.class,
            () ->
                evaluate(
                    settings, "setTimeout(() => null.x); setTimeout(console.log, 1, 'later')"));
    assertEquals("TypeError", thrown.name());
    assertEquals("", logged.toString());
  }

  @Test
  void aCloneThatIsTooDeepIsARangeError() {
    String source = "for (var a = [], i = 0; i < 2e4; i++) a = [a]; structuredClone(a)";
    assertEquals(
        "RangeError", assertThrows(JsException.class, () -> evaluate(settings, source)).name());
  }

  @Test
  void anEditionHasThoseThatItCan() {
    String source =
        "Array(typeof console, typeof setTimeout, btoa('a'), typeof TextEncoder).join()";
    for (Edition edition : Edition.standard()) {
      assertEquals(
          "object,function,YQ==," + (edition.year() < 2015 ? "undefined" : "function"),
          Script.compile(edition.with(settings), source).evaluate());
    }
  }

  @Test
  void anAbsentNameSaysHowToAddIt() {
    for (String name : Web.globals().names()) {
      JsException thrown = assertThrows(JsException.class, () -> evaluate(Settings.DEFAULT, name));
      assertTrue(thrown.getMessage().contains("Web.globals()"), thrown.getMessage());
    }
  }

  @Test
  void aKeptRealmLogsToTheConsoleOfEachEvaluation() {
    Edition edition = Edition.newest().with(settings);
    Operations kept = edition.withNewRealm();
    Script count = Script.compile(edition, "console.count()");
    count.run(kept);
    StringWriter other = new StringWriter();
    count.run(edition.with(settings.withGlobals(Web.globals(other))).withRealm(kept.realm()));
    assertEquals("default: 1\n", logged.toString());
    assertEquals("default: 2\n", other.toString());
  }

  private static Object evaluate(Settings settings, String source) {
    return Script.compile(Edition.newest().with(settings), source).evaluate();
  }
}
