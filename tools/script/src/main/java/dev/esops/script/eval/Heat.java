package dev.esops.script.eval;

/** How often a script or function, and the loops in it, have run. Threads may lose a count. */
public final class Heat {
  /** Generating code takes about as long as this many runs of it would save. */
  public static final int HOT = Integer.getInteger("dev.esops.script.hot", 2000);

  private int runs;

  /** Counts a run. Hot code is no longer counted, so threads do not contend for this. */
  public void add() {
    if (runs < HOT) {
      runs++;
    }
  }

  boolean isHot() {
    return runs >= HOT;
  }
}
