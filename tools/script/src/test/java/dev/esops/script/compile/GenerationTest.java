package dev.esops.script.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.script.Script;
import dev.esops.script.ir.Tier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hot code is run as bytecode. Failing to generate it changes no result, so only this shows it. */
class GenerationTest {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES);

  /** For each call of {@code probe}, whether generated code was on the stack. */
  private final List<Boolean> generated = new ArrayList<>();

  private final Map<String, Object> variables =
      Map.of(
          "turns",
          Tier.HOT + 5,
          "probe",
          JsFunction.of(
              "probe",
              (ops, self, arguments) -> {
                generated.add(STACK.walk(frames -> frames.anyMatch(GenerationTest::isGenerated)));
                return JsValue.UNDEFINED;
              }));

  @ParameterizedTest
  @ValueSource(strings = {"es1", "es3", "es5", "es2015", "es2025"})
  void aRuleThatIsEvaluated(String id) {
    Script script = Script.compile(Edition.of(id), "probe()");
    for (int i = 0; i < Tier.HOT + 5; i++) {
      script.evaluate(variables);
    }
    assertGeneratedOnceHot();
  }

  @ParameterizedTest
  @ValueSource(strings = {"es5", "es2025"})
  void aScriptThatIsRun(String id) {
    Script script = Script.compile(Edition.of(id), "probe()");
    for (int i = 0; i < Tier.HOT + 5; i++) {
      script.run(script.edition(), variables);
    }
    assertGeneratedOnceHot();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (let i = 0; i < turns; i++) probe()",
        "var i = turns; while (i--) probe()",
        "function f() { for (const each of [1]) probe() } for (const i of Array(turns)) f()",
        "Array(turns).fill(0).forEach(each => probe())",
        "Array.from({length: turns}, function () { probe(arguments) })",
        "'x'.repeat(turns).replace(/x/g, match => probe())"
      })
  void loopsAndFunctions(String source) {
    Script.compile(Edition.newest(), source).evaluate(variables);
    assertGeneratedOnceHot();
  }

  private void assertGeneratedOnceHot() {
    assertEquals(Tier.HOT + 5, generated.size());
    assertFalse(generated.get(0));
    assertTrue(generated.get(generated.size() - 1));
  }

  private static boolean isGenerated(StackWalker.StackFrame frame) {
    return frame.getClassName().startsWith("dev.esops.script.compile.Script/");
  }
}
