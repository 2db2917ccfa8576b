package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.ErrorType;
import dev.esops.Hint;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.LimitException;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class JavaValuesTest {
  private final Edition js = Edition.newest();

  @Test
  void numbersOfEveryClassCompareAlike() {
    for (Number one :
        List.<Number>of(
            1,
            1L,
            1f,
            1d,
            (short) 1,
            (byte) 1,
            BigDecimal.ONE,
            BigInteger.ONE,
            new AtomicLong(1))) {
      assertTrue(js.strictlyEqual(one, 1.0), one.getClass().getName());
    }
    assertFalse(js.strictlyEqual((1L << 53) + 1, 1L << 53));
  }

  @Test
  void charactersAreStringsAndNullIsNotUndefined() {
    assertEquals("5", js.toString('5'));
    assertEquals(5, js.toInt32('5'));
    assertEquals(5, js.toNumber(CharBuffer.wrap("5")));
    assertEquals(0, js.toNumber(null));
    assertFalse(js.strictlyEqual(null, JsValue.UNDEFINED));
    assertEquals(
        "true,true",
        evaluate(
            "[a.k === null, a.other === undefined].join()", Collections.singletonMap("k", null)));
  }

  @Test
  void viewsKeepTheirIdentityAndFollowTheOriginal() {
    List<Object> list = new ArrayList<>();
    JsValue view = JsValue.fromJava(list);
    list.add(1);
    assertEquals("1", js.toString(view));
    for (Edition edition : Edition.all()) {
      assertTrue(edition.looselyEqual(list, view));
      assertFalse(edition.looselyEqual(list, List.of(1)));
    }
    assertEquals(
        true,
        evaluate(
            "a.x === a.y && new Set([a.x, a.y]).size === 1 && [a.x].includes(a.y)",
            Map.of("x", list, "y", list)));
    assertSame(list, evaluate("a", list));
  }

  @Test
  void viewsAreArraysObjectsAndDates() {
    assertEquals(
        "true 2,4", evaluate("Array.isArray(a) + ' ' + a.map(x => 2 * x)", new int[] {1, 2}));
    assertEquals(
        "{\"k\":[\"c\",null]}",
        evaluate("JSON.stringify(a)", Map.of("k", new Object[] {'c', null})));
    assertEquals("1970-01-01T00:00:00.005Z", evaluate("a.toISOString()", Instant.ofEpochMilli(5)));
    assertEquals(
        true, evaluate("a instanceof Date && a > 4 && a < 6", Date.from(Instant.ofEpochMilli(5))));
    assertEquals(Double.NaN, js.toNumber(Instant.MAX));
  }

  @Test
  void writesNeverReachTheCallersObjects() {
    List<Object> list = new ArrayList<>(List.of(1));
    assertEquals(List.of(), evaluate("a[0] = 2; delete a[0]; a.length = 0; a", list));
    assertEquals(2.0, evaluate("a.push(2)", list));
    Date date = Date.from(Instant.EPOCH);
    assertEquals(5.0, evaluate("a.setTime(5); +a", date));
    assertEquals(Instant.EPOCH, date.toInstant());
    assertEquals(List.of(1), list);
  }

  @Test
  void cyclicAndDeepValuesAreSafe() {
    List<Object> cycle = new ArrayList<>(List.of(1));
    cycle.add(cycle);
    List<?> deep = List.of();
    for (int i = 0; i < 100_000; i++) {
      deep = List.of(deep);
    }
    Object nested = deep;
    assertEquals("1,", js.toString(cycle));
    assertTrue(js.explain(ops -> ops.looselyEqual(cycle, "1,")).result());
    assertEquals("RangeError", assertThrows(JsException.class, () -> js.toNumber(nested)).name());
  }

  @Test
  void resultsArePlainJavaValues() {
    assertEquals(
        Arrays.asList(
            1.0,
            "s",
            true,
            null,
            JsValue.UNDEFINED,
            BigInteger.TWO,
            Map.of("k", List.of()),
            Instant.EPOCH),
        evaluate("[1, 's', true, null, undefined, 2n, {k: []}, new Date(0)]", 0));
    List<?> cycle = (List<?>) evaluate("var c = []; c[0] = c; c", 0);
    assertSame(cycle, cycle.get(0));
    List<?> twice =
        (List<?>) evaluate("var a = []; while (a.length < 20) a.push({}); a.concat(a)", 0);
    for (int i = 0; i < 20; i++) {
      assertSame(twice.get(i), twice.get(20 + i));
    }
    assertThrows(LimitException.class, () -> evaluate("new Array(4e9)", 0));
  }

  @Test
  void anyOtherClassIsRefusedByNameUnlessAdapted() {
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> js.toBoolean(new java.util.Random(1)))
            .getMessage()
            .startsWith("java.util.Random "));
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> evaluate("a[1]", Map.of(true, 2)))
            .getMessage()
            .contains("java.lang.Boolean"));

    Edition adapted =
        js.with(
            Settings.DEFAULT.withAdapter(
                Duration.class, duration -> Map.of("seconds", duration.toSeconds())));
    assertEquals(
        true,
        Script.compile(adapted, "a[0].seconds === 60 && a[0] === a[0]")
            .evaluate(Map.of("a", List.of(Duration.ofMinutes(1)))));
  }

  @Test
  void hostObjectsConvertAsEachEditionSays() {
    JsObject object =
        JsObject.builder().valueOf(() -> 1).toString(() -> "s").toPrimitive(Hint::toString).build();
    assertEquals(JsValue.of("1"), Edition.of("es5").apply(BinaryOp.ADD, object, ""));
    assertEquals(JsValue.of("default"), js.apply(BinaryOp.ADD, object, ""));
  }

  @Test
  void aJavaFunctionsErrorCanBeCaught() {
    JsFunction refuse =
        JsFunction.of(
            "refuse",
            (ops, self, arguments) -> {
              throw ops.error(ErrorType.RANGE, "no");
            });
    assertEquals(
        "true no",
        evaluate("try { a() } catch (e) { (e instanceof RangeError) + ' ' + e.message }", refuse));
  }

  private Object evaluate(String source, Object a) {
    return Script.compile(js, source).evaluate(Map.of("a", a));
  }
}
