package dev.esops.script;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.jobs.Jobs;
import dev.esops.internal.jobs.Wait;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An evaluation that gives up its thread whenever it waits for one of Java's futures. */
final class AsyncEvaluation<T extends @Nullable Object> {
  private final CompletableFuture<T> future = new CompletableFuture<>();
  private final Operations ops;
  private final BiFunction<Operations, JsValue, T> conversion;
  private final Executor executor;
  private final Wait wait = new Wait();

  /** What it is waiting for, if anything. */
  private volatile @Nullable CompletableFuture<?> arrival;

  AsyncEvaluation(
      Operations ops, BiFunction<Operations, JsValue, T> conversion, Executor executor) {
    this.ops = ops;
    this.conversion = conversion;
    this.executor = executor;
  }

  /** Runs the script on this thread, until it ends or first waits. */
  CompletableFuture<T> start(Function<Operations, JsValue> script) {
    proceed(script);
    var unused = future.whenComplete((result, failure) -> abandon());
    return future;
  }

  private void proceed(Function<Operations, JsValue> first) {
    try {
      Runnable next = ops.observe(run -> advance(run, first.apply(run)));
      next.run();
    } catch (Throwable failure) {
      future.completeExceptionally(failure);
    }
  }

  /** Gives what is left to do once this thread has finished with the realm. */
  private Runnable advance(Operations run, JsValue result) {
    run.budget().checkDeadline();
    CompletableFuture<?> awaited = Jobs.advance(run, result);
    if (awaited == null) {
      T converted = conversion.apply(run, Jobs.outcome(run, result));
      return () -> future.complete(converted);
    }
    long nanos = wait.nanosLeft(run);
    return () -> waitFor(awaited, nanos, result);
  }

  private void waitFor(CompletableFuture<?> awaited, long nanos, JsValue result) {
    arrival = awaited;
    var unused =
        awaited
            .orTimeout(nanos, TimeUnit.NANOSECONDS)
            .handleAsync((arrived, late) -> goOn(result), executor)
            .exceptionally(refused -> future.completeExceptionally(refused.getCause()));
    if (future.isDone()) {
      abandon();
    }
  }

  private boolean goOn(JsValue result) {
    if (!future.isDone()) {
      proceed(run -> result);
    }
    return true;
  }

  /** Stops the script if it is running, and unties it from the futures that it waits for. */
  private void abandon() {
    SpiInternals.ACCESS.cancel(ops.budget());
    CompletableFuture<?> awaited = arrival;
    if (awaited != null) {
      awaited.cancel(false);
    }
  }
}
