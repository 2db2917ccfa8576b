package dev.esops.es1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.UnsupportedException;
import dev.esops.spi.CallSite;
import dev.esops.spi.Form;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.DeclaredStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GotoEditionsTest {
  private static final Edition ES1 = Edition.of("es1");
  private static final Edition ES3 = Edition.of("es3");
  private static final List<Edition> BOTH = List.of(ES1, ES3);

  /** The labels of the outermost call's steps, with an arrow for each jump taken. */
  private static String path(Edition edition, Function<Operations, Object> work) {
    return edition.explain(work).trace().calls().get(0).steps().stream()
        .map(step -> step.label() + (step.jumpedTo().isPresent() ? ">" : " "))
        .collect(Collectors.joining())
        .strip();
  }

  @Test
  void areTheOnlyEditionsPresentAndAnswerToTheirAliases() {
    assertEquals(BOTH, Edition.all());
    assertEquals(
        List.of(ES1, ES1, ES3, ES3), Stream.of("1", "1997", "3", "1999").map(Edition::of).toList());
  }

  @Test
  void tracesShowTheJumps() {
    for (Edition edition : BOTH) {
      assertEquals("1>14 15 16 17", path(edition, ops -> ops.looselyEqual("1", 1)));
      assertEquals("1 2 3 4>11", path(edition, ops -> ops.looselyEqual("a", "a")));
      assertEquals("1 2 3>16 17 18 19 20 21", path(edition, ops -> ops.lessThan("10", "9")));
      assertEquals(
          "1 2 3 4 5 6 7>12 13 14 15", path(edition, ops -> ops.apply(BinaryOp.ADD, 1, "2")));
      assertEquals("1 2 3 4 5 6 7 8 9", path(edition, ops -> ops.apply(BinaryOp.LEFT_SHIFT, 1, 2)));
    }
    assertEquals("1 2 3 4>11 12 13", path(ES3, ops -> ops.strictlyEqual(Map.of(), List.of())));
  }

  @Test
  void everyJumpHasItsTarget() {
    for (Edition edition : BOTH) {
      for (Clause clause : edition.provider().clauses()) {
        List<String> labels = clause.steps().stream().map(DeclaredStep::label).toList();
        clause
            .steps()
            .forEach(
                declared ->
                    declared
                        .jumpTarget()
                        .ifPresent(
                            target -> assertTrue(labels.contains(target), clause.toString())));
        assertEquals(Optional.empty(), clause.link());
      }
    }
  }

  @Test
  void greaterThanConvertsItsRightSideFirst() {
    for (Edition edition : BOTH) {
      List<String> order = new ArrayList<>();
      edition.apply(
          BinaryOp.GREATER,
          JsObject.builder().valueOf(() -> order.add("left")).build(),
          JsObject.builder().valueOf(() -> order.add("right")).build());
      assertEquals(List.of("right", "left"), order);
    }
  }

  @Test
  void aCalleeIsReadAfterItsArgumentsAndAPlainOneGetsNullAsThis() {
    List<String> order = new ArrayList<>();
    JsFunction self = JsFunction.of("self", (ops, receiver, arguments) -> receiver);
    JsObject owner =
        JsObject.builder()
            .getter(
                "f",
                () -> {
                  order.add("callee");
                  return self;
                })
            .build();
    Operand member =
        new Operand() {
          @Override
          public Reference reference(Operations ops) {
            return Reference.property(owner, JsValue.of("f"), false);
          }

          @Override
          public JsValue value(Operations ops) {
            return ES3.provider().getValue(ops, reference(ops));
          }
        };
    assertEquals(owner, ES3.provider().call(ES3.begin(), member, new NoArguments(order)));
    assertEquals(List.of("arguments", "callee"), order);
    assertEquals(
        JsValue.NULL, ES3.provider().call(ES3.begin(), Operand.of(self), new NoArguments(order)));
  }

  @Test
  void onlyTheThirdEditionEquatesJoinedFunctions() {
    JsFunction first = JsFunction.of("f", (ops, self, arguments) -> 1);
    JsFunction joined = first.newJoined((ops, self, arguments) -> 2);
    assertFalse(ES1.looselyEqual(first, joined));
    assertTrue(ES3.looselyEqual(first, joined));
    assertTrue(ES3.strictlyEqual(joined, first));
    assertFalse(ES3.strictlyEqual(first, JsFunction.of("f", (ops, self, arguments) -> 1)));
  }

  @Test
  void aValueOfThatIsAnObjectButNoFunctionIsAnError() {
    JsObject object = JsObject.builder().property("valueOf", Map.of()).toString(() -> "7").build();
    assertEquals(
        "RuntimeError", assertThrows(JsException.class, () -> ES1.toNumber(object)).name());
    assertEquals("TypeError", assertThrows(JsException.class, () -> ES3.toNumber(object)).name());
    assertEquals(
        7, ES1.toNumber(JsObject.builder().property("valueOf", 1).toString(() -> "7").build()));
  }

  @Test
  void deletingAValueIsAnErrorOnlyInTheFirstEdition() {
    assertThrows(JsException.class, () -> ES1.apply(UnaryOp.DELETE, 1));
    assertEquals(JsValue.TRUE, ES3.apply(UnaryOp.DELETE, 1));
  }

  @Test
  void theThirdEditionAddsUnicodeSpaces() {
    assertEquals(Double.NaN, ES1.toNumber("\u00A01"));
    assertEquals(1, ES3.toNumber("\u00A01"));
    assertEquals(Double.NaN, ES3.toNumber("\uFEFF1"));
  }

  @Test
  void someClausesMovedBetweenThem() {
    assertEquals("11.1.4", ES1.provider().clauseOf(Form.GROUP).number());
    assertEquals("11.1.6", ES3.provider().clauseOf(Form.GROUP).number());
    assertTrue(ES1.provider().clauses().toString().contains("GetValue (8.7.3)"));
    assertTrue(ES3.provider().clauses().toString().contains("GetValue (8.7.1)"));
  }

  @Test
  void refuseWhatCameLater() {
    assertThrows(UnsupportedException.class, () -> ES1.strictlyEqual(1, 1));
    assertThrows(UnsupportedException.class, () -> ES1.apply(BinaryOp.IN, "a", Map.of()));
    assertThrows(UnsupportedException.class, () -> ES3.sameValue(1, 1));
    assertThrows(UnsupportedException.class, () -> ES3.isCallable(1));
    assertNull(ES1.provider().clauseOf(Form.ARRAY));
  }

  private record NoArguments(List<String> order) implements CallSite {
    @Override
    public JsValue[] arguments(Operations ops) {
      order.add("arguments");
      return new JsValue[0];
    }

    @Override
    public boolean isDirectEval(Operations ops, Reference callee, JsValue function) {
      return false;
    }

    @Override
    public JsValue directEval(Operations ops, JsValue[] arguments) {
      throw new AssertionError("not a direct eval");
    }

    @Override
    public String calleeText() {
      return "f";
    }
  }
}
