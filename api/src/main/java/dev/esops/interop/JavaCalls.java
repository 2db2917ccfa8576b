package dev.esops.interop;

/** An evaluation's calls of the embedder's Java code. */
public final class JavaCalls {
  private long count;
  private int depth;

  /** Starts a call. A getter is trusted not to change the caller's data. */
  public void enter(boolean getter) {
    count += getter ? 0 : 1;
    depth++;
  }

  public void leave(boolean getter) {
    count += getter ? 0 : 1;
    depth--;
  }

  /** Notes that Java code has run on another thread. */
  public void noteChange() {
    count++;
  }

  /** Grows whenever Java code may have changed the caller's data. */
  long count() {
    return count;
  }

  boolean isInCall() {
    return depth > 0;
  }
}
