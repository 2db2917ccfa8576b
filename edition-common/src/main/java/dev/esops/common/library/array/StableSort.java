package dev.esops.common.library.array;

import dev.esops.spi.Budget;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.BiPredicate;

/**
 * A stable sort that accepts any comparison, as Java's own does not.
 *
 * <p>Scripts rely on what V8 makes of an inconsistent comparator. Below 64 elements this asks the
 * same questions as V8 in the same order: it finds the first run, and inserts the rest by halving.
 * Above that it merges such pieces, and like V8 only ever asks whether a later element goes before
 * an earlier one, so {@code a > b} and {@code a > b ? 1 : -1} have V8's result at any length.
 */
final class StableSort<T> {
  private static final int MAX_INSERTED = 63;
  private static final int MAX_PIECE = 16;

  private final Budget budget;
  private final BiPredicate<T, T> goesBefore;

  StableSort(Budget budget, BiPredicate<T, T> goesBefore) {
    this.budget = budget;
    this.goesBefore = goesBefore;
  }

  void sort(T[] items) {
    if (items.length <= MAX_INSERTED) {
      sortByInserting(items, 0, items.length);
    } else {
      sortInto(items, items.clone(), 0, items.length);
    }
  }

  /** Sorts a range into {@code target}. Both arrays start with the same elements there. */
  private void sortInto(T[] target, T[] scratch, int start, int end) {
    if (end - start <= MAX_PIECE) {
      sortByInserting(target, start, end);
      return;
    }
    int middle = (start + end) >>> 1;
    sortInto(scratch, target, start, middle);
    sortInto(scratch, target, middle, end);
    merge(scratch, target, start, middle, end);
  }

  private void sortByInserting(T[] items, int start, int end) {
    for (int next = orderFirstRun(items, start, end); next < end; next++) {
      insert(items, start, next);
    }
  }

  /** Where the elements stop rising, or strictly falling, in which case they are turned round. */
  private int orderFirstRun(T[] items, int start, int end) {
    if (end - start < 2) {
      return end;
    }
    boolean falling = ask(items[start + 1], items[start]);
    int next = start + 2;
    while (next < end && ask(items[next], items[next - 1]) == falling) {
      next++;
    }
    if (falling) {
      Collections.reverse(Arrays.asList(items).subList(start, next));
    }
    return next;
  }

  /** Moves the element at {@code at} to its place among the sorted ones before it. */
  private void insert(T[] items, int start, int at) {
    T item = items[at];
    int low = start;
    int high = at;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ask(item, items[middle])) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    System.arraycopy(items, low, items, low + 1, at - low);
    items[low] = item;
  }

  private void merge(T[] halves, T[] target, int start, int middle, int end) {
    int k = start;
    int left = start;
    int right = middle;
    if (ask(halves[middle], halves[middle - 1])) {
      while (left < middle && right < end) {
        target[k++] = halves[ask(halves[right], halves[left]) ? right++ : left++];
      }
    }
    System.arraycopy(halves, left, target, k, middle - left);
    System.arraycopy(halves, right, target, k + middle - left, end - right);
  }

  private boolean ask(T later, T earlier) {
    budget.spend(1);
    return goesBefore.test(later, earlier);
  }
}
