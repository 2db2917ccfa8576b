package dev.esops.internal.limits;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One call carried on by a spare thread with a large stack. That thread and the caller's take
 * turns: either may hand the other a job, and does the jobs handed back until its own is done. So
 * only one runs at a time, and each sees all that the other wrote.
 *
 * <p>They wait on a monitor. Parking a virtual thread throws if its stack is too big to put away.
 */
final class Detour {
  static final int STACK_BYTES = 128 << 20;

  private static final int MAX_THREADS = 256;

  private static final Executor SPARE_THREADS =
      new ThreadPoolExecutor(
          0, MAX_THREADS, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Detour::newThread);

  private final Thread caller = Thread.currentThread();

  // Set only while the spare thread works for this caller, so that no interrupt goes astray.
  private @Nullable Thread spare;
  private boolean interruptIsDue;

  private boolean callersTurn;
  private @Nullable Job<?> handed;

  /** Starts with {@code work} on a spare thread, and gives its result; null if none can be had. */
  <T> @Nullable T start(Supplier<T> work) {
    Job<T> job = new Job<>(work);
    passInterruptOn();
    try {
      SPARE_THREADS.execute(() -> serve(job));
    } catch (RejectedExecutionException | SecurityException | OutOfMemoryError noThread) {
      return null;
    }
    return await(job);
  }

  /** Has the other of the two threads do {@code work}, and gives its result. */
  <T extends @Nullable Object> T handOver(Supplier<T> work) {
    Job<T> job = new Job<>(work);
    handed = job;
    endTurn();
    return await(job);
  }

  /** Whether it is the spare thread that asks. */
  boolean isOnSpareThread() {
    return !Thread.currentThread().equals(caller);
  }

  private void serve(Job<?> job) {
    setSpare(Thread.currentThread());
    job.run();
    setSpare(null);
    endTurn();
  }

  private <T extends @Nullable Object> T await(Job<T> job) {
    while (true) {
      awaitTurn();
      Job<?> next = handed;
      if (next == null) {
        return job.result();
      }
      handed = null;
      next.run();
      endTurn();
    }
  }

  private synchronized void endTurn() {
    passInterruptOn();
    callersTurn = isOnSpareThread();
    notifyAll();
  }

  /** Never gives up: the other thread is using the evaluation's objects until it says otherwise. */
  private synchronized void awaitTurn() {
    boolean onSpare = isOnSpareThread();
    boolean interrupted = false;
    while (callersTurn == onSpare) {
      try {
        wait();
      } catch (InterruptedException interrupt) {
        interrupted = true;
        if (!onSpare) {
          interruptSpare();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void passInterruptOn() {
    if (!isOnSpareThread() && caller.isInterrupted()) {
      interruptSpare();
    }
  }

  private synchronized void setSpare(@Nullable Thread thread) {
    spare = thread;
    if (interruptIsDue) {
      interruptSpare();
    }
  }

  private synchronized void interruptSpare() {
    interruptIsDue = true;
    if (spare != null) {
      spare.interrupt();
    }
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "esops-deep-calls", STACK_BYTES, false);
    thread.setDaemon(true);
    return thread;
  }

  /** Work for the other thread, and how it ended. */
  private static final class Job<T extends @Nullable Object> {
    private final Supplier<T> work;
    private @Nullable T result;
    private @Nullable Throwable failure;

    Job(Supplier<T> work) {
      this.work = work;
    }

    void run() {
      try {
        result = work.get();
      } catch (Throwable thrown) {
        failure = thrown;
      }
    }

    /** Throws the very failure, even a checked one from a language that does not declare them. */
    @SuppressWarnings({"unchecked", "NullAway"}) // The result is null only if T allows it.
    <E extends Throwable> T result() throws E {
      if (failure != null) {
        throw (E) failure;
      }
      return result;
    }
  }
}
