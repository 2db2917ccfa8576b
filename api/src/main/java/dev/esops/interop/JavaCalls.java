package dev.esops.interop;

import dev.esops.Operations;
import dev.esops.internal.Internals;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** An evaluation's calls of the embedder's Java code. */
public final class JavaCalls {
  private static final int MOST_WRITES = 1024;

  private long count;
  private int depth;

  /** The count at which any collection may last have changed, whatever its size. */
  private long lastUnknownWrite = -1;

  /** The same for each that a script has written to since. */
  private @Nullable IdentityHashMap<Object, Long> writes;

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

  /** Notes that any collection may have other elements now, though it has as many. */
  public void noteUnknownWrites() {
    lastUnknownWrite = count++;
    writes = null;
  }

  /** The same for one collection. An {@code ArrayList} is read in place, so it needs no note. */
  void noteWrite(Collection<?> collection) {
    if (collection instanceof ArrayList) {
      return;
    }
    if (writes != null && writes.size() >= MOST_WRITES) {
      noteUnknownWrites();
    }
    if (writes == null) {
      writes = new IdentityHashMap<>(2);
    }
    writes.put(collection, count++);
  }

  boolean hasWrittenSince(Collection<?> collection, long earlierCount) {
    return lastUnknownWrite >= earlierCount
        || (writes != null && writes.getOrDefault(collection, -1L) >= earlierCount);
  }

  /** Grows whenever Java code may have changed the caller's data. */
  long count() {
    return count;
  }

  boolean isInCall() {
    return depth > 0;
  }
}
