package dev.esops.internal.limits;

/**
 * Finds out whether the thread's stack is nearly full, by filling some of it with harmless frames.
 * An overflow in other code could strike a class's initialiser, and break that class for good.
 */
public final class StackRoom {
  /** The load of a call through Java code. One between two compiled functions has a load of 1. */
  public static final int WEIGHT = 6;

  /**
   * The load that one probe vouches for. Evaluations with less never look at the stack. Until the
   * JVM has optimised it, a compiled function can take a kilobyte.
   */
  public static final int LOAD = 12 * WEIGHT;

  /** The same for calls that follow an edition's steps, which can take 12 KB each. */
  public static final int LOAD_IF_LARGE = 6 * WEIGHT;

  /** The load that may go unprobed on a thread whose stack {@link #isAmple}. */
  public static final int LOAD_IF_AMPLE = 128 * WEIGHT;

  /** About 120 KB once compiled, and three times that in the interpreter. */
  private static final int FRAMES = 1500;

  private static final int RESERVE_FRAMES = FRAMES / 6;
  private static final int AMPLE_FRAMES = FRAMES * 5;

  // Measuring is dear, so it is for threads that ask often, and is seldom repeated.
  private static final int ASKINGS_BEFORE_MEASURING = 16;
  private static final int ASKINGS_BETWEEN_MEASURES = 512;

  /**
   * For each thread, the askings left until the next measure: positive if the last found ample
   * room, else negative. An array, as a class of ours would keep its loader alive.
   */
  private static final ThreadLocal<int[]> ASKINGS_LEFT =
      ThreadLocal.withInitial(() -> new int[] {-ASKINGS_BEFORE_MEASURING});

  private StackRoom() {}

  /** Whether this thread lately had half a megabyte to spare. Nearly always free to ask. */
  public static boolean isAmple() {
    int[] left = ASKINGS_LEFT.get();
    left[0] -= Integer.signum(left[0]);
    if (left[0] == 0) {
      left[0] = fits(AMPLE_FRAMES) ? ASKINGS_BETWEEN_MEASURES : -ASKINGS_BETWEEN_MEASURES;
    }
    return left[0] > 0;
  }

  /** Withdraws {@link #isAmple}, as an evaluation begun from inside this one has less room. */
  public static void noteDeepUse() {
    ASKINGS_LEFT.get()[0] = -ASKINGS_BEFORE_MEASURING;
  }

  static boolean isLeft() {
    return fits(FRAMES);
  }

  static boolean isReserveLeft() {
    return fits(RESERVE_FRAMES);
  }

  private static boolean fits(int frames) {
    try {
      return fill(frames, 1, 2, 3, 4, 5, 6, 7, 8) != 0;
    } catch (StackOverflowError full) {
      return false;
    }
  }

  /**
   * Never zero. Each argument is needed after the call, so that no compiler can shrink the frame.
   */
  private static long fill(
      int frames, long a, long b, long c, long d, long e, long f, long g, long h) {
    if (frames == 0) {
      return 1;
    }
    long r = fill(frames - 1, b, c, d, e, f, g, h, a + 1);
    return ((r ^ a) + (r ^ b) + (r ^ c) + (r ^ d)) | ((r ^ e) + (r ^ f) + (r ^ g) + (r ^ h)) | 1;
  }
}
