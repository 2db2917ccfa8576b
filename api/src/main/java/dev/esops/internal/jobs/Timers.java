package dev.esops.internal.jobs;

import dev.esops.Operations;
import dev.esops.spi.Budget;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A realm's timers, in the order in which they are due. Their clock is virtual: it jumps to the
 * next one, unless the evaluation is really waiting.
 */
public final class Timers {
  private static final int BYTES = 6 * Budget.OBJECT_BYTES;
  private static final int WORK_OF_TIMER = 16;

  /** A job and its time, in milliseconds. */
  private record Timer(Object key, long due, long order, Jobs.Job job) {}

  private final NavigableSet<Timer> waiting =
      new TreeSet<>(Comparator.comparingLong(Timer::due).thenComparingLong(Timer::order));
  private final Map<Object, Timer> byKey = new HashMap<>();
  private long started;
  private long now;
  private long skipped;

  /**
   * When the evaluation began really to wait, by {@link System#nanoTime}; null if it is running.
   */
  private @Nullable Long waitingSince;

  Timers() {}

  /** Has a job run once this many milliseconds have passed, unless its key is cancelled. */
  public void start(Operations ops, Object key, long delay, Jobs.Job job) {
    Timer timer = new Timer(key, now + delay, started++, job);
    ops.budget().spend(WORK_OF_TIMER);
    ops.budget().allocate(BYTES, timer);
    Jobs.plan(ops, job, Jobs.Kind.TIMER, delay);
    waiting.add(timer);
    byKey.put(key, timer);
  }

  /** Does nothing if no timer is waiting under this key. */
  public void cancel(Object key) {
    Timer timer = byKey.remove(key);
    if (timer != null) {
      waiting.remove(timer);
    }
  }

  /** How many milliseconds the clock has jumped in this evaluation, which dates must follow. */
  long skipped() {
    return skipped;
  }

  Stream<Jobs.Job> jobs() {
    return waiting.stream().map(Timer::job);
  }

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  /** The milliseconds until the first is due. */
  long untilNext() {
    if (waitingSince != null) {
      now += TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - waitingSince);
      waitingSince = null;
    }
    return Math.max(0, waiting.first().due - now);
  }

  /** Has {@code wake} complete when the first is due, at the latest. */
  CompletableFuture<Boolean> waitOn(CompletableFuture<Boolean> wake) {
    long delay = untilNext();
    waitingSince = System.nanoTime();
    return wake.completeOnTimeout(true, delay, TimeUnit.MILLISECONDS);
  }

  /** Moves the clock on to the first, and gives its job. */
  Jobs.Job takeNext() {
    long jump = untilNext();
    now += jump;
    skipped += jump;
    Timer first = waiting.first();
    cancel(first.key);
    return first.job;
  }

  void clear() {
    waiting.clear();
    byKey.clear();
    waitingSince = null;
    skipped = 0;
  }
}
