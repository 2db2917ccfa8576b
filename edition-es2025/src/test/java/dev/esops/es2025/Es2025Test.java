package dev.esops.es2025;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.UnsupportedException;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.spi.Dialect;
import dev.esops.spi.Form;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Call;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class Es2025Test {
  private static final Edition ES2025 = Edition.of("es2025");

  private static String lastStep(String operation, Function<Operations, Object> work) {
    Call call =
        ES2025.explain(work).trace().allCalls().stream()
            .filter(each -> each.clause().operation().equals(operation))
            .findFirst()
            .orElseThrow();
    return call.clause().number() + " " + call.steps().get(call.steps().size() - 1).label();
  }

  private static Operand operand(Function<Operations, Reference> evaluate) {
    return new Operand() {
      @Override
      public Reference reference(Operations ops) {
        return evaluate.apply(ops);
      }

      @Override
      public JsValue value(Operations ops) {
        return ops.edition().provider().getValue(ops, reference(ops));
      }
    };
  }

  private static Operand element(JsValue owner, JsValue key) {
    return operand(
        ops ->
            ops.edition()
                .provider()
                .computedMember(ops, Operand.of(owner), Operand.of(key), false));
  }

  @Test
  void isTheOnlyEditionPresentAndAnswersToItsAliases() {
    assertEquals(List.of(ES2025), Edition.all());
    List.of("es16", "16", "2025").forEach(alias -> assertEquals("es2025", Edition.of(alias).id()));
  }

  @Test
  void operatorsEndInTheOperationsOfTheirType() {
    assertEquals("6.1.6.1.13 4", lastStep("Number::equal", ops -> ops.strictlyEqual(0, -0.0)));
    assertEquals(
        "6.1.6.1.5 6.a", lastStep("Number::divide", ops -> ops.apply(BinaryOp.DIVIDE, 1, 0)));
    assertEquals(
        "6.1.6.1.3 9.b",
        lastStep(
            "Number::exponentiate",
            ops -> ops.apply(BinaryOp.EXPONENTIATE, -1, Double.POSITIVE_INFINITY)));
    assertEquals("6.1.6.1.20 11.a", lastStep("Number::toString", ops -> ops.toString(1e21)));
    assertEquals("7.1.4.1.1 2", lastStep("StringToNumber", ops -> ops.toNumber("1_0")));
    assertEquals("7.2.12 3.d", lastStep("IsLessThan", ops -> ops.lessThan("a", "ab")));
  }

  @Test
  void theStepsOfArithmeticGiveWhatIeee754Does() {
    double[] numbers = {
      Double.NaN,
      Double.POSITIVE_INFINITY,
      Double.NEGATIVE_INFINITY,
      0,
      -0.0,
      1,
      -1,
      2,
      -2,
      3,
      -3,
      0.5,
      -0.5,
      1e300,
      -Double.MIN_VALUE
    };
    for (BinaryOp op : EnumSet.range(BinaryOp.EXPONENTIATE, BinaryOp.SUBTRACT)) {
      for (double x : numbers) {
        for (double y : numbers) {
          assertEquals(
              JsValue.of(NumberValues.arithmetic(op, x, y)),
              ES2025.explain(ops -> ops.apply(op, x, y)).result(),
              x + op.symbol() + y);
        }
      }
    }
  }

  @Test
  void annexBReplacesThreeSteps() {
    JsObject all = JsObject.builder().htmlDda().build();
    assertEquals("7.1.2 3", lastStep("ToBoolean", ops -> ops.toBoolean(all)));
    assertEquals("7.2.13 4.b", lastStep("IsLooselyEqual", ops -> ops.looselyEqual(null, all)));
    assertEquals("13.5.3.1 12", lastStep("unary typeof", ops -> ops.apply(UnaryOp.TYPEOF, all)));
    assertEquals(all, ES2025.apply(BinaryOp.COALESCE, all, 1));
  }

  @Test
  void aKeyIsConvertedLateAndOnce() {
    List<String> order = new ArrayList<>();
    JsObject owner = JsObject.builder().mutable().build();
    Operand target =
        element(
            owner,
            JsObject.builder()
                .toString(
                    () -> {
                      order.add("key");
                      return "p";
                    })
                .build());
    Operand two =
        operand(
            ops -> {
              order.add("value");
              return Reference.value(JsValue.of(2));
            });

    ES2025.provider().assign(ES2025.begin(), target, two);
    assertEquals(List.of("value", "key"), order);

    order.clear();
    ES2025.provider().compoundAssign(ES2025.begin(), BinaryOp.ADD, target, two);
    assertEquals(List.of("key", "value"), order);
    assertEquals(JsValue.of(4), owner.get(ES2025, "p"));
  }

  @Test
  void logicalAssignmentLeavesAValueThatDecides() {
    JsObject owner = JsObject.builder().property("p", 0).mutable().build();
    Operand target = element(owner, JsValue.of("p"));
    for (BinaryOp op : List.of(BinaryOp.COALESCE, BinaryOp.AND, BinaryOp.OR)) {
      ES2025.provider().compoundAssign(ES2025.begin(), op, target, Operand.of(JsValue.of(5)));
      assertEquals(JsValue.of(op == BinaryOp.OR ? 5 : 0), owner.get(ES2025, "p"));
    }
  }

  @Test
  void aDialectsOperatorIsAlsoItsCompoundAssignment() {
    Edition dialect =
        Edition.of(
            new Dialect("subtracting", "es2025") {
              @Override
              public JsValue binary(Operations ops, BinaryOp op, Operand left, Operand right) {
                return super.binary(ops, op == BinaryOp.ADD ? BinaryOp.SUBTRACT : op, left, right);
              }
            });
    Operand target = element(JsObject.builder().property("p", 5).build(), JsValue.of("p"));
    assertEquals(
        JsValue.of(3),
        dialect
            .explain(
                ops ->
                    dialect
                        .provider()
                        .compoundAssign(ops, BinaryOp.ADD, target, Operand.of(JsValue.of(2))))
            .result());
  }

  @Test
  void toIntegerOrInfinityReplacesToIntegerAndHasNoNegativeZero() {
    assertEquals(0.0, ES2025.toIntegerOrInfinity(-0.5));
    assertEquals(Double.NEGATIVE_INFINITY, ES2025.toIntegerOrInfinity("-Infinity"));
    assertThrows(UnsupportedException.class, () -> ES2025.toInteger(1));
    assertThrows(JsException.class, () -> ES2025.toIndex(0x1p53));
    assertEquals(
        List.of(0, 2, 2, 255), Stream.of(0.5, 1.5, 2.5, 300).map(ES2025::toUint8Clamp).toList());
  }

  @Test
  void hasAClauseForEveryForm() {
    assertTrue(
        ES2025
            .provider()
            .clauses()
            .containsAll(Stream.of(Form.values()).map(ES2025.provider()::clauseOf).toList()));
  }
}
