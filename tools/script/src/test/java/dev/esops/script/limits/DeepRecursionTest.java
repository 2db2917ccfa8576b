package dev.esops.script.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Edition;
import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.Limit;
import dev.esops.Settings;
import dev.esops.script.Script;
import dev.esops.script.ways.Way;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Deep recursion stays on the caller's thread, and ends in a RangeError if its stack runs out. */
@Timeout(300)
class DeepRecursionTest {
  private static final int SMALL = 256 << 10;
  private static final int ORDINARY = 1 << 20;
  private static final Edition TRACED =
      Edition.newest().with(Settings.DEFAULT.withListener((id, trace) -> {}));
  private static final String DEEP =
      "function deep(n, then) { return n ? deep(n - 1, then) : then() }";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f(n) { return n && 1 + f(n - 1) } f(2000)",
        "function f(n) { return n && 1 + f(n - 1) } f(9999) - 7999",
        "function F(n) { this.n = n && 1 + new F(n - 1).n } new F(2000).n",
        "function f(n) { return n && 1 + f.apply(null, [n - 1]) } f(2000)",
        "function f(n) { return n && 1 + f.call(null, n - 1) } f(2000)",
        "function f(...n) { return n[0]-- && 1 + f(...n) } f(2000)",
        "var o = {f(n) { return arguments[0] && 1 + this.f(n - 1) }}; o.f(2000)",
        "function f(n) { return n && JSON.parse(JSON.stringify([[[1]]]))[0][0][0] + f(n - 1) } f(2000)",
        "var B = Array.bind().bind(); function f(n) { return n && ([] instanceof B) + f(n - 1) } f(2000)",
        "function f(n) { if (!n) throw 2000; f(n - 1) } try { f(5000) } catch (e) { e }",
        "function f() { f() } try { f() } catch (e) { e instanceof RangeError && 2000 }"
      })
  void callsBetweenFunctionsWorkOnAnyStack(String source) throws Exception {
    for (int stack : new int[] {SMALL, ORDINARY}) {
      assertEquals(2000.0, on(stack, () -> Script.compile(Edition.newest(), source).evaluate()));
      assertEquals(2000.0, on(stack, () -> Script.compile(TRACED, source).evaluate()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f(n) { return n && 1 + [n - 1].map(f)[0] } f(depth)",
        "var n = depth, o = {valueOf() { return n-- && 1 + o }}; +o",
        // The second descent has far larger frames than the first.
        "function f(n) { return n && f(n - 1) } for (var i = 0; i < 20; i++) f(9000);"
            + "function g(n) { return n && 1 + [n - 1].map(m => [m].map(g)[0])[0] } g(depth)"
      })
  void callsThroughBuiltInsGoAsDeepAsTheStack(String source) throws Exception {
    for (Edition edition : List.of(Edition.newest(), TRACED)) {
      Script script = Script.compile(edition, source);
      assertEquals(120.0, on(ORDINARY, () -> script.evaluate(Map.of("depth", 120))));
      assertEquals(2000.0, on(16 * ORDINARY, () -> script.evaluate(Map.of("depth", 2000))));
      assertEquals(
          Optional.of(ErrorType.RANGE),
          on(
              SMALL,
              () ->
                  assertThrows(JsException.class, () -> script.evaluate(Map.of("depth", 9000)))
                      .type()));
    }
  }

  @Test
  void aDialectThatRunsOutOfStackGivesARangeError() throws Exception {
    Script endless =
        Script.compile(
            Way.STEPWISE.of("es2025"), "function f() { f() } try { f() } catch (e) { e.name }");
    assertEquals("RangeError", on(SMALL, endless::evaluate));
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void worksOnAVirtualThread() throws Exception {
    FutureTask<@Nullable Object> task =
        new FutureTask<>(() -> evaluate("deep(9000, () => 1)", Map.of()));
    Thread.class.getMethod("startVirtualThread", Runnable.class).invoke(null, task);
    assertEquals(1.0, task.get());
  }

  @Test
  void theLimitOnDepthIsExact() throws Exception {
    String source = "var n = 0; function f() { n++; f() } try { f() } catch (e) { n }";
    assertEquals(10_000.0, on(SMALL, () -> Script.compile(Edition.newest(), source).evaluate()));
  }

  @Test
  void framesOnTheHeapEndInARangeErrorBeforeTheyFillIt() throws Exception {
    Edition unbounded =
        Edition.newest()
            .with(
                Settings.DEFAULT
                    .withLimit(Limit.CALL_DEPTH, Long.MAX_VALUE)
                    .withLimit(Limit.ALLOCATION, 10_000_000));
    Script endless = Script.compile(unbounded, "function f() { f() } f()");
    assertEquals(
        Optional.of(ErrorType.RANGE),
        on(SMALL, () -> assertThrows(JsException.class, endless::evaluate).type()));
  }

  @Test
  void javaFunctionsKeepTheCallersThreadLocalsAndLocks() throws Exception {
    ThreadLocal<String> user = new ThreadLocal<>();
    Object lock = new Object();
    JsFunction who =
        JsFunction.of("who", (ops, self, arguments) -> user.get() + Thread.holdsLock(lock));
    JsFunction back =
        JsFunction.of(
            "back", (ops, self, arguments) -> ((JsFunction) arguments.at(0)).call(ops, self));
    String source = "deep(3000, () => who() + back(() => deep(3000, who)) + who())";
    assertEquals(
        "Ann:true".repeat(3),
        on(
            SMALL,
            () -> {
              user.set("Ann:");
              synchronized (lock) {
                return evaluate(source, Map.of("who", who, "back", back));
              }
            }));
  }

  @Test
  void recursionThroughAJavaFunctionEndsWithTheCallersStack() throws Exception {
    JsFunction back =
        JsFunction.of(
            "back", (ops, self, arguments) -> ((JsFunction) arguments.at(0)).call(ops, self));
    String source = "function f() { back(f) } try { f() } catch (e) { e instanceof RangeError }";
    assertEquals(true, on(SMALL, () -> evaluate(source, Map.of("back", back))));
  }

  @Test
  void failuresReachTheCallerUnchanged() {
    Error failure = new AssertionError("from Java");
    JsFunction fail =
        JsFunction.of(
            "fail",
            (ops, self, arguments) -> {
              throw failure;
            });
    ExecutionException thrown =
        assertThrows(
            ExecutionException.class,
            () -> on(SMALL, () -> evaluate("deep(3000, fail)", Map.of("fail", fail))));
    assertSame(failure, thrown.getCause());
  }

  @Test
  void javaDataIsReadOnTheCallersThread() throws Exception {
    Map<String, Object> shared = Collections.synchronizedMap(new HashMap<>(Map.of("n", 1)));
    assertEquals(
        1.0,
        on(
            SMALL,
            () -> {
              synchronized (shared) {
                return evaluate("deep(9000, () => shared.n)", Map.of("shared", shared));
              }
            }));
  }

  private static @Nullable Object evaluate(String source, Map<String, ?> variables) {
    return Script.compile(Edition.newest(), DEEP + source).evaluate(variables);
  }

  private static <T extends @Nullable Object> T on(int stackBytes, Callable<T> work)
      throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "caller", stackBytes).start();
    return task.get();
  }
}
