package dev.esops.es2019;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.Hint;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.UnaryOp;
import dev.esops.UnsupportedException;
import dev.esops.spi.Form;
import dev.esops.trace.Call;
import dev.esops.trace.Clause;
import dev.esops.trace.Step;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Es2019Test {
  private static final Edition ES2019 = Edition.of("es2019");

  /** Where the outermost call ended, and each call that its last step handed over to. */
  private static String route(Function<Operations, Object> work) {
    StringJoiner route = new StringJoiner(", ");
    List<Call> calls = ES2019.explain(work).trace().calls();
    while (!calls.isEmpty()) {
      Call call = calls.get(calls.size() - 1);
      Step last = call.steps().get(call.steps().size() - 1);
      route.add(call.clause().number() + " " + last.label());
      calls = last.calls();
    }
    return route.toString();
  }

  private static String errorOf(Runnable work) {
    return assertThrows(JsException.class, work::run).name();
  }

  @Test
  void isTheOnlyEditionPresentAndAnswersToItsAliases() {
    assertEquals(List.of(ES2019), Edition.all());
    assertEquals(
        Set.of(ES2019),
        Stream.of("ES10", "10", "2019").map(Edition::of).collect(Collectors.toSet()));
  }

  @Test
  void looseEqualityHandsOneTypeToStrictEquality() {
    assertEquals("7.2.14 5, 7.2.14 1.a, 7.2.15 2.c", route(ops -> ops.looselyEqual("42", 42)));
    assertEquals(
        "7.2.14 1.a, 7.2.15 3, 7.2.12 7.a",
        route(ops -> ops.looselyEqual(JsSymbol.ITERATOR, JsSymbol.SPECIES)));
  }

  @Test
  void stringsAreOrderedInStepThree() {
    assertEquals("7.2.13 3.b, 7.2.9 3", route(ops -> ops.lessThan("a", "ab")));
    assertEquals("7.2.13 4.d", route(ops -> ops.lessThan("a", 1)));
  }

  @Test
  void sameValueZeroDiffersOnlyOnZeros() {
    assertTrue(ES2019.sameValueZero(0, -0.0));
    assertFalse(ES2019.sameValue(0, -0.0));
    assertTrue(ES2019.sameValueZero(Double.NaN, Double.NaN));
  }

  @Test
  void symbolToPrimitiveComesFirstAndReceivesTheHint() {
    JsObject object = JsObject.builder().toPrimitive(Hint::toString).valueOf(() -> 1).build();
    assertEquals(JsValue.of("default!"), ES2019.apply(BinaryOp.ADD, object, "!"));
    assertEquals("string", ES2019.toString(object));
    assertTrue(ES2019.test(BinaryOp.GREATER_OR_EQUAL, "number", object));
    assertEquals(
        "TypeError",
        errorOf(
            () -> ES2019.toPrimitive(JsObject.builder().toPrimitive(hint -> List.of()).build())));
  }

  @Test
  void documentAllPassesForUndefined() {
    JsObject all = JsObject.builder().htmlDda().build();
    assertEquals("7.1.2 Object, B.3.7.1 1", route(ops -> ops.toBoolean(all)));
    assertFalse(ES2019.toBoolean(all));
    assertTrue(ES2019.looselyEqual(all, null));
    assertTrue(ES2019.looselyEqual(JsValue.UNDEFINED, all));
    assertFalse(ES2019.strictlyEqual(JsValue.UNDEFINED, all));
    assertEquals(JsValue.of("undefined"), ES2019.apply(UnaryOp.TYPEOF, all));
  }

  @Test
  void aSymbolIsAKeyButNoNumberOrString() {
    assertEquals(JsSymbol.ITERATOR, ES2019.toPropertyKey(JsSymbol.ITERATOR));
    assertEquals("TypeError", errorOf(() -> ES2019.toNumber(JsSymbol.ITERATOR)));
    assertEquals("TypeError", errorOf(() -> ES2019.apply(BinaryOp.ADD, "", JsSymbol.ITERATOR)));
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0, 0, 0",
    "1.5, 1, 1, 2",
    "254.6, -2, 254, 255",
    "-1, -1, -1, 0",
    "40000, 64, -25536, 255",
    "1e30, 0, 0, 255"
  })
  void smallIntegersWrapOrClamp(double number, int int8, int int16, int clamped) {
    assertEquals(int8, ES2019.toInt8(number));
    assertEquals(int8 & 0xFF, ES2019.toUint8(number));
    assertEquals(int16, ES2019.toInt16(number));
    assertEquals(clamped, ES2019.toUint8Clamp(number));
  }

  @Test
  void lengthsClampAndIndicesRefuse() {
    assertEquals((1L << 53) - 1, ES2019.toLength(Double.POSITIVE_INFINITY));
    assertEquals(0, ES2019.toIndex(-0.9));
    assertEquals("RangeError", errorOf(() -> ES2019.toIndex(-1)));
    assertEquals("RangeError", errorOf(() -> ES2019.toIndex(0x1p53)));
    assertEquals(JsValue.of(-0.0), ES2019.canonicalNumericIndexString("-0"));
    assertEquals(JsValue.UNDEFINED, ES2019.canonicalNumericIndexString("1.0"));
  }

  @Test
  void instanceofAsksSymbolHasInstance() {
    JsFunction isEven =
        JsFunction.of(
            "isEven",
            (ops, self, arguments) -> ops.toNumber(arguments.at(0)) % 2 == 0 ? "yes" : "");
    JsObject even =
        JsObject.builder().property(JsSymbol.HAS_INSTANCE, PropertyDescriptor.data(isEven)).build();
    assertEquals(JsValue.TRUE, ES2019.apply(BinaryOp.INSTANCEOF, 2, even));
    assertEquals(JsValue.FALSE, ES2019.apply(BinaryOp.INSTANCEOF, 3, even));
    assertEquals("TypeError", errorOf(() -> ES2019.apply(BinaryOp.INSTANCEOF, 3, Map.of())));
  }

  @Test
  void refusesWhatCameLaterOrWentBefore() {
    assertThrows(
        UnsupportedException.class, () -> ES2019.toBoolean(JsValue.bigInt(BigInteger.ONE)));
    assertThrows(UnsupportedException.class, () -> ES2019.apply(BinaryOp.COALESCE, null, 1));
    assertThrows(
        UnsupportedException.class,
        () -> ES2019.defaultValue(JsObject.builder().build(), Hint.NUMBER));
  }

  @Test
  void everyFormHasAListedAndLinkedClause() {
    for (Form form : Form.values()) {
      Clause clause = ES2019.provider().clauseOf(form);
      if (form == Form.PRIVATE_MEMBER || form == Form.PRIVATE_IN) {
        assertNull(clause, "private names came in ES2022");
        continue;
      }
      assertTrue(ES2019.provider().clauses().contains(clause), form.toString());
      assertEquals("/10.0/", clause.link().orElseThrow().getPath());
    }
  }
}
