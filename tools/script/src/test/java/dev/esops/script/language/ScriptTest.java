package dev.esops.script.language;

import static dev.esops.script.language.Runs.NEWEST;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.UnsupportedException;
import dev.esops.script.Script;
import dev.esops.script.SyntaxException;
import dev.esops.spi.Feature;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptTest {
  private static Script compile(String source) {
    return Script.compile(NEWEST, source);
  }

  @Test
  void evaluatesJavaValues() {
    Script rule = compile("age >= 18 && tags == 'vip'");
    assertEquals(true, rule.evaluate(Map.of("age", "21", "tags", List.of("vip"))));
    assertFalse(rule.test(Map.of("age", 17)));
    assertEquals(List.of(1.0, Map.of("a", "b")), compile("[1, {a: 'b'}]").evaluate());
  }

  @Test
  void tellsANullVariableFromAMissingOne() {
    assertTrue(compile("a === null").test(Collections.singletonMap("a", null)));
    assertEquals("ReferenceError", assertThrows(JsException.class, compile("a")::evaluate).name());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a += 1; a                           | 2
      var a; a                            | 1
      var a = a + 1; this.a               | 2
      let a = 5; a                        | 5
      function a() {} a.length            | 0
      delete a; (typeof a).length         | 9
      (0, eval)('a') + Function('return a')() | 2
      """)
  void changesVariablesButNeverTheMap(String source, double expected) {
    Map<String, Object> variables = new HashMap<>(Map.of("a", 1));
    assertEquals(expected, compile(source).evaluate(variables));
    assertEquals(Map.of("a", 1), variables);
  }

  @Test
  void refusesAVariableOfATypeThatTheEditionLacks() {
    Script script = Script.compile(Edition.of("es5"), "a");
    assertThrows(UnsupportedException.class, () -> script.evaluate(Map.of("a", JsSymbol.ITERATOR)));
  }

  @Test
  void leaksNothingBetweenEvaluationsOrThreads() {
    Script script =
        compile(
            "var seen = [Array.prototype.mark, this.mark].join(''); Array.prototype.mark = mark = n; seen + n");
    IntStream.range(0, 500)
        .parallel()
        .forEach(n -> assertEquals(Integer.toString(n), script.evaluate(Map.of("n", n))));
  }

  @Test
  void keepsDeclarationsInARealm() {
    Operations realm = NEWEST.withNewRealm();
    compile("var a = 1; let b = 2; const c = 3; function f() { return a + b + c + d }").run(realm);
    compile("let d = 4").run(realm);
    assertEquals(JsValue.of(10), compile("f()").run(realm));
    for (String again : List.of("var e; let a", "var e, b", "var e; let c")) {
      assertEquals(
          "SyntaxError", assertThrows(JsException.class, () -> compile(again).run(realm)).name());
    }
    assertEquals(JsValue.FALSE, compile("'e' in this").run(realm));
  }

  @Test
  void letsOnlyTheNewestEditionRedeclareWhatEvalDeclared() {
    Function<Edition, Outcome<JsValue>> redeclare =
        edition -> {
          Operations realm = edition.withNewRealm();
          Script.compile(edition, "eval('var a')").run(realm);
          return Outcome.of(() -> Script.compile(edition, "let a = 1; a").run(realm));
        };
    assertEquals(
        "SyntaxError: a has already been declared",
        redeclare.apply(Edition.of("es2019")).toString());
    assertEquals("1", redeclare.apply(Edition.of("es2025")).toString());
  }

  @Test
  void refusesOperationsOfAnotherEdition() {
    assertThrows(IllegalArgumentException.class, () -> compile("1").run(Edition.of("es5")));
  }

  @Test
  void listsTheFreeNamesThatItReads() {
    Script script =
        compile(
            "var v; out = z + Math.max(y, z) + [1].map(p => p + q + v); l: n += typeof o.k; with (o) w; ({s, t: undefined}); Promise");
    assertEquals(List.of("z", "y", "q", "n", "o", "w", "s"), List.copyOf(script.variables()));
    assertEquals(
        List.of("escape", "s"),
        List.copyOf(compile("escape ? unescape(s) : [s].map(parseInt)").variables()));
  }

  @Test
  void readsALeadingBraceAsAnObjectAtAPrompt() {
    assertEquals("[object Object]", Script.compileConsole(NEWEST, " {} + [];").evaluate());
    assertEquals(0.0, compile("{} + []").evaluate());
    assertEquals(2.0, Script.compileConsole(NEWEST, "{ let a = 1 } 2").evaluate());
    assertEquals(
        Optional.of(Feature.OBJECT_LITERALS),
        assertThrows(
                SyntaxException.class, () -> Script.compileConsole(Edition.of("es1"), "{} == {}"))
            .missing());
    assertEquals(
        14,
        assertThrows(SyntaxException.class, () -> Script.compileConsole(NEWEST, "{a: 1, b: 2} +"))
            .offset());
  }
}
