package dev.esops.script.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.UnsupportedException;
import dev.esops.script.Script;
import dev.esops.script.ir.Tier;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Functions that outlive the run that made them. */
class RealmsTest {
  private static final Edition JS = Edition.newest();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      es2025 | x => [x] instanceof Array                        | f(1)                           | true
      es2025 | x => [x]                                         | f(1) instanceof Array          | false
      es2025 | g => g() instanceof Array                        | f(() => [])                    | false
      es2025 | String.prototype.a = 1; () => ''.a               | f() + ',' + ''.a               | 1,undefined
      es2025 | Math.abs = () => 7; () => Math.abs(1)            | f() + Math.abs(1)              | 8
      es2025 | (function () { this.a = [] instanceof Array })   | new f().a                      | true
      es2025 | (class { a = [] instanceof Array })              | new (class extends f {})().a   | true
      es2025 | ({ get a() { return {} instanceof Object } })    | f.a                            | true
      es2025 | [() => null.a, TypeError]                        | thrownBy(f[0]) instanceof f[1] | true
      es2025 | [class {}, TypeError]                            | thrownBy(f[0]) instanceof f[1] | true
      es2025 | [Object.keys, TypeError]                         | thrownBy(f[0]) instanceof f[1] | true
      es2025 | Object                                           | f(1) instanceof f              | true
      es2025 | var a = 3; eval                                  | f('a')                         | 3
      es5    | (function (x) { return +x })                     | f('0b11')                      | NaN
      es5    | Number                                           | f('0b11') + ',' + new f('0b1') | NaN,NaN
      es1    | function f(x) { return +x } f                    | f('0b11')                      | NaN
      es1    | function f() { return null.a } f                 | thrownBy(f) instanceof Error   | true
      """)
  void aFunctionRunsInItsOwnRealmAndEdition(
      String edition, String maker, String use, String expected) {
    Map<String, ?> variables =
        Map.of("f", Script.compile(Edition.of(edition), maker).run(Edition.of(edition)));
    String helper = "function thrownBy(g) { try { g() } catch (e) { return e } } ";
    Script once = Script.compile(JS, helper + "String(" + use + ")");
    assertEquals(expected, once.evaluate(variables));
    assertEquals(JsValue.of(expected), once.explain(variables).result());
    assertEquals(
        expected, Script.compile(JS, helper + hot("String(" + use + ")")).evaluate(variables));
  }

  @Test
  void theCallersLimitsAndTraceApply() {
    Map<String, ?> variables =
        Map.of("f", Script.compile(JS, "n => { while (n--); return '1' == 1 }").evaluate());
    Edition limited = JS.with(Settings.DEFAULT.withLimit(Limit.WORK, 5000));
    assertTrue(Script.compile(limited, "f(10)").test(variables));
    assertThrows(LimitException.class, () -> Script.compile(limited, "f(1e5)").test(variables));
    assertTrue(
        Script.compile(JS, "f(0)")
            .explain(variables)
            .trace()
            .toString()
            .contains("IsLooselyEqual"));
  }

  @Test
  void anOlderFunctionRefusesATypeThatItLacks() {
    Object old = Script.compile(Edition.of("es5"), "(function (x) { return typeof x })").evaluate();
    assertThrows(
        UnsupportedException.class, () -> Script.compile(JS, "f(1n)").evaluate(Map.of("f", old)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "function gross() { return net * 2 }",
        "var net; function gross() { return net * 2 }",
        "function gross() { return order.net * 2 }",
        "function gross() { return eval('net') * 2 }",
        "function gross() { with ({}) return net * 2 }",
        "var gross = Function('return net * 2')",
        "function gross() { return escape * 2 }"
      })
  void aFunctionSeesTheVariablesOfTheRunUnderWay(String definition) {
    Operations kept = JS.withNewRealm();
    Script.compile(JS, definition).run(kept, net(1));
    Script once = Script.compile(JS, "gross()");
    assertEquals(JsValue.of(10), once.run(kept, net(5)));
    assertEquals(JsValue.of(12), kept.explain(ops -> once.run(ops, net(6))).result());
    assertEquals(JsValue.of(14), Script.compile(JS, hot("gross()")).run(kept, net(7)));
    assertEquals(JsValue.of(16), once.run(kept, net(8)));
  }

  @Test
  void anEarlierRunsVariablesAreNeitherReadNorAssigned() {
    Operations kept = JS.withNewRealm();
    JsFunction next =
        (JsFunction) Script.compile(JS, "function next() { return ++net } next").run(kept, net(1));
    assertEquals(JsValue.of(6), Script.compile(JS, "next(); net").run(kept, net(5)));
    assertThrows(JsException.class, () -> Script.compile(JS, "next()").run(kept));
    assertEquals(JsValue.of(2), next.call(kept, JsValue.UNDEFINED));
  }

  @Test
  void aRealmGoesOnUnderOtherSettingsButNoOtherEdition() {
    Operations kept = JS.withNewRealm();
    Script.compile(JS, "let n = 2").run(kept);
    Edition limited = JS.with(Settings.DEFAULT.withLimit(Limit.WORK, 5000));
    assertEquals(JsValue.of(2), Script.compile(JS, "n").run(limited.withRealm(kept.realm())));
    assertThrows(IllegalArgumentException.class, () -> Edition.of("es5").withRealm(kept.realm()));
  }

  private static Map<String, ?> net(int net) {
    return Map.of("net", net, "escape", net, "order", Map.of("net", net));
  }

  /** Evaluates the expression until generated code does so. */
  private static String hot(String expression) {
    return "function use() { return %s } for (var i = 0; i < %d; i++) use(); use()"
        .formatted(expression, Tier.HOT + 10);
  }
}
