package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.PropertyKey;
import dev.esops.script.Script;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Printing and comparing happen after an evaluation, where nothing may be thrown. */
class OutcomesTest {
  private static final Edition NEWEST = Edition.of("es2025");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s",
        "[%s]",
        "({a: %s})",
        "throw %s",
        "new Map([[%s, 1]])",
        "Object.create(Object(%s))",
        "Object.setPrototypeOf([1, , 2], Object(%s))",
        "Object.setPrototypeOf(new Error, Object(%s))",
        "throw Object.setPrototypeOf(new Error, Object(%s))"
      })
  void everyGlobalPrintsAndAgreesWithItself(String template) {
    for (Edition edition : Edition.all()) {
      for (PropertyKey name : edition.realm().globalObject().ownKeys()) {
        String source = template.formatted(((JsString) name).value());
        Outcome<JsValue> plain = outcome(edition, source);
        Outcome<JsValue> traced =
            Outcome.of(() -> Script.compile(edition, source).explain(Map.of()).outcome().get());
        assertEquals(plain.toString(), traced.toString(), source);
        assertTrue(plain.agreesWith(traced), source);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Reflect                             | Atomics
          new AggregateError([], "a")         | new Error("a")
          Promise                             | Proxy
          Math.max                            | Math.min
          Math.max.bind()                     | Math.max
          (a => 1).bind()                     | (a => 2).bind()
          new Map([[1, [1]]])                 | new Map([[1, [2]]])
          new Set([{a: 1}])                   | new Set([{a: 2}])
          new Set('abcdefghijk')              | new Set('abcdefghijl')
          new Set('abcdefghijk')              | new Set('abcdefghijkl')
          var m = new Map; m.set(1, m)        | new Map([[1, new Map]])
          """)
  void tellsApartWhatHasNoPropertiesToDifferIn(String one, String other) {
    assertTrue(outcome(NEWEST, one).agreesWith(outcome(NEWEST, one)));
    assertFalse(outcome(NEWEST, one).agreesWith(outcome(NEWEST, other)));
  }

  @Test
  void aFunctionAgreesAcrossEditions() {
    for (String source : List.of("Math.max", "parseInt", "function f() {} f")) {
      for (Edition edition : Edition.all()) {
        assertTrue(outcome(edition, source).agreesWith(outcome(NEWEST, source)), source);
      }
    }
  }

  @Test
  void anErrorPrintsThoughItsNameIsAJavaObject() {
    Script script = Script.compile(NEWEST, "Object.setPrototypeOf(new Error('no'), parent)");
    JsValue error = script.run(NEWEST, Map.of("parent", Map.of("name", new Object())));
    assertEquals("Error: no", error.toString());
  }

  private static Outcome<JsValue> outcome(Edition edition, String source) {
    return Outcome.of(() -> Script.compile(edition, source).run(edition));
  }
}
