package dev.esops.internal.jobs;

import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.internal.SpiInternals;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One evaluation's wait for futures and timers, within its deadline and {@link Limit#WAITING}. */
public final class Wait {
  /** How many futures had completed when the clock last started, and when that was. */
  private long completed = -1;

  private long since;

  /** How long the evaluation may sleep before it has to look again. Throws if its time is up. */
  public long nanosLeft(Operations ops) {
    ops.budget().checkDeadline();
    long untilDeadline = SpiInternals.ACCESS.nanosLeft(ops.budget());
    Futures futures = Jobs.of(ops).futures;
    if (futures == null || !futures.isAwaited) {
      completed = -1;
      return untilDeadline;
    }
    if (futures.completed != completed) {
      completed = futures.completed;
      since = System.nanoTime();
    }
    long maximum = ops.settings().maximum(Limit.WAITING);
    long left = TimeUnit.MILLISECONDS.toNanos(maximum) - (System.nanoTime() - since);
    if (left <= 0) {
      throw new LimitException(Limit.WAITING, maximum);
    }
    return Math.min(left, untilDeadline);
  }

  /** Blocks until the next arrival, an interrupt, or the end of the time that is left. */
  void block(Operations ops, Future<?> arrival) {
    try {
      arrival.get(nanosLeft(ops), TimeUnit.NANOSECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw LimitException.interrupted();
    } catch (TimeoutException | ExecutionException late) {
      ops.budget().checkDeadline();
    }
  }
}
