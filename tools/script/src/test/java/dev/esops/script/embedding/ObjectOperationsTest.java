package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.IteratorOperations;
import dev.esops.IteratorRecord;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.KeyedGroup;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.Settings;
import dev.esops.UnsupportedException;
import dev.esops.script.Script;
import dev.esops.script.ways.Way;
import dev.esops.trace.Trace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The operations on objects, as Java calls them and as traces show them. The vectors have the rest.
 */
class ObjectOperationsTest {
  private static final Edition JS = Edition.of("es2025");

  @Test
  void operandsArePlainJavaValues() {
    assertTrue(JS.predicates().isArray(List.of()));
    assertFalse(JS.predicates().isArray(Map.of()));
    assertEquals(JsValue.of("b"), JS.properties().get(List.of("a", "b"), 1));
    assertEquals(JsValue.of(2), JS.properties().getV("ab", "length"));
    assertEquals(JsValue.of("a+b"), JS.objects().invoke(List.of("a", "b"), "join", "+"));
    Function<Object, Object> parity = number -> ((Number) number).intValue() % 2;
    assertEquals(
        List.of(
            new KeyedGroup(JsValue.of("1"), List.of(JsValue.of(1), JsValue.of(3))),
            new KeyedGroup(JsValue.of("0"), List.of(JsValue.of(2)))),
        JS.objects().groupBy(List.of(1, 2, 3), parity, true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"es1", "es5", "es2015", "es2026"})
  void anEvaluationSeesItsWritesAndJavaDoesNot(String id) {
    Map<String, Object> data = new HashMap<>(Map.of("a", 1));
    Operations ops = Edition.of(id).begin();
    assertTrue(ops.properties().set(data, "a", 2, true));
    assertEquals(JsValue.of(2), ops.properties().get(data, "a"));
    assertEquals(Map.of("a", 1), data);
  }

  @Test
  void anIterationEnds() {
    IteratorOperations iterators = JS.begin().iterators();
    IteratorRecord record = iterators.getIterator(List.of(1));
    assertEquals(JsValue.of(1), iterators.iteratorStepValue(record));
    assertFalse(record.isDone());
    assertNull(iterators.iteratorStepValue(record));
    assertTrue(record.isDone());
  }

  @ParameterizedTest
  @CsvSource({
    "es2024, ({done: true})",
    "es2024, null.a",
    "es2024, ({get value() { null.a }})",
    "es2025, 1",
    "es2025, null.a",
    "es2025, ({get done() { null.a }})"
  })
  void anIteratorThatEndsOrFailsIsDone(String id, String answer) {
    Edition edition = Way.STEPWISE.of(id);
    Operations ops = edition.withNewRealm().begin();
    String source = "({[Symbol.iterator]: () => ({next: () => " + answer + "})})";
    IteratorRecord record = ops.iterators().getIterator(Script.compile(edition, source).run(ops));
    Outcome.of(() -> String.valueOf(ops.iterators().iteratorStepValue(record)));
    assertTrue(record.isDone());
  }

  /** Each of these built-ins hands its work to an operation, which a dialect is asked for. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
      ['a', '\\ud800'].map(text => text.isWellFormed()).join()         → "true,false"
      [Object.freeze({}), {}].map(Object.isFrozen).join()              → "true,false"
      Object.seal(new Proxy({}, {preventExtensions: () => false}))     → TypeError
      'a'.startsWith(/a/)                                              → TypeError
      'a'.startsWith({toString: () => 'a'})                            → true
      Math.max.apply(null, {length: 2, 0: 1, 1: 5})                    → 5
      Object.keys(Object.groupBy([1, 2], n => n % 2)).join()           → "0,1"
      new Uint8Array(new Set([1, 2])).join()                           → "1,2"
      new Error('m', {cause: 3}).cause                                 → 3
      var a = {0: 1, length: 1}; [].pop.call(a); 0 in a                → false
      var o = Object.create(Iterator.prototype); o.constructor = 1; o.constructor → 1
      Reflect.defineProperty(Object.freeze({}), 'a', {})               → false
      ''.trim.call(null)                                               → TypeError
      """)
  void builtInsGiveTheSameThroughADialect(String source, String outcome) {
    List<String> outcomes =
        Stream.of(JS, Way.STEPWISE.of("es2025"))
            .map(edition -> Outcome.of(() -> Script.compile(edition, source).run(edition)))
            .map(Outcome::toString)
            .toList();
    assertEquals(outcome, outcomes.get(0).replaceFirst(": .*", ""));
    assertEquals(outcomes.get(0), outcomes.get(1));
  }

  @Test
  void constructingMayBeOnBehalfOfAnotherConstructor() {
    Operations ops = JS.withNewRealm();
    JsObject global = ops.realm().globalObject();
    JsValue date = ops.properties().get(global, "Date");
    JsObject made = ops.objects().constructAs(ops.properties().get(global, "Array"), date, 3);
    assertTrue(ops.predicates().isArray(made));
    assertTrue(ops.objects().ordinaryHasInstance(date, made));
  }

  @Test
  void whatTheTextAssertsIsTheCallersMistake() {
    assertEquals(
        "Get needs an object, not 1",
        assertThrows(IllegalArgumentException.class, () -> JS.properties().get(1, "a"))
            .getMessage());
    assertThrows(IllegalArgumentException.class, () -> JS.properties().get(Map.of(), true));
    assertThrows(IllegalArgumentException.class, () -> JS.objects().construct(Map.of()));
    assertThrows(UnsupportedException.class, () -> JS.properties().canPut(Map.of(), "a"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      es1    → Math.PI = 3                             → [[Put]] [[CanPut]]
      es3    → delete Math.PI                          → [[Delete]]
      es5    → Object.freeze({a: 1}).a = 2             → [[Put]] [[CanPut]]
      es2015 → Object.freeze({a: 1}).a = 2             → [[Set]]
      es2017 → Object.freeze({a: 1}).a = 2             → OrdinarySet
      es2025 → Object.freeze({a: 1}).a = 2             → OrdinarySet OrdinarySetWithOwnDescriptor
      es2025 → Object.isFrozen(Object.seal({a: 1}))    → TestIntegrityLevel
      es2025 → for (var x of {[Symbol.iterator]: () => ({next: () => ({}), return: () => ({})})}) break → IteratorClose
      es2025 → [...1]                                  → GetIterator
      es1    → var o = new Object(); o.a = 1; o.a      → ''
      es5    → var o = {}; o.a = 1; Object.keys(o)     → ''
      es2025 → var o = {}; o.a = 1; [...Object.keys({...o})].map(String) → ''
      es2025 → for (var x of [1, 2]) break             → ''
      """)
  void aScriptsTraceShowsThemOnlyWhereTheyMatter(String id, String source, String shown) {
    for (Edition edition : List.of(Edition.of(id), Way.STEPWISE.of(id))) {
      assertEquals(
          shown,
          Script.compile(edition, source).explain(Map.of()).trace().allCalls().stream()
              .filter(call -> call.clause().isQuiet())
              .map(call -> call.clause().operation())
              .collect(Collectors.joining(" ")));
    }
  }

  @Test
  void whatJavaAsksForIsShownWithAllThatItCalls() {
    Trace trace = JS.explain(ops -> ops.objects().lengthOfArrayLike(Map.of("length", "2"))).trace();
    assertEquals(
        List.of("LengthOfArrayLike", "Get", "ToLength"),
        trace.allCalls().stream().map(call -> call.clause().operation()).limit(3).toList());
  }

  @Test
  void stepsThatAreLeftOutDoNotFillATrace() {
    Settings brief = Settings.DEFAULT.withLimit(Limit.TRACE_STEPS, 2000);
    Edition same = Way.STEPWISE.of("es2025").with(brief);
    assertFalse(
        Script.compile(same, "[...'ab'.repeat(20)].length").explain(Map.of()).trace().isCut());
  }
}
