package dev.esops.internal.jobs;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.Tracer;
import dev.esops.spi.Realm;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A realm's event loop. Its jobs run when no script does, before the evaluation ends. */
public final class Jobs {
  /** One microtask. */
  @FunctionalInterface
  public interface Job {
    void run(Operations ops);
  }

  /** What a script put off, for a trace to say. */
  public enum Kind {
    CALLBACK("Jobs"),
    AWAIT("Await"),
    TIMER("HTML timers");

    /** The rule that reasons cite. */
    public final String subject;

    Kind(String subject) {
      this.subject = subject;
    }
  }

  private static final int WORK_OF_JOB = 4;

  private final Queue<Job> queue = new ArrayDeque<>();
  private final Rejections rejections = new Rejections();
  @Nullable Futures futures;
  private @Nullable Timers timers;

  public static Jobs of(Operations ops) {
    return Internals.ACCESS.jobs(ops);
  }

  /** The caller pays for the memory that the job holds. */
  public void enqueue(Job job) {
    queue.add(job);
  }

  /** Tells any trace what a job stands for, as the script sets it up. */
  public static void plan(Operations ops, Job job, Kind kind, long delay) {
    Tracer tracer = Internals.ACCESS.tracer(ops);
    if (tracer != null) {
      tracer.plans(ops, job, kind, delay);
    }
  }

  public Stream<Job> readyMicrotasks() {
    return queue.stream();
  }

  public Stream<Job> waitingTimers() {
    return timers == null ? Stream.of() : timers.jobs();
  }

  public Rejections rejections() {
    return rejections;
  }

  public Timers timers() {
    if (timers == null) {
      timers = new Timers();
    }
    return timers;
  }

  /** The present as a script sees it, in milliseconds since 1970. */
  public static long now(Operations ops) {
    Jobs jobs = ifMade(ops);
    long skipped = jobs == null || jobs.timers == null ? 0 : jobs.timers.skipped();
    return ops.settings().clock().millis() + skipped;
  }

  /** The promise that stands for a Java future; null if the edition has no promises. */
  public @Nullable JsObject promiseOf(Operations ops, CompletionStage<?> future) {
    if (futures == null) {
      futures = new Futures();
    }
    return futures.promiseOf(ops, future);
  }

  /** Runs the jobs that are ready, and reports any rejection but that of the result. */
  public static JsValue finish(Operations ops, JsValue result) {
    Jobs jobs = toRun(ops);
    if (jobs != null) {
      var unused = jobs.runUntilIdle(ops, result);
      jobs.rejections.report(ops, result);
    }
    return result;
  }

  /** Runs an evaluation's first code, and if that fails, {@link #finishAfter}. */
  public static JsValue guard(Operations ops, Supplier<JsValue> code) {
    try {
      return code.get();
    } catch (RuntimeException failure) {
      finishAfter(ops, failure);
      throw failure;
    }
  }

  /** Ends an evaluation that has failed. As in a browser, jobs outlive a script's own error. */
  public static void finishAfter(Operations ops, RuntimeException failure) {
    Jobs jobs = toRun(ops);
    if (jobs != null) {
      try {
        if (failure instanceof JsException) {
          jobs.runMicrotasks(ops);
        }
      } finally {
        jobs.discard();
      }
    }
  }

  /** See {@link Operations#settle}. */
  public static JsValue settle(Operations ops, JsValue result) {
    Future<?> next = advance(ops, result);
    if (next != null) {
      for (Wait wait = new Wait(); next != null; next = advance(ops, result)) {
        wait.block(ops, next);
      }
    }
    return outcome(ops, result);
  }

  /**
   * Runs the jobs that are ready. Gives what completes when there are more, or null if the result
   * has nothing further to wait for.
   */
  public static @Nullable CompletableFuture<?> advance(Operations ops, JsValue result) {
    Jobs jobs = toRun(ops);
    return jobs == null ? null : jobs.runUntilIdle(ops, result);
  }

  /** The result, or what it has settled to, once there is nothing to {@link #advance}. */
  public static JsValue outcome(Operations ops, JsValue result) {
    Eventual promise = result.isObject() && result instanceof Eventual known ? known : null;
    JsException rejection = promise == null ? null : promise.rejection(ops);
    Jobs jobs = toRun(ops);
    if (rejection != null) {
      finishAfter(ops, rejection);
      throw rejection;
    }
    if (jobs != null) {
      jobs.rejections.report(ops, result);
    }
    if (promise != null && promise.isPending()) {
      throw ops.error(
          ErrorType.ERROR,
          SpiInternals.ACCESS.depth(ops.budget()) > 0
              ? "The promise cannot settle while a script's call is in progress"
              : "The result is a promise that never settles: nothing is left that could resolve it");
    }
    return promise == null ? result : promise.result();
  }

  /** Null if there are none, or a script has called the Java code that asks. */
  private static @Nullable Jobs toRun(Operations ops) {
    Jobs jobs = ifMade(ops);
    return jobs != null && SpiInternals.ACCESS.depth(ops.budget()) == 0 ? jobs : null;
  }

  private static @Nullable Jobs ifMade(Operations ops) {
    Realm realm = Internals.ACCESS.realmIfMade(ops);
    return realm == null ? null : SpiInternals.ACCESS.jobsIfMade(realm);
  }

  private @Nullable CompletableFuture<?> runUntilIdle(Operations ops, JsValue result) {
    boolean ended = false;
    try {
      CompletableFuture<?> next = loop(ops, result);
      ended = true;
      return next;
    } finally {
      if (!ended) {
        discard();
      }
    }
  }

  private @Nullable CompletableFuture<?> loop(Operations ops, JsValue result) {
    while (true) {
      runMicrotasks(ops);
      Eventual promise = result.isObject() && result instanceof Eventual known ? known : null;
      CompletableFuture<Boolean> arrival = futures == null ? null : futures.nextArrival(result);
      if (timers == null) {
        return arrival;
      } else if (timers.isEmpty() || (promise != null && promise.isRejected())) {
        if (arrival == null) {
          timers.clear();
        }
        return arrival;
      }
      // Timers can go on for ever, so a rejection cannot wait for the end.
      rejections.report(ops, result);
      // A timeout must not win its race with Java's future just because the clock can jump.
      if ((arrival != null || ops.settings().hasRealTimers()) && timers.untilNext() > 0) {
        return timers.waitOn(arrival != null ? arrival : new CompletableFuture<>());
      }
      enqueue(timers.takeNext());
    }
  }

  private void runMicrotasks(Operations ops) {
    while (!queue.isEmpty() || (futures != null && futures.settleNext(ops))) {
      for (Job job = queue.poll(); job != null; job = queue.poll()) {
        ops.budget().spend(WORK_OF_JOB);
        Tracer tracer = Internals.ACCESS.tracer(ops);
        if (tracer != null) {
          tracer.starts(job);
        }
        job.run(ops);
      }
    }
  }

  /** Or a realm that is kept would go on with a runaway in its next evaluation. */
  private void discard() {
    queue.clear();
    rejections.clear();
    if (timers != null) {
      timers.clear();
    }
  }
}
