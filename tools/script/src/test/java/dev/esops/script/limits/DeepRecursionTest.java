package dev.esops.script.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Recursion that outgrows the caller's stack goes on, and the caller can hardly tell. */
@Timeout(300)
class DeepRecursionTest {
  private static final int SMALL = 256 << 10;
  private static final int ORDINARY = 1 << 20;
  private static final String DEEP =
      "function deep(n, then) { return n ? deep(n - 1, then) : then() }";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f(n) { return n && 1 + f(n - 1) } f(2000)",
        "function f(n) { return n && 1 + f(n - 1) } f(9999) - 7999",
        "function f(n) { return n && 1 + [n - 1].map(f)[0] } f(2000)",
        "function f(n) { return n && 1 + f.apply(null, [n - 1]) } f(2000)",
        "function F(n) { this.n = n && 1 + new F(n - 1).n } new F(2000).n",
        "var n = 2000, o = {valueOf() { return n-- && 1 + o }}; +o",
        "function f(n) { return n && JSON.parse(JSON.stringify([[[1]]]))[0][0][0] + f(n - 1) } f(2000)",
        "var B = Array.bind().bind(); function f(n) { return n && ([] instanceof B) + f(n - 1) } f(2000)",
        "function f(n) { if (!n) throw 2000; f(n - 1) } try { f(5000) } catch (e) { e }",
        "function f() { f() } try { f() } catch (e) { e instanceof RangeError && 2000 }",
        // The second descent has far larger frames than the first.
        "function f(n) { return n && f(n - 1) } for (var i = 0; i < 20; i++) f(9000);"
            + "function g(n) { return n && 1 + [n - 1].map(m => [m].map(g)[0])[0] } g(2000)"
      })
  void worksOnAnyStack(String source) throws Exception {
    Edition traced = Edition.newest().with(Settings.DEFAULT.withListener((id, trace) -> {}));
    for (int stack : new int[] {SMALL, ORDINARY}) {
      assertEquals(2000.0, on(stack, () -> Script.compile(Edition.newest(), source).evaluate()));
      assertEquals(2000.0, on(stack, () -> Script.compile(traced, source).evaluate()));
    }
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
  void aLimitBeyondTheLargeStackStillGivesARangeError() throws Exception {
    Edition unbounded =
        Edition.newest()
            .with(
                Settings.DEFAULT
                    .withLimit(Limit.CALL_DEPTH, Long.MAX_VALUE)
                    .withLimit(Limit.WORK, Long.MAX_VALUE)
                    .withLimit(Limit.ALLOCATION, Long.MAX_VALUE));
    Script endless = Script.compile(unbounded, "function f() { f() } f()");
    String outcome = on(SMALL, () -> Outcome.of(() -> endless.evaluate()).toString());
    assertTrue(outcome.startsWith("RangeError: Too much recursion"), outcome);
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
  void anInterruptIsPassedOnAndKept() throws Exception {
    CompletableFuture<Thread> spare = new CompletableFuture<>();
    Edition endless = Edition.newest().with(Settings.DEFAULT.withLimit(Limit.WORK, Long.MAX_VALUE));
    Script script = Script.compile(endless, DEEP + "deep(3000, () => { report(); for (;;); })");
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              LimitException ended =
                  assertThrows(
                      LimitException.class,
                      () -> script.evaluate(Map.of("report", new Reporter(spare::complete))));
              return ended.limit().isEmpty() && Thread.currentThread().isInterrupted();
            });
    Thread caller = new Thread(null, task, "caller", SMALL);
    caller.start();
    assertNotEquals(caller, spare.get());
    caller.interrupt();
    assertTrue(task.get());
    assertEquals(
        1000.0,
        on(
            SMALL,
            () ->
                evaluate(
                    "deep(3000, () => { for (var i = 0; i < 1e5; i++); return 1000 })", Map.of())));
  }

  @Test
  void spareThreadsAreDaemonsThatEnd() throws Exception {
    CompletableFuture<Thread> spare = new CompletableFuture<>();
    on(
        SMALL,
        () -> evaluate("deep(3000, report)", Map.of("report", new Reporter(spare::complete))));
    assertTrue(spare.get().isDaemon());
    spare.get().join(60_000);
    assertFalse(spare.get().isAlive());
  }

  @Test
  void changingThreadsIsCharged() throws Exception {
    JsFunction nothing = JsFunction.of("nothing", (ops, self, arguments) -> 0);
    Edition limited = Edition.newest().with(Settings.DEFAULT.withLimit(Limit.WORK, 1_000_000));
    String loop = ", () => { for (var i = 0; i < 2000; i++) nothing(); return i })";
    Map<String, JsFunction> variables = Map.of("nothing", nothing);
    assertEquals(2000.0, Script.compile(limited, DEEP + "deep(3" + loop).evaluate(variables));
    Script far = Script.compile(limited, DEEP + "deep(3000" + loop);
    assertEquals(
        Optional.of(Limit.WORK),
        on(SMALL, () -> assertThrows(LimitException.class, () -> far.evaluate(variables)).limit()));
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

  /** Tells which thread runs the script, as a subclass is not taken back to the caller's. */
  private static final class Reporter extends JsFunction {
    private final Consumer<Thread> listener;

    Reporter(Consumer<Thread> listener) {
      super(null);
      this.listener = listener;
    }

    @Override
    protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
      listener.accept(Thread.currentThread());
      return JsValue.UNDEFINED;
    }
  }
}
