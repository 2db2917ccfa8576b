package dev.esops.script.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.script.Script;
import dev.esops.script.ways.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The oldest editions' ways to look into a call, by a name that the script computes. */
class ComputedEvalTest {
  private static final String HIDDEN_EVAL =
      "var run = this['ev' + 'al']; function f(x) { return run('x + given[0]') } ";

  private final List<JsValue> logged = new ArrayList<>();
  private final Map<String, ?> withFunction =
      Map.of(
          "given",
          List.of(2),
          "log",
          JsFunction.of("log", (ops, self, arguments) -> logged.add(arguments.at(0))));

  @ParameterizedTest
  @ValueSource(strings = {"es1", "es3"})
  void evalSeesItsCallersScopeThroughEveryEntrance(String id) {
    Script script = Script.compile(Edition.of(id), HIDDEN_EVAL + "f(1)");
    Map<String, ?> data = Map.of("given", List.of(2));

    assertEquals(3.0, script.evaluate(data));
    assertEquals(3, script.evaluate(data, int.class));
    assertTrue(script.test(data));
    assertEquals(JsValue.of(3), script.run(script.edition(), data));
    assertEquals("3", script.explain(data).outcome().toString());
  }

  @Test
  void evalIsNoticedWhereTheCallGoesByTheSteps() {
    String source =
        "function f(x) { try { throw this['ev' + 'al'] } catch (run) { return run('x') } } f(1)";

    assertEquals(1.0, Script.compile(Edition.of("es3"), source).evaluate());
  }

  @Test
  void aFunctionShowsItsArgumentsInEs1() {
    String source = "function f() { return g() } function g() { return f[name][0] } f(7)";

    assertEquals(
        7.0, Script.compile(Edition.of("es1"), source).evaluate(Map.of("name", "arguments")));
  }

  @Test
  void javaCodeIsCalledOnce() {
    Script script = Script.compile(Edition.of("es3"), HIDDEN_EVAL + "log(0); f(1)");
    assertEquals(3.0, script.evaluate(withFunction));
    assertEquals(List.of(JsValue.of(0)), logged);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      inner global | var y = 'global'; function f(code) { run(code); return y } f("var y = 'inner'") + ' ' + f('')
      inner | var y = 'global'; function f() { function g() { return y } run("var y = 'inner'"); return g() } f()
      outer | function f() { var x = 'outer'; function g() { return run('x') } return g() } f()
      2 undefined | function f() { run('var z = 1'); z++; return z } f() + ' ' + typeof z
      called | function f() { run("function h() { return 'called' }"); return h() } f()
      5 1 | var y = 1; function f() { y = run('var y = 5; 1'); return y } f() + ' ' + y
      5 | function f(x) { for (var i = 0; i <= 3000; i++) (i < 3000 ? String : run)('x = 5'); return '' + x } f(1)
      """)
  void evalUsesAndDeclaresTheVariablesOfItsCaller(String expected, String source) {
    for (Way way : Way.values()) {
      assertEquals(
          expected,
          Script.compile(way.of("es3"), "var run = this['ev' + 'al']; " + source).evaluate());
    }
  }

  @Test
  void aScriptThatSpellsEvalMayBeGivenAnything() {
    String source = "var run = eval; function f(x) { return run('x + given[0]') } log(0); f(1)";

    assertEquals(3.0, Script.compile(Edition.of("es3"), source).evaluate(withFunction));
    assertEquals(List.of(JsValue.of(0)), logged);
  }

  @Test
  void codeFromTheFunctionConstructorMayUseEval() {
    Script script = Script.compile(Edition.of("es3"), "Function('x', given)(4)");

    assertEquals(
        4.0, script.evaluate(Map.of("given", "return eval('x')", "log", withFunction.get("log"))));
  }
}
