package dev.esops.interop;

import dev.esops.Operations;
import dev.esops.spi.Budget;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one evaluation has copied of the caller's objects. Most evaluations have none of this. */
public final class Copies {
  static final int SLOT_BYTES = 8;

  private final IdentityHashMap<Object, Copy> changed = new IdentityHashMap<>(4);
  private @Nullable IdentityHashMap<Object, List<?>> indexed;

  boolean hasChanges() {
    return !changed.isEmpty();
  }

  @Nullable Copy of(Object origin) {
    return changed.get(origin);
  }

  void add(Object origin, Copy copy) {
    changed.put(origin, copy);
  }

  /** The elements of a list that is slow to index, taken again if Java code has resized it. */
  List<?> indexed(Operations owner, Object origin, List<?> list) {
    if (indexed == null) {
      indexed = new IdentityHashMap<>(4);
    }
    List<?> known = indexed.get(origin);
    if (known == null || known.size() != list.size()) {
      pay(owner, null, list.size(), Copy.BYTES + (long) SLOT_BYTES * list.size());
      known = Arrays.asList(list.toArray());
      indexed.put(origin, known);
    }
    return known;
  }

  /**
   * Pays for a copy. With no {@code writer} it falls to {@code owner}, which notices at its next
   * check: in a kept realm it may have ended, and its limits must not stop a later run.
   */
  static void pay(Operations owner, @Nullable Operations writer, long work, long bytes) {
    if (writer != null) {
      writer.budget().spend(work);
      writer.budget().allocate(bytes);
    } else {
      Budget budget = owner.budget();
      budget.checkRoom(bytes);
      budget.chargeLater(work, bytes);
    }
  }
}
