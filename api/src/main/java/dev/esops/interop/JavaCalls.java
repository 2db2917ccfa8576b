package dev.esops.interop;

import dev.esops.Operations;
import dev.esops.internal.Internals;
import org.jspecify.annotations.Nullable;

/** An evaluation's calls of the embedder's Java code. */
public final class JavaCalls {
  private long count;
  private int depth;

  /** The count at which a collection was last known to change, whatever its size. */
  private long lastWrite = -1;

  private @Nullable Sharing sharing;

  /** Null unless the evaluation's host shares objects with it. */
  public static @Nullable Sharing sharing(Operations ops) {
    JavaCalls calls = Internals.ACCESS.javaCallsIfMade(ops);
    return calls == null ? null : calls.sharing;
  }

  public void shareWith(Sharing host) {
    sharing = host;
  }

  /** Starts a call. A getter is trusted not to change the caller's data. */
  public void enter(boolean getter) {
    if (sharing != null && !getter) {
      sharing.beforeJava();
    }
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

  /** Notes that a collection may have other elements now, though it has as many. */
  public void noteWrite() {
    lastWrite = count++;
  }

  boolean hasWrittenSince(long earlierCount) {
    return lastWrite >= earlierCount;
  }

  /** Grows whenever Java code may have changed the caller's data. */
  long count() {
    return count;
  }

  boolean isInCall() {
    return depth > 0;
  }
}
