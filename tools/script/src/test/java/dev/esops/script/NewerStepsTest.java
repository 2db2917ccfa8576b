package dev.esops.script;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.trace.Call;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ES2020 to ES2024 and ES2026 take their own texts' steps. The expectations are model-labelled. */
class NewerStepsTest {
  /** The steps of the first use of an operation, with ! after a test that failed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      es2024 | null[{toString() { throw 1 }}]        | EvaluatePropertyAccessWithExpressionKey | 1 2 3
      es2021 | null[{toString() { throw 1 }}]        | EvaluatePropertyAccessWithExpressionKey | 1 2 3
      es2021 | null.a                                | EvaluatePropertyAccessWithIdentifierKey | 1 2
      es2022 | null.a = 1                            | PutValue | 1 2 3! 4! 5 5.a
      es2024 | 0 && 1                                | operator && | 1 2 3 4
      es2024 | 1 && 1                                | operator && | 1 2 3 4! 5 6
      es2024 | 1n * 2n                               | ApplyStringOrNumericBinaryOperator | 1! 2 3 4 5! 6 6.a! 6.b! 6.c! 6.d! 7 8
      es2021 | 1n / 2n                               | ApplyStringOrNumericBinaryOperator | 1 2! 3 4 5 6! 7 8 9
      es2023 | 1 ^ 2                                 | NumberBitwiseOp | 1 2 3 4 5! 6 8
      es2020 | 1 ^ 2                                 | NumberBitwiseOp | 1 2 3
      es2023 | new Uint8Array(-1)                    | ToIndex | 1! 2 2.a 2.b 2.c
      es2021 | new Uint8Array(-1)                    | ToIndex | 1! 2 2.a 2.b
      es2020 | new Uint8Array(undefined)             | ToIndex | 1 1.a 3
      es2022 | !0n                                   | ToBoolean | BigInt
      es2022 | 1e21 + ""                             | Number::toString | 1! 2! 3! 4! 5 6! 7! 8! 9
      es2022 | Object.is(1n, 1n)                     | SameValue | 1! 2! 3 3.a
      es2021 | Object.is(1n, 1n)                     | SameValue | 1! 2 2.a
      es2022 | "ab" < "a"                            | IsLessThan | 1 1.a 1.b 3 3.a
      es2022 | typeof null                           | unary typeof | 1 2! 3 4! 5
      es2021 | typeof null                           | unary typeof | 1 2! 3 4
      es2021 | -0 * 1                                | Number::multiply | 1! 2! 3! 4
      es2020 | -0 * 1                                | Number::multiply | prose
      es2020 | 7 % 2                                 | operator % | 1 2 3 4 5 6 7! 8 9! 10! 11 11.a 11.b
      es2020 | 1 + 1n                                | operator + | 1 2 3 4 5 6 7! 8 9 10
      es2020 | "1" == 1                              | Abstract Equality Comparison | 1! 2! 3! B.3.7.2-1! B.3.7.2-2! 4
      es2020 | "a".charAt(-0.5)           | ToInteger | 1 2! 3! 4 5
      es2020 | (function () {})                      | function expression | 1 2 3 4 5
      es2026 | 1 / 0                                 | Number::divide | 1! 2! 3! 4! 5! 6 6.a
      es2026 | -1 / 0                                | Number::divide | 1! 2! 3! 4! 5! 6 6.a! 6.b
      es2026 | (-0) ** -2                            | Number::exponentiate | 1! 2! 3! 4! 5! 6! 7 7.a! 7.b! 7.c
      es2026 | ~4294967295                           | ToInt32 | 1 2! 3 4 5
      es2026 | ~1                                    | ToInt32 | 1 2! 3 4 5! 6
      es2026 | 1 < NaN                               | operator < | 1 2 3 4 5 6
      es2026 | 2 < 1                                 | operator < | 1 2 3 4 5 6! 7
      es2026 | 0 ?? 1                                | operator ?? | 1 2 3
      es2026 | null ?? 1                             | operator ?? | 1 2 3! 4 5
      es2026 | x = 1                                 | assignment | 1 1.a 1.b! 1.c! 1.d 1.d.i 1.d.ii 1.e 1.f
      es2026 | Object() = 1                          | assignment | 1 1.a 1.b
      es2026 | (Object())++                          | postfix ++ | 1 2
      es2026 | class A { #a; static b = #a in A }    | private in | 1 2 3 4! 5 6 7 8
      es2026 | class A { static #a; static b = #a in A } | private in | 1 2 3 4! 5 6 7 8! 9
      """)
  void steps(String id, String source, String operation, String steps) {
    Call call =
        Script.compile(Edition.of(id), source).explain(Map.of()).trace().allCalls().stream()
            .filter(each -> each.clause().operation().equals(operation))
            .findFirst()
            .orElseThrow();
    assertEquals(
        steps,
        call.steps().stream()
            .map(step -> step.label() + (step.isFailedTest() ? "!" : ""))
            .collect(Collectors.joining(" ")));
  }

  /** The loop is long enough for its body to be compiled. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      es2021 | null[key] = value()          | TypeError
      es2022 | null[key] = value()          | k v TypeError
      es2024 | null[key] = value()          | k v TypeError
      es2025 | null[key] = value()          | v TypeError
      es2021 | null.a = value()             | TypeError
      es2022 | null.a = value()             | v TypeError
      es2020 | ({})[key] += value()         | k v
      es2024 | ({})[key] = value()          | k v
      es2026 | ({})[key] = value()          | v k
      es2024 | [{}[key] = value()] = []     | k v
      es2025 | [{}[key] = value()] = []     | v k
      es2026 | value() = log.push("right")  | v ReferenceError
      es2026 | value() += log.push("right") | v ReferenceError
      es2026 | (value = () => key)()++      | ReferenceError
      """)
  void sideEffectsComeInOneOrderHoweverTheCodeRuns(String id, String expression, String effects) {
    String source =
        """
        var log, key = {toString() { log.push("k"); return "a"; }}, value = () => log.push("v");
        for (var i = 0; i < rounds; i++) {
          log = [];
          try { EXPRESSION; } catch (e) { log.push(e.name); }
        }
        log.join(" ")"""
            .replace("EXPRESSION", expression);
    Script script = Script.compile(Edition.of(id), source);
    assertEquals(effects, script.evaluate(Map.of("rounds", 1)));
    assertEquals(effects, script.evaluate(Map.of("rounds", 2_500)));
    assertEquals(JsValue.of(effects), script.explain(Map.of("rounds", 1)).result());
  }
}
