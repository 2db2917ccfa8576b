package dev.esops.common.regexp;

import dev.esops.Limit;
import dev.esops.spi.Budget;

/** What compiling one pattern takes: charged as it goes, and recorded to be charged again. */
final class Cost {
  private final Budget budget;
  private long work;
  private long bytes;
  private int depth;
  private int deepest;

  Cost(Budget budget) {
    this.budget = budget;
  }

  /** The totals of a finished compilation. */
  record Total(long work, long bytes, int depth) {}

  void spend(long units) {
    work += units;
    budget.spend(units);
  }

  void allocate(long size) {
    bytes += size;
    budget.checkRoom(bytes);
  }

  /** Pays for making or going through {@code set}, and returns it. */
  CharSet of(CharSet set) {
    spend(2 + set.rangeCount());
    allocate(2L * Budget.OBJECT_BYTES + (long) Long.BYTES * set.rangeCount());
    return set;
  }

  void descend() {
    deepest = Math.max(deepest, ++depth);
    budget.check(Limit.NESTING, depth);
  }

  void ascend() {
    depth--;
  }

  Total total() {
    return new Total(work, bytes, deepest);
  }
}
