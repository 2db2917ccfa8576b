package dev.esops.jsr223;

import static dev.esops.jsr223.Engines.assertFails;
import static dev.esops.jsr223.Engines.engine;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Settings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveDataTest {
  private final ScriptEngine js = engine();

  @Test
  void writesReachAMap() throws Exception {
    Map<String, Object> out = new HashMap<>(Map.of("old", 1, "inner", new HashMap<>()));
    js.put("out", out);
    js.eval("out.total = 5; delete out.old; out.inner.a = [1]; Object.assign(out, {b: null})");
    assertEquals("{b=null, inner={a=[1]}, total=5}", new TreeMap<>(out).toString());
    assertEquals(true, js.eval("var a = []; out.a = a; a.push(2); out.a === a"));
    assertEquals(List.of(2), out.get("a"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "push(4, 5)",
        "pop()",
        "shift()",
        "unshift(7, 8)",
        "splice(1, 1, 8, 9)",
        "splice(0, 2)",
        "sort()",
        "reverse()",
        "fill(0, 1)",
        "copyWithin(0, 1)",
        "length = 1",
        "length = 4",
        "at(0), a[5] = 1"
      })
  @SuppressWarnings("JdkObsolete") // A list without random access is read another way.
  void aListChangesAsAnArrayDoes(String change) throws Exception {
    List<Integer> start = List.of(3, 1, 2);
    Object expected = js.eval("var a = [3, 1, 2]; [a." + change + ", a]");
    for (List<Integer> list :
        List.of(
            new ArrayList<>(start), new LinkedList<>(start), new CopyOnWriteArrayList<>(start))) {
      js.put("a", list);
      assertEquals(expected, js.eval("[a." + change + ", a]"));
      assertEquals(js.eval("[...a]"), list);
    }
  }

  @Test
  void valuesAndKeysKeepTheirClasses() throws Exception {
    List<Double> prices = new ArrayList<>(List.of(2.0, 1.5));
    List<DayOfWeek> days = new ArrayList<>(List.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
    Map<Long, BigDecimal> byId = new TreeMap<>(Map.of(1L, BigDecimal.ONE));
    int[] counts = {2, 1};
    Set<String> tags = new TreeSet<>(Set.of("a"));
    js.getBindings(ScriptContext.ENGINE_SCOPE)
        .putAll(
            Map.of("prices", prices, "days", days, "byId", byId, "counts", counts, "tags", tags));
    js.eval(
        "prices.sort().push(3); days.sort(); byId[1] = 2.5; byId[7] = byId[1]; counts.sort(); tags.push('a', 'b')");
    assertEquals(List.of(1.5, 2.0, 3.0), prices);
    assertEquals(List.of(DayOfWeek.FRIDAY, DayOfWeek.MONDAY), days);
    assertEquals(Map.of(1L, new BigDecimal("2.5"), 7L, new BigDecimal("2.5")), byId);
    assertArrayEquals(new int[] {1, 2}, counts);
    assertEquals(Set.of("a", "b"), tags);
    assertFails(js, "byId.x = 1", "cannot have the key");
    assertFails(js, "counts.push(1)", "fixed length");
    assertFails(js, "counts[0] = 0.5", "cannot hold 0.5");
    assertFails(js, "tags[0] = 'c'", "no positions");
  }

  @Test
  void aWriteThatJavaCannotTakeIsAnError() {
    js.put("fixed", Map.of("a", List.of(2, 1)));
    js.put("map", new ConcurrentHashMap<>());
    assertFails(js, "fixed.b = 1", "Change a copy");
    assertFails(js, "fixed.a.sort()", "Change a copy");
    assertFails(js, "fixed.a.name = 1", "but its elements");
    assertFails(js, "map.a = null", "refused the value");
    assertFails(js, "Object.freeze(map)", "cannot be frozen");
    assertFails(js, "Object.defineProperty(map, 'a', {get() {}})", "only plain values");
  }

  @Test
  void writesCountAgainstTheLimits() {
    js.put("esops.settings", Settings.DEFAULT.withLimit(Limit.ALLOCATION, 100_000));
    js.put("list", new ArrayList<>());
    js.put("map", new HashMap<>());
    assertFails(js, "list.length = 1e6", "allocation");
    assertFails(js, "while (true) list.push(1)", "allocation");
    assertFails(js, "for (let i = 0; ; i++) map['k' + i] = 1", "allocation");
  }

  @Test
  void writingToOneCollectionDoesNotCopyAnotherAgain() throws Exception {
    Set<Integer> to = new HashSet<>();
    js.put("esops.settings", Settings.DEFAULT.withLimit(Limit.WORK, 500_000));
    js.put("from", IntStream.range(0, 5000).boxed().collect(Collectors.toSet()));
    js.put("to", to);
    js.eval("for (const n of from) to.push(n)");
    assertEquals(js.get("from"), to);
  }

  @Test
  void aKeptViewFollowsItsCollection() throws Exception {
    Set<String> tags = new HashSet<>(Set.of("a"));
    js.put("tags", tags);
    assertEquals("a", js.eval("const kept = tags; kept[0]"));
    tags.clear();
    tags.add("b");
    assertEquals("b", js.eval("kept[0]"));
  }

  @Test
  @SuppressWarnings("JavaUtilDate")
  void aDateIsSetButAnInstantIsCopiedForOneRun() throws Exception {
    Date date = new Date(0);
    js.put("date", date);
    js.put("instant", Instant.EPOCH);
    assertEquals(10, js.eval("date.setTime(5); instant.setTime(5); +date + +instant"));
    assertEquals(5, date.getTime());
    assertEquals(0, js.eval("+instant"));
  }

  @Test
  void wholeNumbersAreIntegersOrLongs() throws Exception {
    js.put("id", 7L);
    assertEquals(
        Arrays.asList(12345678, 5_000_000_000L, 0.5, 1e300, -0.0, 7L, null),
        js.eval("[12345678, 5e9, 0.5, 1e300, -0, id, undefined]"));
  }

  @Test
  @SuppressWarnings("unchecked")
  void aScriptsObjectIsALiveMap() throws Exception {
    Object result = js.eval("var o = {n: 1, inner: {}}; o");
    Map<String, Object> map = (Map<String, Object>) js.get("o");
    assertSame(result, map);
    assertSame(map.get("inner"), js.eval("o.inner"));
    assertEquals(1, map.put("n", 2));
    map.keySet().remove("inner");
    js.put("again", map);
    assertEquals("true{\"n\":2}", js.eval("(again === o) + JSON.stringify(o)"));
    js.eval("o.n++");
    assertEquals(Map.of("n", 3), map);
    map.replaceAll((name, value) -> name);
    assertEquals("n", js.eval("o.n"));
    assertNull(map.get("toString"));
    js.eval("Object.freeze(o)");
    assertThrows(UnsupportedOperationException.class, () -> map.put("n", 0));
  }

  @Test
  @SuppressWarnings("unchecked")
  void aScriptsArrayIsALiveList() throws Exception {
    List<Object> list = (List<Object>) js.eval("var a = [1, 2, 3, 4]; a");
    list.add(1, "x");
    list.remove(0);
    list.subList(1, 3).clear();
    list.set(1, 5);
    list.add(6);
    assertEquals("x,5,6", js.eval("a.join()"));
    assertEquals("x-5-6", ((Invocable) js).invokeMethod(list, "join", "-"));
    assertThrows(IndexOutOfBoundsException.class, () -> list.get(3));
    js.eval("a.length = 2 ** 32 - 1");
    assertThrows(LimitException.class, list::size);
  }

  @Test
  void anyObjectHasMethodsToInvoke() throws Exception {
    Invocable calls = (Invocable) js;
    Object counter =
        js.eval("new (class { #n = 0; get n() { return this.#n } add(k) { this.#n += k } })");
    calls.invokeMethod(counter, "add", 2);
    assertEquals(2, ((Map<?, ?>) counter).get("n"));
    assertEquals(3, calls.invokeMethod(js.eval("x => x + 1"), "call", null, 2));
    assertEquals(1, calls.invokeMethod(js.eval("new Map([['a', 1]])"), "get", "a"));
    assertNotEquals(js.eval("() => 1"), js.eval("() => 2"));
  }

  @Test
  void aGetterThatTheHostRunsHasLimits() throws Exception {
    js.put("esops.settings", Settings.DEFAULT.withLimit(Limit.WORK, 1000));
    Map<?, ?> map = (Map<?, ?>) js.eval("({get a() { for (;;); }})");
    assertThrows(LimitException.class, () -> map.get("a"));
  }

  @Test
  void aScriptsObjectIsSerializedAsPlainData() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(js.eval("({a: [1, {b: 'c'}]})"));
    assertEquals(
        Map.of("a", List.of(1, Map.of("b", "c"))),
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
  }

  @Test
  void promisesSettle() throws Exception {
    js.put(
        "later",
        (Supplier<Object>)
            () -> new CompletableFuture<>().completeOnTimeout(2, 5, TimeUnit.MILLISECONDS));
    js.eval("async function twice() { return 2 * await later() }");
    assertEquals(4, js.eval("twice()"));
    assertEquals(4, ((Invocable) js).invokeFunction("twice"));
    assertEquals(
        "no", js.eval("var p = Promise.reject('no'); later().then(() => p.catch(e => e))"));
    assertFails(js, "Promise.reject(new RangeError('no'))", "RangeError: no");
    assertFails(js, "new Promise(() => {})", "never settles");
  }
}
