package dev.esops.script.ir;

/**
 * How much of some code may still be compiled. A script's limits do not pay for compiling, which
 * would make them depend on earlier runs, so this bounds the time that it can take.
 */
public final class Allowance {
  /** How many runs make a routine or loop hot. */
  final int runs;

  /** Threads that race may lose a count, which does no harm. */
  private int instructions;

  private Allowance(int runs, int instructions) {
    this.runs = runs;
    this.instructions = instructions;
  }

  public static Allowance ofScript() {
    return new Allowance(Tier.HOT, 100_000);
  }

  /**
   * For all that {@code eval} and {@code Function} make in one realm, most of which is soon gone.
   */
  public static Allowance ofRealm() {
    return new Allowance(10 * Tier.HOT, 20_000);
  }

  /** For a routine that takes the edition's steps, which compiling would not speed up. */
  public static Allowance none() {
    return new Allowance(Integer.MAX_VALUE, 0);
  }

  /** Takes this many instructions, if there are any left. */
  public boolean take(int count) {
    if (instructions <= 0) {
      return false;
    }
    instructions -= count;
    return true;
  }
}
