package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.Outcome;
import dev.esops.Settings;
import dev.esops.UnaryOp;
import dev.esops.script.Script;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The shortcuts that answer without running any method or making a realm agree with the steps. */
class KnownAnswersTest {
  private static final List<String> OBJECTS =
      List.of(
          "new Number(1)",
          "new String('1')",
          "new Boolean(true)",
          "new Object()",
          "new Array()",
          "new Array(1, 'a')",
          "new Array(2)",
          "new Array(new Array('1'), null)",
          "new Date(1)",
          "Array.prototype",
          "String.prototype",
          "list");
  private static final List<String> OWNERS =
      List.of("o", "Object.prototype", "Array.prototype", "Number.prototype", "String.prototype");
  private static final List<String> KEYS =
      List.of(
          "'valueOf'",
          "'toString'",
          "'join'",
          "Symbol.toPrimitive",
          "Symbol.toStringTag",
          "0",
          "'other'");
  private static final List<String> CHANGES =
      List.of(
          "",
          "%s[%s] = note",
          "%s[%s] = 'x'",
          "delete %s[%s]",
          "Object.defineProperty(%s, %s, {get: note})",
          "Object.setPrototypeOf(%s, Object.create(null, {[%s]: {value: note}}))");
  private static final List<String> USES =
      List.of(
          "o == 1",
          "'1,a' == o",
          "o == true",
          "o + 1",
          "String(o)",
          "o < 2",
          "'[object Object]' != o");
  private static final List<Object> VALUES =
      Arrays.asList(
          0,
          1,
          -0.0,
          1.5,
          2L,
          0.5f,
          Double.NaN,
          Double.POSITIVE_INFINITY,
          "1",
          "2",
          "10",
          "",
          "x",
          true,
          false,
          JsValue.of(1),
          JsValue.of("1"),
          null,
          JsValue.UNDEFINED,
          List.of(2),
          "x".repeat(300));

  @Property(seed = "262", tries = 1500)
  void anObjectConvertsTheSameWhateverHasBeenChanged(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Edition edition = pick(random, Edition.all());
    String source =
        "var calls = 0; function note() { calls++; return 7 } var o = %s; %s; (%s) + ' ' + calls"
            .formatted(
                pick(random, OBJECTS),
                pick(random, CHANGES).formatted(pick(random, OWNERS), pick(random, KEYS)),
                pick(random, USES));
    assertSameTracedAndNot(edition, source, Map.of("list", List.of(1, "a")));
  }

  @Property(seed = "262", tries = 8000)
  void aRuleOnVariablesGivesTheSameWhateverTheyHold(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Map<String, Object> variables = new HashMap<>();
    List.of("a", "b", "c").forEach(name -> variables.put(name, pick(random, VALUES)));
    assertSameTracedAndNot(pick(random, Edition.all()), rule(random, random.nextInt(4)), variables);
  }

  @Test
  void everyOperatorOnAVariableGivesTheSameWhateverItHolds() {
    for (BinaryOp op : BinaryOp.values()) {
      for (String rule :
          List.of("a @ 1", "1 @ a", "a @ '10'", "a @ null", "-a @ '10'", "a * 2 @ '10'")) {
        for (Object value : VALUES) {
          assertSameTracedAndNot(
              Edition.newest(),
              rule.replace("@", op.symbol()),
              Collections.singletonMap("a", value));
        }
      }
    }
  }

  @Test
  void anAdapterForAPlainPrimitiveIsNotPassedOver() {
    Edition edition =
        Edition.newest()
            .with(Settings.DEFAULT.withAdapter(Number.class, n -> n.intValue() == 0 ? null : "x"));
    assertEquals(true, Script.compile(edition, "a ?? true").evaluate(Map.of("a", 0)));
    assertEquals(false, Script.compile(edition, "a > 1").evaluate(Map.of("a", 2.0)));
    assertEquals("xx", edition.toJava(edition.apply(BinaryOp.ADD, 1, 2L)));
  }

  @Test
  void aRuleMeetsTheSameLimitsWithItsShortcutAndWithout() {
    Map<String, Object> costly = Map.of("a", "9".repeat(256), "b", "0." + "0".repeat(253) + "1");
    for (String rule : List.of("a", "a%b", "a%b%b<a*a", "a**b", "a==1", "-a|~b", "a+b")) {
      for (Limit limit : List.of(Limit.WORK, Limit.ALLOCATION, Limit.STRING_LENGTH)) {
        for (long maximum = 8; maximum < 5000; maximum += maximum / 8) {
          Edition edition = Edition.newest().with(Settings.DEFAULT.withLimit(limit, maximum));

          assertEquals(
              Outcome.of(() -> edition.toJava(Script.compile(edition, rule).run(edition, costly)))
                  .toString(),
              Outcome.of(() -> Script.compile(edition, rule).evaluate(costly)).toString(),
              rule + " with " + limit + " at " + maximum);
        }
      }
    }
  }

  private static String rule(SplittableRandom random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(7)) {
      case 0 -> pick(random, List.of("a", "b", "c", "a", "b", "c", "1", "0", "'1'", "null", "NaN"));
      case 1 ->
          pick(random, List.of(UnaryOp.values())).symbol() + " (" + rule(random, depth - 1) + ")";
      case 2 -> "(" + rule(random, depth - 1) + " ? a : " + rule(random, depth - 1) + ")";
      default ->
          "("
              + rule(random, depth - 1)
              + " "
              + pick(random, List.of(BinaryOp.values())).symbol()
              + " "
              + rule(random, depth - 1)
              + ")";
    };
  }

  private static void assertSameTracedAndNot(
      Edition edition, String source, Map<String, Object> variables) {
    Outcome<Object> traced =
        Outcome.of(
            () -> edition.toJava(Script.compile(edition, source).explain(variables).result()));
    assertEquals(
        traced.toString(),
        Outcome.of(() -> Script.compile(edition, source).evaluate(variables)).toString(),
        edition + ": " + source + " with " + variables);
  }

  private static <T> T pick(SplittableRandom random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
