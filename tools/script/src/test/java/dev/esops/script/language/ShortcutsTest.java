package dev.esops.script.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.UnaryOp;
import dev.esops.script.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

/** With tracing off the evaluator passes over some steps. Nothing may show that it did. */
class ShortcutsTest {
  private static final String PRELUDE =
      """
      var count = 1;
      function valueOf() { log('valueOf ' + this.id); return this.result }
      function toString() { log('toString ' + this.id); return this.id }
      function make(id, result) {
        var o = new Object(); o.id = id; o.result = result; o.valueOf = valueOf; o.toString = toString;
        return o;
      }
      function note(value) { log('note ' + count++); return value }
      var a = make('a', 1), b = make('b', '2'), c = make('c', Math);
      """;

  @Property(tries = 800, seed = "20250607")
  void tracingChangesNoResultErrorOrSideEffect(
      @ForAll("editions") Edition edition,
      @ForAll("expressions") String expression,
      @ForAll boolean local) {
    String source =
        PRELUDE
            + (local ? "function f(a, count) { return " + expression + " } f(b, 5)" : expression);
    assertEquals(observe(edition, source, true), observe(edition, source, false), expression);
  }

  private static List<String> observe(Edition edition, String source, boolean traced) {
    List<String> seen = new ArrayList<>();
    JsFunction log =
        JsFunction.of("log", (ops, self, arguments) -> seen.add(arguments.at(0).toString()));
    Map<String, ?> variables = Map.of("log", log, "given", "7", "list", List.of(3));
    Outcome<JsValue> outcome =
        Outcome.of(
            () -> {
              Script script = Script.compile(edition, source);
              return traced ? script.explain(variables).result() : script.run(edition, variables);
            });
    seen.add(outcome.toString());
    return seen;
  }

  @Provide
  Arbitrary<Edition> editions() {
    return Arbitraries.of(Edition.all());
  }

  @Provide
  Arbitrary<String> expressions() {
    Arbitrary<String> atoms =
        Arbitraries.of(
            "a",
            "b",
            "c",
            "a",
            "b",
            "count",
            "count++",
            "(a = b)",
            "(given += 1)",
            "given",
            "list",
            "list[0]",
            "0",
            "-0",
            "2",
            "NaN",
            "''",
            "'1'",
            "'x'",
            "null",
            "void 0",
            "true",
            "Object");
    Arbitrary<String> rare = Arbitraries.of("missing", "2n", "Symbol.iterator", "null.x");
    return Arbitraries.recursive(
        () -> Arbitraries.frequencyOf(Tuple.of(20, atoms), Tuple.of(1, rare)),
        ShortcutsTest::combined,
        1,
        3);
  }

  private static Arbitrary<String> combined(Arbitrary<String> operand) {
    Arbitrary<String> binary =
        Combinators.combine(operand, Arbitraries.of(BinaryOp.class), operand)
            .as((left, op, right) -> "(" + left + ") " + op.symbol() + " (" + right + ")");
    Arbitrary<String> unary =
        Combinators.combine(Arbitraries.of(UnaryOp.class), operand)
            .as((op, inner) -> op.symbol() + " (" + inner + ")");
    return Arbitraries.oneOf(
        binary, binary, binary, unary, operand.map(inner -> "note((" + inner + "))"));
  }
}
