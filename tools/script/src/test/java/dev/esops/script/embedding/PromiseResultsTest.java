package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.ScriptFrame;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Java gets of a script's promises, and what a script gets of Java's futures. */
@Timeout(120)
class PromiseResultsTest {
  private static final Edition EDITION = Edition.newest();

  private static Script script(String source) {
    return Script.compile(EDITION, source);
  }

  @Test
  void aResultIsWhatItsPromiseSettlesTo() {
    assertFalse(script("(async () => await false)()").test(Map.of()));
    assertEquals(List.of(1.0), script("Promise.resolve([1])").evaluate());
    assertEquals(2, script("(async () => 2)()").evaluate(Map.of(), Integer.class));
    assertEquals("Promise {3}", script("(async () => await 3)()").run(EDITION).toString());
  }

  @Test
  void aRejectionIsTheErrorWithItsPlace() {
    JsException thrown =
        assertThrows(
            JsException.class, script("(async function late() {\n await 0; null.a })()")::evaluate);
    assertEquals(Optional.of(ErrorType.TYPE), thrown.type());
    assertEquals(new ScriptFrame("late", "<script>", 2, 16), thrown.frames().get(0));
  }

  @Test
  void aPromiseThatNeverSettlesIsAnError() {
    JsException thrown = assertThrows(JsException.class, script("new Promise(() => {})")::evaluate);
    assertTrue(thrown.getMessage().contains("never settles"));
  }

  @Test
  void aRejectionThatNobodyHandlesIsNeverSilent() {
    String source = "Promise.reject(new RangeError('a')); Promise.reject(new Error('b')); 1";
    JsException thrown = assertThrows(JsException.class, script(source)::evaluate);
    assertEquals("RangeError: a", thrown.summary());
    assertEquals("b", thrown.getSuppressed()[0].getMessage());
    assertThrows(JsException.class, () -> script(source).run(EDITION));
    assertEquals(
        1.0,
        script("var p = Promise.reject(); (async () => { await 0; p.catch(() => {}) })(); 1")
            .evaluate());

    List<String> seen = new ArrayList<>();
    Edition lenient =
        EDITION.with(Settings.DEFAULT.withRejectionHandler(each -> seen.add(each.getMessage())));
    assertEquals(1.0, Script.compile(lenient, source).evaluate());
    assertEquals(List.of("a", "b"), seen);
  }

