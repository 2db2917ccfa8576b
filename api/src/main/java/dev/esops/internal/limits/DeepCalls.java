package dev.esops.internal.limits;

import dev.esops.spi.Budget;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds stack for the calls of one evaluation: the caller's while it lasts, then a larger one. */
public final class DeepCalls {
  /** More stack than any ordinary call takes. */
  private static final int CALL_BYTES = 12 * 1024;

  private static final int WORK_OF_PROBING = 100;
  private static final int WORK_OF_PROBING_RESERVE = 25;
  private static final int WORK_OF_CHANGING_THREADS = 1000;

  // The JVM walks the whole stack to report an overflow.
  private static final int WORK_OF_OVERFLOW = 5000;
  private static final int WORK_OF_OVERFLOW_PER_CALL = 20;

  private final Budget budget;

  // The depths at which each stack was found nearly full, so that it need not overflow again.
  private int callerFullAt = Integer.MAX_VALUE;
  private int spareFullAt = Integer.MAX_VALUE;

  private @Nullable Detour detour;
  private int detourDepth;

  /** For the evaluation that {@code budget} belongs to. */
  public DeepCalls(Budget budget) {
    this.budget = budget;
  }

  /** Whether the stack in use is already known to be nearly full at {@code depth}. */
  public boolean isKnownFull(int depth) {
    return depth >= (isOnSpareThread() ? spareFullAt : callerFullAt);
  }

  /** Whether the stack in use is the large one, and cannot be nearly full at {@code depth}. */
  public boolean isKnownRoomy(int depth) {
    return isOnSpareThread() && depth - detourDepth < Detour.STACK_BYTES / CALL_BYTES;
  }

  /** Whether the stack in use has room for the calls up to the next probe. */
  public boolean probe(int depth) {
    budget.spend(WORK_OF_PROBING);
    if (StackRoom.isLeft()) {
      return true;
    }
    if (isOnSpareThread()) {
      spareFullAt = depth;
    } else {
      callerFullAt = depth;
    }
    chargeOverflow(depth);
    return false;
  }

  /** Whether a nearly full stack still has room for a few frames. */
  public boolean hasReserve(int depth) {
    budget.spend(WORK_OF_PROBING_RESERVE);
    if (StackRoom.isReserveLeft()) {
      return true;
    }
    chargeOverflow(depth);
    return false;
  }

  /**
   * The result of {@code work}, done on the large stack; null if that is in use or not to be had.
   */
  public <T> @Nullable T onLargerStack(int depth, Supplier<T> work) {
    // An overflow in the midst of changing threads would leave both running.
    if (isOnSpareThread() || !hasReserve(depth)) {
      return null;
    }
    budget.spend(WORK_OF_CHANGING_THREADS);
    if (detour != null) {
      return detour.handOver(work);
    }
    detour = new Detour();
    detourDepth = depth;
    try {
      return detour.start(work);
    } finally {
      detour = null;
    }
  }

  /** The result of {@code work}, done on the thread that began the evaluation. */
  public <T extends @Nullable Object> T onCallersThread(Supplier<T> work) {
    Detour current = detour;
    if (current == null || !current.isOnSpareThread()) {
      return work.get();
    }
    budget.spend(WORK_OF_CHANGING_THREADS);
    StackRoom.requireReserve();
    return current.handOver(work);
  }

  private boolean isOnSpareThread() {
    return detour != null && detour.isOnSpareThread();
  }

  private void chargeOverflow(int depth) {
    budget.spend(WORK_OF_OVERFLOW + (long) WORK_OF_OVERFLOW_PER_CALL * depth);
  }
}
