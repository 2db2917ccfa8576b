package dev.esops.internal.jobs;

import dev.esops.EsopsException;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.spi.Budget;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** The Java futures that a realm's scripts have been given, each with its promise. */
final class Futures {
  private static final int BYTES = 6 * Budget.OBJECT_BYTES;

  private record Arrival(Object ticket, @Nullable Object value, @Nullable Throwable failure) {}

  /**
   * All that other threads touch. It leads to no script, so a future that hangs keeps none alive.
   */
  private static final class Inbox {
    private final Queue<Arrival> arrivals = new ConcurrentLinkedQueue<>();
    private volatile CompletableFuture<Boolean> signal = new CompletableFuture<>();

    void add(Arrival arrival) {
      arrivals.add(arrival);
      signal.complete(true);
    }

    CompletableFuture<Boolean> next() {
      CompletableFuture<Boolean> fresh = new CompletableFuture<>();
      signal = fresh;
      if (!arrivals.isEmpty()) {
        fresh.complete(true);
      }
      return fresh;
    }
  }

  private final Inbox inbox = new Inbox();
  private final Map<CompletionStage<?>, JsObject> promises = new WeakHashMap<>();
  private final Map<Object, Eventual> pending = new LinkedHashMap<>();

  long completed;

  /** Whether {@link #nextArrival} last found anything to wait for. */
  boolean isAwaited;

  @Nullable JsObject promiseOf(Operations ops, CompletionStage<?> future) {
    JsObject known = promises.get(future);
    JsObject promise = known != null ? known : ops.realm().newPromise();
    if (known == null && promise != null) {
      ops.budget().allocate(BYTES, promise);
      Object ticket = new Object();
      Inbox shared = inbox;
      promises.put(future, promise);
      pending.put(ticket, (Eventual) promise);
      var unused =
          future.whenComplete((value, failure) -> shared.add(new Arrival(ticket, value, failure)));
    }
    return promise;
  }

  /** Completes when a future does; null if neither the result nor any job waits for one. */
  @Nullable CompletableFuture<Boolean> nextArrival(JsValue result) {
    isAwaited =
        (!(result instanceof Eventual promise) || promise.isPending())
            && pending.values().stream().anyMatch(each -> each.isHandled() || each.equals(result));
    return isAwaited ? inbox.next() : null;
  }

  /** Settles the promise of one future that has completed; false if none has. */
  boolean settleNext(Operations ops) {
    Arrival arrival = inbox.arrivals.poll();
    if (arrival == null) {
      return false;
    }
    ops.budget().checkDeadline();
    completed++;
    Internals.ACCESS.javaCalls(ops).noteChange();
    Eventual promise = Objects.requireNonNull(pending.remove(arrival.ticket));
    if (arrival.failure == null) {
      promise.resolve(
          ops, Internals.ACCESS.javaValues(ops.settings()).readReturned(ops, arrival.value));
    } else {
      promise.reject(ops, reasonFor(arrival.failure));
    }
    return true;
  }

  /** A limit, or a failure of the JVM, ends the script that waits too. */
  private static JsException reasonFor(Throwable failure) {
    Throwable cause =
        failure instanceof CompletionException
            ? Objects.requireNonNullElse(failure.getCause(), failure)
            : failure;
    if (cause instanceof Error fatal) {
      throw fatal;
    }
    if (cause instanceof EsopsException own && !(own instanceof JsException)) {
      throw own;
    }
    return Internals.ACCESS.errorFor(cause);
  }
}