  @Test
  void jobsRunAfterACallFromJavaButNotWithinAScript() {
    Operations realm = EDITION.withNewRealm();
    JsFunction later =
        (JsFunction) script("var n = 0; async () => { await 0; return ++n }").run(realm);
    assertEquals("Promise {1}", later.call(realm, JsValue.UNDEFINED).toString());
    JsFunction nested = JsFunction.of("nested", (ops, self, arguments) -> script("0").run(ops));
    assertEquals(
        JsValue.of(1),
        script("Promise.resolve().then(() => n++); nested(); n")
            .run(realm, Map.of("nested", nested)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(function spin() { Promise.resolve().then(spin) })()",
        "(async () => { for (;;) await 0 })()",
        "(function spin() { return Promise.resolve().then(spin) })()",
        "for (var p = new Promise(() => {}); ; ) p.then()",
        "for (;;) Promise.reject()",
        "function* g() {} for (var all = []; ; ) all.push(g())",
        "for (var it = (async function* () { await new Promise(() => {}) })(); ; ) it.next()",
        "Promise.resolve({then(resolve) { resolve(this) }})",
        "for (var p = {}; ; ) p = new Proxy(p, {})",
        "var p = new Proxy({}, {getPrototypeOf: () => p}); p instanceof Array"
      })
  void aRunawayMeetsALimitAndLeavesItsRealmUsable(String source) {
    Edition tight = EDITION.with(Settings.DEFAULT.withLimit(Limit.WORK, 200_000));
    Operations realm = tight.withNewRealm();
    assertThrows(LimitException.class, () -> Script.compile(tight, source).run(realm));
    assertEquals(JsValue.of(1), Script.compile(tight, "1").run(realm));
  }

  @Test
  void evaluateWaitsForAFutureOnItsOwnThread() {
    Thread caller = Thread.currentThread();
    Function<Double, CompletionStage<Double>> half =
        x -> CompletableFuture.supplyAsync(() -> x / 2);
    Supplier<Boolean> isCaller = () -> Thread.currentThread().equals(caller);
    assertEquals(
        List.of(2.0, true),
        script("(async () => [await half(await half(8)), isCaller()])()")
            .evaluate(Map.of("half", half, "isCaller", isCaller)));
    assertEquals(
        true,
        script("f === f && f instanceof Promise").evaluate(Map.of("f", new CompletableFuture<>())));
  }

  @Test
  void aFailedFutureIsARejectionThatKeepsItsCause() {
    IOException failure = new IOException("down");
    Map<String, ?> variables =
        Map.of("f", CompletableFuture.failedFuture(failure).thenApply(any -> any));
    assertEquals("down", script("f.catch(e => e.message)").evaluate(variables));
    assertSame(
        failure,
        assertThrows(JsException.class, () -> script("(async () => await f)()").evaluate(variables))
            .getCause());
  }

  @Test
  void theAsynchronousFormHoldsNoThread() {
    CompletableFuture<Integer> first = new CompletableFuture<>();
    CompletableFuture<Integer> second = new CompletableFuture<>();
    CompletableFuture<Integer> sum =
        script("(async () => await a + await b)()")
            .evaluateAsync(Map.of("a", first, "b", second), Integer.class, Runnable::run);
    second.complete(2);
    assertFalse(sum.isDone());
    first.complete(1);
    assertEquals(3, sum.getNow(0));
    assertTrue(script("null.a").evaluateAsync(Map.of()).isCompletedExceptionally());
  }

  @Test
  void aDeadlineEndsTheWait() {
    Script script =
        Script.compile(EDITION.with(Settings.DEFAULT.withDeadline(Duration.ofMillis(50))), "never");
    Map<String, ?> variables = Map.of("never", new CompletableFuture<>());
    assertThrows(LimitException.class, () -> script.evaluate(variables));
    assertInstanceOf(
        LimitException.class,
        assertThrows(ExecutionException.class, script.evaluateAsync(variables)::get).getCause());
  }

  @ParameterizedTest
  @ValueSource(strings = {"never", "never.then(x => x); 1", "Promise.all([done, never])"})
  void aFutureThatNeverCompletesMeetsTheLimitOnWaiting(String source) {
    Script script =
        Script.compile(EDITION.with(Settings.DEFAULT.withLimit(Limit.WAITING, 20)), source);
    Map<String, ?> variables =
        Map.of("never", new CompletableFuture<>(), "done", CompletableFuture.completedFuture(1));
    LimitException blocked = assertThrows(LimitException.class, () -> script.evaluate(variables));
    assertEquals("the limit on waiting (20) was passed", blocked.getMessage());
    assertEquals(
        blocked.getMessage(),
        assertThrows(ExecutionException.class, script.evaluateAsync(variables)::get)
            .getCause()
            .getMessage());
  }

  @Test
  void cancellingStopsAScriptThatWaitsOrRuns() {
    CompletableFuture<Integer> gate = new CompletableFuture<>();
    AtomicInteger calls = new AtomicInteger();
    IntSupplier count = calls::incrementAndGet;
    script("gate.then(count)")
        .evaluateAsync(Map.of("gate", gate, "count", count), Runnable::run)
        .cancel(true);

    AtomicReference<CompletableFuture<?>> running = new AtomicReference<>();
    BooleanSupplier cancel = () -> running.get().cancel(true);
    Edition unbounded = EDITION.with(Settings.DEFAULT.withLimit(Limit.WORK, Long.MAX_VALUE));
    running.set(
        Script.compile(unbounded, "gate.then(() => { cancel(); for (;;); })")
            .evaluateAsync(Map.of("gate", gate, "cancel", cancel), Runnable::run));

    gate.complete(1);
    assertEquals(0, calls.get());
    assertTrue(running.get().isCancelled());
  }
}
