package dev.esops.internal.limits;

/**
 * Keeps the calls of one evaluation within its thread's stack. How much stack a call takes depends
 * on what the JVM has compiled, so nothing here is charged as work until a call is refused.
 */
public final class DeepCalls {
  /** The load that one look at the reserve vouches for. */
  private static final int LOAD_IN_RESERVE = 2 * StackRoom.WEIGHT;

  /** The load at which the stack was found nearly full, so that it need not overflow again. */
  private int fullAt = Integer.MAX_VALUE;

  // Calls under these loads are taken to fit, without and with the reserve.
  private int roomyUntil;
  private int reservedUntil;

  /** The least load since the last probe. The next descent may have larger frames. */
  private int probedAt;

  /**
   * Whether a call at this load leaves plenty of stack. One probe vouches for {@code vouched} more.
   */
  public boolean isRoomy(int load, int vouched) {
    if (load >= fullAt) {
      return false;
    }
    if (load < Math.min(roomyUntil, probedAt + vouched)) {
      return true;
    }
    if (!StackRoom.isLeft()) {
      fullAt = load;
      return false;
    }
    probedAt = load;
    roomyUntil = load + vouched;
    return true;
  }

  /** Whether a stack that is not roomy can still take a call at this load. */
  public boolean hasReserve(int load) {
    if (load < Math.min(reservedUntil, probedAt + LOAD_IN_RESERVE)) {
      return true;
    }
    boolean left = StackRoom.isReserveLeft();
    if (left) {
      probedAt = load;
      roomyUntil = 0;
      reservedUntil = load + LOAD_IN_RESERVE;
    }
    return left;
  }

  /** Notes that calls have returned to this load. */
  public void returnedTo(int load) {
    probedAt = Math.min(probedAt, load);
  }
}
