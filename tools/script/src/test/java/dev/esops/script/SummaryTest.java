package dev.esops.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.Printing;
import dev.esops.UnaryOp;
import dev.esops.trace.Call;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      [] == ![] → [] == false → [] == 0 → "" == 0 → 0 == 0 → true
      null >= 0 → 0 >= 0 → true
      [1] + 1 → "1" + 1 → "1" + "1" → "11"
      [] * 2 → "" * 2 → 0 * 2 → 0
      "2" * "2" → 2 * "2" → 2 * 2 → 4
      -1 << -1 → -1 << 4294967295 → -2147483648
      (1 + 2) * 3 → 3 * 3 → 9
      1 - (2 - 3) → 1 - (-1) → 2
      (1 + 1).toFixed(1) → (2).toFixed(1) → "2.0"
      typeof(1 + 1) → typeof 2 → "number"
      ![] → !true → false
      0 && missing → 0
      "a" || missing → "a"
      0 || "a" → false || "a" → "a"
      1 > 2 ? missing : 1 + 1 → false ? missing : 1 + 1 → false ? missing : 2 → 2
      1 + 1 + null.x → 2 + null.x → throws TypeError
      1 + missing → throws ReferenceError
      ({valueOf: function () { return 1 + 1 }}) > 1 → 2 > 1 → true
      (function (x) { return x * 2 })("1" + 1) → (function (x) { return x * 2 })("1" + "1") → (function (x) { return x * 2 })("11") → 22
      42
      """)
  void everyEditionGivesTheSameSummary(String expected) {
    for (String edition : List.of("es3", "es5", "es2019", "es2025")) {
      assertEquals(expected, summary(edition, expected.split(" → ", -1)[0]), edition);
    }
  }

  @Test
  void oneObjectOnBothSidesIsConvertedInTheEditionsOrder() {
    String source = "var n = 0, o = {valueOf: function () { return ++n }}; o > o";
    assertEquals("o > o → o > 1 → 2 > 1 → true", summary("es3", source));
    assertEquals("o > o → 1 > o → 1 > 2 → false", summary("es5", source));
  }

  @Test
  void itFollowsTheEdition() {
    assertEquals("'0b11' == 3 → NaN == 3 → false", summary("es1", "'0b11' == 3"));
    assertEquals("'0b11' == 3 → 3 == 3 → true", summary("es2019", "'0b11' == 3"));
    assertEquals("[2] > [1] → [2] > \"1\" → \"2\" > \"1\" → true", summary("es3", "[2] > [1]"));
    assertEquals("[2] > [1] → \"2\" > [1] → \"2\" > \"1\" → true", summary("es5", "[2] > [1]"));
    assertEquals("1n == '1' → 1n == 1n → true", summary("es2025", "1n == '1'"));
    assertEquals("(1 - 2) ** 2 → (-1) ** 2 → 1", summary("es2025", "(1 - 2) ** 2"));
  }

  @Test
  void itSaysWhyARuleWasFalse() {
    Script rule = Script.compile(Edition.newest(), "user.age >= 18 &&\n    tags == 'vip'");
    Summary summary =
        Summary.of(rule.explain(Map.of("user", Map.of("age", "21"), "tags", List.of("new"))));
    assertEquals(
        List.of(
            "user.age >= 18 && tags == 'vip'",
            "\"21\" >= 18 && tags == 'vip'",
            "21 >= 18 && tags == 'vip'",
            "true && tags == 'vip'",
            "true && [\"new\"] == 'vip'",
            "true && \"new\" == 'vip'",
            "true && false",
            "false"),
        summary.stages());
  }

  @Test
  void oneObjectIsNeverShownAsTwoAndATargetStaysAName() {
    assertEquals(
        "({a, b: a}).b → ({a, b: 1}).b → 1", summary("es2025", "var a = 1; ({a, b: a}).b"));
    assertEquals("a == a → true", summary("es5", "var a = []; a == a"));
    assertEquals("a += 1 + 1 → a += 2 → 3", summary("es5", "var a = 1; a += 1 + 1"));
    assertEquals("++a + a++ → 2 + a++ → 2 + 2 → 4", summary("es5", "var a = 1; ++a + a++"));
    assertEquals("a.length = '1' → \"1\"", summary("es5", "var a = []; a.length = '1'"));
  }

  @Test
  void ofSeveralStatementsItFollowsTheOneThatGaveTheOutcome() {
    assertEquals("1 + 1 → 2", summary("es5", "1 + 1; var a = 3 + 4"));
    assertEquals("undefined", summary("es5", "var a = 3 + 4"));
    assertEquals("throws 2", summary("es5", "try { null.x } catch (e) { throw 1 + 1 }"));
    assertEquals(
        "throws SyntaxError",
        Summary.of(Edition.newest().explain(ops -> Script.compile(ops.edition(), "1 +").run(ops)))
            .toString());
  }

  @Test
  void aStageIsNeverAnotherProgram() {
    assertEquals(
        "1 + // one ↵ '2' → \"1\" + // one ↵ '2' → \"12\"", summary("es5", "1 + // one\n'2'"));
    assertEquals(
        "a /* base */ ** 2 → (-2) /* base */ ** 2 → 4",
        summary("es2025", "a = -2; a /* base */ ** 2"));
    assertEquals("a /* b */ += 1 → 2", summary("es5", "a = 1; a /* b */ += 1"));
    assertTrue(summary("es5", "a = {}; a + []").startsWith("a + [] → ({}) + [] → "));
    assertTrue(summary("es5", "a = /x/; 1/a").startsWith("1/a → 1/(/x/) → "));
  }

  /** Each piece may be followed by a line break, which the excerpt must keep where it matters. */
  @Property(tries = 3000, seed = "11")
  void anExcerptMeansWhatItsSourceDoes(@ForAll("brokenLines") String body) {
    Edition edition = Edition.newest();
    String source = "(function (a, b) {" + body + "\n})(1, 2)";
    String shown = Printing.excerpt(source).replace("↵", "\n");
    assertTrue(
        Outcome.of(() -> Script.compile(edition, source).run(edition))
            .agreesWith(Outcome.of(() -> Script.compile(edition, shown).run(edition))),
        () -> source + "\nwas shown as\n" + shown);
  }

  @Provide
  Arbitrary<String> brokenLines() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "return a ++ b + - -- ; , 1. .5 // /* */ ' ` \\ / [a] (b) => --> .x".split(" "));
    return Combinators.combine(pieces, Arbitraries.of(" ", "\n", " \n  "))
        .as(String::concat)
        .list()
        .ofMaxSize(4)
        .map(parts -> "return " + String.join("", parts));
  }

  @Test
  void anyExpressionInATraceHasOne() {
    List<Call> calls =
        Script.compile(Edition.newest(), "if ('2' * 2) 5").explain(Map.of()).trace().calls();
    assertEquals(List.of("'2' * 2", "2 * 2", "4"), Summary.of(calls.get(0)).stages());
    Call operation = Edition.newest().explain(ops -> ops.toNumber("1")).trace().calls().get(0);
    assertThrows(IllegalArgumentException.class, () -> Summary.of(operation));
  }

  @Test
  void itIsBounded() {
    for (String source :
        List.of(
            "1" + " + 1".repeat(50),
            "[" + "1 + '2', ".repeat(3000) + "].length",
            "'" + "a".repeat(9000) + "' + 1")) {
      Explanation<JsValue> explanation = Script.compile(Edition.newest(), source).explain(Map.of());
      List<String> stages = Summary.of(explanation).stages();
      assertTrue(
          stages.size() <= 16 && stages.stream().allMatch(stage -> stage.length() < 130),
          stages.toString());
      assertEquals(Printing.brief(explanation.result()), stages.get(stages.size() - 1));
    }
  }

  @Property(tries = 1500, seed = "7")
  void everyStageMeansWhatTheExpressionDoes(
      @ForAll("expressions") String source, @ForAll("editions") Edition edition) {
    Explanation<JsValue> explanation =
        edition.explain(ops -> Script.compileConsole(edition, source).run(ops));
    Summary summary = Summary.of(explanation);
    for (String stage : summary.stages()) {
      if (!stage.contains("…") && !stage.startsWith("throws")) {
        Outcome<JsValue> outcome =
            Outcome.of(() -> Script.compileConsole(edition, stage).run(edition));
        assertTrue(
            outcome.agreesWith(explanation.outcome()),
            () -> stage + " gives " + outcome + " in " + summary);
      }
    }
  }

  @Provide
  Arbitrary<Edition> editions() {
    return Arbitraries.of("es3", "es5", "es2019", "es2025").map(Edition::of);
  }

  @Provide
  Arbitrary<String> expressions() {
    Arbitrary<String> values =
        Arbitraries.of(
            "0",
            "1",
            "(-1)",
            "1.5",
            "NaN",
            "''",
            "'1'",
            "'a'",
            "' 1'",
            "true",
            "false",
            "null",
            "undefined",
            "[]",
            "[1]",
            "[1, 2]",
            "({})",
            "new Boolean(false)");
    return Arbitraries.recursive(
        () -> values,
        inner ->
            Arbitraries.oneOf(
                values,
                Combinators.combine(
                        Arbitraries.of(UnaryOp.values()).filter(op -> op != UnaryOp.DELETE), inner)
                    .as((op, x) -> op.symbol() + "(" + x + ")"),
                Combinators.combine(inner, Arbitraries.of(BinaryOp.values()), inner)
                    .as((x, op, y) -> "(" + x + " " + op.symbol() + " " + y + ")"),
                Combinators.combine(inner, inner, inner)
                    .as((x, y, z) -> "(" + x + " ? " + y + " : " + z + ")"),
                Combinators.combine(inner, inner).as((x, y) -> "[" + x + ", " + y + "][1]")),
        1,
        3);
  }

  private static String summary(String edition, String source) {
    return String.join(
        " → ", Summary.of(Script.compile(Edition.of(edition), source).explain(Map.of())).stages());
  }
}
