package dev.esops.script;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.trace.Call;
import dev.esops.trace.Clause;
import dev.esops.trace.Step;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ES2 and ES2015 to ES2018 trace their own texts' steps, where those differ from their bases'. */
class OlderStepsTest {
  private static List<Call> calls(String id, String source) {
    Edition edition = Edition.of(id);
    return edition.explain(ops -> Script.compile(edition, source).run(ops)).trace().allCalls();
  }

  private static Call first(String id, String source, String operation) {
    return calls(id, source).stream()
        .filter(call -> call.clause().operation().equals(operation))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest(name = "{0}: {2} in {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          es2018 | f = () => 1 | assignment | 12.15.4 | 1 1.a 1.b 1.c 1.d 1.e 1.e.i 1.e.ii 1.f 1.g
          es2018 | f = 1 | assignment | 12.15.4 | 1 1.a 1.b 1.c 1.d 1.e 1.f 1.g
          es2018 | (function () {}) | function expression | 14.1.21 | 1 2 3 4 5
          es2018 | (class A {}) | class | 14.6.15 | 1 2 3 4 5 5.a 5.b 6
          es2018 | ({m() { super.a }}).m() | super property | 12.3.5.1 | 1 2 3
          es2018 | ({m() { super[0] }}).m() | super property | 12.3.5.1 | 1 2 3 4 5
          es2018 | null == 0 | Abstract Equality Comparison | 7.2.14 | 1 2 3 B.3.7.2-1 B.3.7.2-2 4 5 6 7 8 9 10
          es2017 | null == 0 | Abstract Equality Comparison | 7.2.13 | 1 2 3 4 5 6 7 8 9 10
          es2017 | NaN < 1 | Abstract Relational Comparison | 7.2.12 | 1 1.a 1.b 3 4 4.a 4.b 4.c
          es2017 | Math.abs(1) | call | 12.3.4.1 | 1 2 3 4 5 6 7 7.a 7.a.i 9 10 11
          es2017 | isNaN(1) | call | 12.3.4.1 | 1 2 3 4 5 6 7 7.a 7.b 7.b.i 7.b.ii 9 10 11
          es2017 | (0, isNaN)(1) | call | 12.3.4.1 | 1 2 3 4 5 6 7 8 8.a 9 10 11
          es2017 | eval("1") | call | 12.3.4.1 | 1 2 3 4 5 6 6.a 6.a.i 6.a.ii 6.a.iii 6.a.iv 6.a.v 6.a.vi 6.a.vii
          es2017 | String(1).trim() | EvaluateCall | 12.3.4.2 | 1 2 2.a 2.a.i 4
          es2017 | Object(isNaN)() | EvaluateCall | 12.3.4.2 | 1 2 3 3.a 4
          es2017 | Math() | EvaluateDirectCall | 12.3.4.3 | 1 2 3
          es2017 | String.raw`a` | tagged template | 12.3.7.1 | 1 2 3 4
          es2016 | eval("1") | call | 12.3.4.1 | 1 2 3 3.a 3.a.i 3.a.ii 3.a.iii 3.a.iv 3.a.v 3.a.vi
          es2016 | 1 + 1 | ToPrimitive | 7.1.1 | Number
          es2016 | +{} | ToPrimitive of an object | 7.1.1 | 1 2 3 4 5 6 7
          es2016 | new Date(0) + 1 | ToPrimitive of an object | 7.1.1 | 1 4 5 5.a 5.b
          es2016 | [].includes.call({length: Infinity}) | ToLength | 7.1.15 | 1 2 3
          es2015 | new Date(0) + 1 | ToPrimitive of an object | 7.1.1 | 1 4 5 6 6.a 6.b 6.c
          es2015 | "a" + 1 | operator + | 12.7.3.1 | 1 2 3 4 5 6 7 8 9 10 11 11.a 11.b 11.c 11.d 11.e
          es2015 | 2 * 3 | operator * | 12.6.3 | 1 2 3 4 5 6 7 8 9 10
          es2015 | var n = 1; ++n | prefix ++ | 12.5.7.1 | 1 2 3 4 5 6 7
          es2015 | -1 | unary - | 12.5.10.1 | 1 2 3 4 5
          es2015 | 0 ? 1 : 2 | operator ?: | 12.13.3 | 1 2 3 4 5 5.a 5.b
          es2015 | true === false | Strict Equality Comparison | 7.2.13 | 1 2 3 4 5 6 6.a 6.b
          es2015 | Object.is("a", "a") | SameValue | 7.2.9 | 1 2 3 4 5 6 7 7.a
          es2015 | 1 == 1 | Abstract Equality Comparison | 7.2.12 | 1 2 3 3.a
          """)
  void showsTheStepsOfItsText(
      String id, String source, String operation, String number, String labels) {
    Call call = first(id, source, operation);
    assertEquals(number, call.clause().number());
    assertEquals(labels, call.steps().stream().map(Step::label).collect(joining(" ")));
  }

  @ParameterizedTest
  @CsvSource({"es2015, 6.0", "es2016, 7.0", "es2017, 8.0", "es2018, 9.0"})
  void linksEveryClauseToItsOwnText(String id, String version) {
    for (Clause clause : Edition.of(id).provider().clauses()) {
      String link = clause.link().orElseThrow().toString();
      assertTrue(link.startsWith("https://262.ecma-international.org/" + version + "/#sec-"), link);
    }
  }

  @Test
  void valuesSurviveTheStepsThatAreAddedBetweenThem() {
    List<Step> steps = first("es2015", "7 - \"2\"", "operator -").steps();
    assertEquals("Subtract 2 from 7, giving 5", steps.get(steps.size() - 1).text());
  }

  @Test
  void aClauseThatIsNotYetWrittenIsNotShown() {
    Call less = first("es2017", "\"a\" < \"b\"", "Abstract Relational Comparison");
    assertEquals("3.a", less.steps().get(4).label());
    assertEquals(List.of(), less.steps().get(4).calls());
    assertFalse(Edition.of("es2015").supports(Operation.SAME_VALUE_NON_NUMBER));
    assertFalse(Edition.of("es2016").supports(Operation.TO_INDEX));
  }

  @ParameterizedTest
  @CsvSource({
    "es2015, false false object",
    "es2017, false false object",
    "es2018, true true undefined"
  })
  void documentAllPassesForUndefinedFromEs2018(String id, String expected) {
    Edition edition = Edition.of(id).with(Edition.of(id).settings().withBrowser(true));
    Script script =
        Script.compile(edition, "var a = document.all; `${!a} ${a == null} ${typeof a}`");
    assertEquals(JsValue.of(expected), script.run(edition));
    assertEquals(JsValue.of(expected), edition.explain(script::run).outcome().get());
  }

  @Test
  void es2HasTheStepsOfEs1() {
    String source = "new Array() == false";
    assertEquals(
        calls("es1", source).stream().map(call -> call.toText(true)).toList(),
        calls("es2", source).stream().map(call -> call.toText(true)).toList());
  }
}
