package dev.esops.spi;

/**
 * Finds out whether the thread's stack is nearly full, by filling some of it with harmless frames.
 * An overflow in other code could strike a class's initialiser, and break that class for good.
 */
final class StackRoom {
  /** About 100 KB once compiled, and twice that in the interpreter. */
  private static final int FRAMES = 1000;

  private StackRoom() {}

  static boolean isLeft() {
    try {
      return fill(FRAMES, 1, 2, 3, 4, 5, 6, 7, 8) != 0;
    } catch (StackOverflowError full) {
      return false;
    }
  }

  /**
   * Never zero. Each argument is needed after the call, so that no compiler can shrink the frame.
   */
  private static long fill(
      int frames, long a, long b, long c, long d, long e, long f, long g, long h) {
    return frames == 0
        ? 1
        : ((((fill(frames - 1, b, c, d, e, f, g, h, a + 1) * a + b) * c + d) * e + f) * g + h) | 1;
  }
}
