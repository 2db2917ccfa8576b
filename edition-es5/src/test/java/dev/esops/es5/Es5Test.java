package dev.esops.es5;

import static dev.esops.JsValue.UNDEFINED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.Hint;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnsupportedException;
import dev.esops.spi.Form;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class Es5Test {
  private static final Edition ES5 = Edition.of("es5");

  private static List<String> exits(String clause, Function<Operations, Object> work) {
    return ES5.explain(work).trace().allCalls().stream()
        .filter(call -> call.clause().number().equals(clause))
        .map(call -> call.steps().get(call.steps().size() - 1).label())
        .toList();
  }

  @Test
  void isTheOnlyEditionPresentAndAnswersToItsAliases() {
    assertEquals(List.of(ES5), Edition.all());
    for (String alias : List.of("ES5.1", "5", "5.1", "2011")) {
      assertEquals(ES5, Edition.of(alias));
    }
  }

  @Test
  void looseEqualityEndsInItsNestedSteps() {
    assertEquals(
        List.of("6", "8", "4", "1.c.iii"),
        exits("11.9.3", ops -> ops.looselyEqual(false, List.of())));
    assertEquals(List.of("1.c.v"), exits("11.9.3", ops -> ops.looselyEqual(-0.0, 0)));
    assertEquals(List.of("10"), exits("11.9.3", ops -> ops.looselyEqual(null, 0)));
  }

  @Test
  void theOperatorHandsOverItsRightSideFirst() {
    assertEquals(
        List.of("5", "1.c.iii"), exits("11.9.3", ops -> ops.apply(BinaryOp.EQUAL, 1, "1")));
  }

  @Test
  void sameValueDiffersFromStrictEqualityOnZerosAndNaN() {
    assertTrue(ES5.sameValue(Double.NaN, Double.NaN));
    assertFalse(ES5.sameValue(0, -0.0));
    assertEquals(List.of("4.b"), exits("9.12", ops -> ops.sameValue(0, -0.0)));
    assertEquals(List.of("4.d"), exits("11.9.6", ops -> ops.strictlyEqual(0, -0.0)));
  }

  @Test
  void greaterThanStillConvertsItsLeftSideFirst() {
    StringBuilder order = new StringBuilder();
    JsObject left = JsObject.builder().valueOf(() -> order.append('l').length()).build();
    JsObject right = JsObject.builder().valueOf(() -> order.append('r').length()).build();
    assertFalse(ES5.test(BinaryOp.GREATER, left, right));
    assertEquals("lr", order.toString());
  }

  @Test
  void defaultValuePassesOverWhatCannotBeCalledAndIgnoresSymbols() {
    JsObject object =
        JsObject.builder()
            .property("valueOf", Map.of())
            .toString(() -> "7")
            .toPrimitive(hint -> 8)
            .build();
    assertEquals(7, ES5.toNumber(object));
    assertEquals(List.of("4.b"), exits("8.12.8", ops -> ops.toNumber(object)));
  }

  @Test
  void aDateWithNoHintBecomesAString() {
    JsObject date =
        new JsObject(JsObject.builder().valueOf(() -> 0).toString(() -> "today").build()) {
          @Override
          public String className() {
            return "Date";
          }
        };
    assertEquals(JsValue.of("today"), ES5.toPrimitive(date));
    assertEquals(JsValue.of(0), ES5.toPrimitive(date, Hint.NUMBER));
  }

  @Test
  void knowsNothingOfDocumentAll() {
    JsObject all = JsObject.builder().htmlDda().build();
    assertTrue(ES5.toBoolean(all));
    assertFalse(ES5.looselyEqual(all, null));
  }

  @Test
  void readsItsOwnGrammarOfNumerals() {
    assertEquals(1, ES5.toNumber("\uFEFF1"));
    assertEquals(Double.NaN, ES5.toNumber("0b11"));
    assertEquals(-0.0, ES5.toInteger(-0.5));
  }

  @Test
  void aPropertyOfUndefinedIsAnErrorThatNamesIt() {
    JsException error =
        assertThrows(
            JsException.class,
            () ->
                ES5.provider()
                    .namedMember(ES5.begin(), Operand.of(UNDEFINED), JsValue.of("age"), false));
    assertEquals("TypeError", error.name());
    assertEquals(
        "Cannot use the property \"age\" of undefined, which has no properties",
        error.getMessage());
  }

  @Test
  void assigningToAPrimitiveIsRefusedOnlyInStrictCode() {
    Reference sloppy = Reference.property(JsValue.of("abc"), JsValue.of("length"), false);
    Reference strict = Reference.property(JsValue.of("abc"), JsValue.of("length"), true);
    assertEquals(
        List.of("6", "2.b"),
        exits(
            "8.7.2",
            ops -> {
              ES5.provider().putValue(ops, sloppy, UNDEFINED);
              return true;
            }));
    assertThrows(JsException.class, () -> ES5.provider().putValue(ES5.begin(), strict, UNDEFINED));
  }

  @Test
  void anIndexReadsTheSameWithAndWithoutItsSteps() {
    for (Object owner :
        List.of("abc", List.of(1, 2), Map.of("0", "zero", "-1", "minus", "0.5", "half"))) {
      for (Object key : List.of(0, -0.0, 1, 3, -1, 0.5, 4294967295L, Double.NaN, "length")) {
        Function<Operations, JsValue> read =
            ops ->
                ES5.provider()
                    .getValue(
                        ops,
                        ES5.provider()
                            .computedMember(
                                ops,
                                Operand.of(JsValue.fromJava(owner)),
                                Operand.of(JsValue.fromJava(key)),
                                false));
        assertEquals(ES5.explain(read).result(), read.apply(ES5.begin()), owner + "[" + key + "]");
      }
    }
  }

  @Test
  void refusesWhatCameLater() {
    assertThrows(UnsupportedException.class, () -> ES5.sameValueZero(0, 0));
    assertThrows(UnsupportedException.class, () -> ES5.toBoolean(JsSymbol.ITERATOR));
    assertThrows(UnsupportedException.class, () -> ES5.apply(BinaryOp.EXPONENTIATE, 2, 3));
    assertThrows(UnsupportedException.class, () -> ES5.provider().toInt8(ES5, UNDEFINED));
    assertNull(ES5.provider().clauseOf(Form.ARROW_FUNCTION));
  }

  @Test
  void everyClauseLinksToItsOwnNumber() {
    for (Clause clause : ES5.provider().clauses()) {
      assertEquals(
          "https://262.ecma-international.org/5.1/#sec-" + clause.number(),
          clause.link().orElseThrow().toString());
      assertFalse(clause.steps().isEmpty());
    }
  }
}
