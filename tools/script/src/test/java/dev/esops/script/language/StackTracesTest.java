package dev.esops.script.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.script.Script;
import dev.esops.script.ir.Tier;
import dev.esops.script.ways.Way;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A script's own {@code error.stack}. */
class StackTracesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      function a() { return new Error('m').stack } var b = () => a(); b()                 | Error: m; a (r.js:1:23); b (r.js:1:60); r.js:1:65
      function a() { null.p } function b() { try { a() } catch (e) { return e.stack } } b() | a (r.js:1:21); b (r.js:1:46); r.js:1:83
      ({get p() { return [0].map(() => Error().stack)[0] }}).p                            | Error; r.js:1:34; p (r.js:1:24); r.js:1:56
      class E extends Error { constructor() { super('m') } } function a() { return new E } a().stack | Error: m; a (r.js:1:78); r.js:1:86
      function a(o) { Error.captureStackTrace(o, a); return o.stack } a({name: 'N'})      | N; r.js:1:65
      Error.stackTraceLimit = 1; function a() { return Error().stack } a()                | Error; a (r.js:1:50)
      function* g() { for (var i = 0; i < 3; i++) var s = Error().stack; yield s } g().next().value | Error; g (r.js:1:53); r.js:1:82
      """)
  void hasTheSameFramesColdHotAndStepwise(String source, String frames) {
    String expected = frames.replace("; ", "\n    at ");
    Script script = Script.compile(Edition.newest(), source, "r.js");
    String cold = (String) script.evaluate();
    assertTrue(cold.endsWith(expected), cold);
    for (int i = 0; i < Tier.HOT + 200; i++) {
      assertEquals(cold, script.evaluate());
    }
    assertEquals(
        cold, Script.compile(Way.STEPWISE.of(Edition.newest().id()), source, "r.js").evaluate());
  }

  @Test
  void showsNothingOfTheScriptThatCalledJava() {
    Script inner = Script.compile(Edition.newest(), "Error().stack", "inner.js");
    Supplier<Object> nested = inner::evaluate;
    Script outer = Script.compile(Edition.newest(), "(function secret() { return nested() })()");
    for (int i = 0; i < Tier.HOT + 5; i++) {
      assertEquals("Error\n    at inner.js:1:1", outer.evaluate(Map.of("nested", nested)));
    }
  }
}
