package dev.esops.interop;

import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Spliterator;
import java.util.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The elements that a collection had at one moment. It stands in for one that is slow to index, and
 * for one that other threads may change.
 *
 * @param javaCalls how often the evaluation had called Java code by then
 */
record Snapshot(List<?> elements, long javaCalls) {
  private static final ClassValue<Boolean> THREAD_SAFE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            if (each == Vector.class
                || each.getPackageName().equals("java.util.concurrent")
                || each.getName().contains("Synchronized")) {
              return true;
            }
          }
          return false;
        }
      };

  private static final Class<?> UNMODIFIABLE =
      Collections.unmodifiableCollection(new ArrayList<>()).getClass();

  static Snapshot take(@Nullable Operations evaluation, Collection<?> collection) {
    Charges.checkRoom(evaluation, (long) Charges.SLOT_BYTES * collection.size());
    // Thread-safe collections make this array atomically, which an iterator does not promise.
    Object[] elements = collection.toArray();
    if (evaluation == null) {
      return new Snapshot(Arrays.asList(elements), 0);
    }
    Charges.pay(
        evaluation,
        1 + elements.length / Charges.SLOTS_PER_WORK,
        Budget.OBJECT_BYTES + (long) Charges.SLOT_BYTES * elements.length,
        elements);
    return new Snapshot(Arrays.asList(elements), Internals.ACCESS.javaCalls(evaluation).count());
  }

  static boolean isThreadSafe(Collection<?> collection) {
    // An unmodifiable wrapper shows what it wraps only by its spliterator.
    return UNMODIFIABLE.isInstance(collection)
        ? (collection.spliterator().characteristics()
                & (Spliterator.CONCURRENT | Spliterator.IMMUTABLE))
            != 0
        : THREAD_SAFE.get(collection.getClass());
  }

  /** The same elements, as what the collection has now. */
  Snapshot confirmed(Operations evaluation) {
    return new Snapshot(elements, Internals.ACCESS.javaCalls(evaluation).count());
  }

  /** Whether the collection is known to have changed since. */
  boolean isOutdated(@Nullable Operations evaluation, Collection<?> collection) {
    return elements.size() != collection.size()
        || (evaluation != null
            && Internals.ACCESS.javaCalls(evaluation).hasWrittenSince(collection, javaCalls));
  }

  boolean isCurrent(Operations evaluation) {
    return javaCalls == Internals.ACCESS.javaCalls(evaluation).count();
  }
}
