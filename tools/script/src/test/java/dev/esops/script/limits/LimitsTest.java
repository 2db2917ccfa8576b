package dev.esops.script.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Outcome;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every limit promises. */
class LimitsTest {
  private static final Edition NEWEST = Edition.newest();

  private static Edition limited(Limit limit, long maximum) {
    return NEWEST.with(Settings.DEFAULT.withLimit(limit, maximum));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SOURCE_LENGTH | 200    | eval(' '.repeat(201))
      NESTING       | 20     | eval('('.repeat(30) + 1 + ')'.repeat(30))
      NESTING       | 20     | JSON.parse('['.repeat(30) + ']'.repeat(30))
      WORK          | 1000   | for (var i = 0; i < 1000; i++);
      STRING_LENGTH | 100    | ('x'.repeat(100) + 'y')
      BIGINT_BITS   | 100    | 1n << 100n
      ALLOCATION    | 100000 | for (var i = 0; i < 10000; i++) [];
      """)
  void isNamedAndCannotBeCaughtOrOutlasted(Limit limit, long maximum, String body) {
    String source = "try { " + body + " } catch (e) { note('catch') } finally { note('finally') }";
    List<String> notes = new ArrayList<>();
    Map<String, ?> variables =
        Map.of(
            "note",
            JsFunction.of(
                "note", (ops, self, arguments) -> notes.add(ops.toString(arguments.get(0)))));

    Script strict = Script.compile(limited(limit, maximum), source);
    LimitException passed = assertThrows(LimitException.class, () -> strict.evaluate(variables));
    assertEquals(Optional.of(limit), passed.limit());
    assertEquals("the limit on " + limit + " (" + maximum + ") was passed", passed.getMessage());
    assertEquals(List.of(), notes);

    Script.compile(NEWEST, source).evaluate(variables);
    assertEquals(List.of("finally"), notes);
  }

  @Test
  void callDepthIsARangeErrorThatNamesIt() {
    String source = "var n = 0; function f() { n++; f() } try { f() } catch (e) { n + ' ' + e }";
    String answer = (String) Script.compile(limited(Limit.CALL_DEPTH, 50), source).evaluate();
    assertTrue(
        answer.startsWith("50 RangeError: Too much recursion: the limit on call-depth is 50"),
        answer);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f() { f() } f()",
        "var o = {toString() { return `${o}` }}; o + ''",
        "var a = []; for (var i = 0; i < 1e5; i++) a = [a]; a + ''",
        "var f = Math.abs; for (var i = 0; i < 3e4; i++) f = f.bind(); f()",
        "var f = Object; for (var i = 0; i < 3e4; i++) f = f.bind(); 1 instanceof f",
        "JSON.stringify({toJSON: function f() { return JSON.stringify({toJSON: f}) }})",
        "[2, 1].sort(function f() { [2, 1].sort(f) })"
      })
  void recursionIsARangeErrorOnAnOrdinaryThread(String body) throws Exception {
    assertEquals("RangeError", onOrdinaryThread("try { " + body + " } catch (e) { e.name }"));
  }

  @Test
  void theDeepestCatchStillHasRoomToWork() throws Exception {
    String source =
        """
        var failures = 0;
        function f() {
          try { f() } catch (e) { failures++; eval('('.repeat(10) + 'new Date(0) + 1' + ')'.repeat(10)) }
        }
        f(); failures < 10
        """;
    assertEquals(true, onOrdinaryThread(source));
  }

  @Test
  void aCutTraceKeepsItsResult() {
    // Enough work for the script untraced, but not if every step went on being taken.
    Settings settings =
        Settings.DEFAULT.withLimit(Limit.TRACE_STEPS, 100).withLimit(Limit.WORK, 250_000);
    Script script =
        Script.compile(NEWEST.with(settings), "var n = 0; while (n * 2 - 1 < 19999) n++; n");
    Explanation<JsValue> explanation = script.explain(Map.of());
    assertTrue(explanation.trace().isCut());
    assertEquals(JsValue.of(10_000), explanation.result());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (;;) try { for (;;); } finally { continue }",
        "[].indexOf.call({length: 2 ** 53 - 1}, 1)",
        "[].reverse.call({length: 2 ** 53 - 1})",
        "new Array(4294967295).join('')",
        "'a'.repeat(4e6).indexOf('a'.repeat(2e6) + 'b')"
      })
  void anInterruptStopsAnEvaluation(String source) throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    JsFunction start =
        JsFunction.of(
            "start",
            (ops, self, arguments) -> {
              started.countDown();
              return null;
            });
    Script script = Script.compile(limited(Limit.WORK, Long.MAX_VALUE), "start(); " + source);
    FutureTask<Boolean> task =
        new FutureTask<>(
            () ->
                assertThrows(LimitException.class, () -> script.evaluate(Map.of("start", start)))
                        .limit()
                        .isEmpty()
                    && Thread.currentThread().isInterrupted());
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    started.await();
    thread.interrupt();
    assertTrue(task.get(2, TimeUnit.MINUTES));
  }

  @Test
  void comparesResultsThatAreCheapToMakeButVastToRead() {
    String texts =
        "var s = 'x'.repeat(1e7), a = []; for (var i = 0; i < 1e4; i++) a.push(s + i); a";
    assertTrue(outcome(texts).agreesWith(outcome(texts)));
    String ring =
        "var first = {}, o = first; for (var i = 0; i < %d; i++) o = o.next = {}; o.next = first";
    assertTrue(outcome(ring.formatted(30_000)).agreesWith(outcome(ring.formatted(30_001))));
    assertFalse(outcome(ring.formatted(9)).agreesWith(outcome("({next: {next: 1}})")));
  }

  private static Outcome<JsValue> outcome(String source) {
    return Outcome.of(() -> Script.compile(NEWEST, source).run(NEWEST));
  }

  private static Object onOrdinaryThread(String source) throws Exception {
    FutureTask<Object> task = new FutureTask<>(() -> Script.compile(NEWEST, source).evaluate());
    new Thread(null, task, "ordinary", 1 << 20).start();
    return task.get();
  }
}
