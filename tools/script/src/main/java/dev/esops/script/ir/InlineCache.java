package dev.esops.script.ir;

import dev.esops.Operations;
import dev.esops.script.runtime.Call;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Case}s that one instruction has met. The interpreter gathers them as code warms up,
 * and compiled code spells them out. Threads that race may lose a count.
 */
public final class InlineCache {
  private static final int MOST_CASES = 5;
  private static final int MOST_MISSES = 100;

  /** A case, with the cache of the action that finishes it, if it has one. */
  public record Entry(Case learned, @Nullable InlineCache then) {}

  public final Cached action;

  private volatile List<Entry> entries = List.of();
  private int misses;

  InlineCache(Cached action) {
    this.action = action;
  }

  /** A case moves up each time that it is met, so the usual ones tend to come first. */
  public List<Entry> entries() {
    return entries;
  }

  /** How many cases it has, with those of the caches behind it. */
  public int size() {
    int size = 0;
    for (Entry entry : entries) {
      size += 1 + (entry.then == null ? 0 : entry.then.size());
    }
    return size;
  }

  /** Whether no further case is to be expected, as it is full or has long failed to find any. */
  public boolean isSettled() {
    return entries.size() >= MOST_CASES || misses > MOST_MISSES;
  }

  /** Does what the action does, and learns from it. */
  public Object run(Operations ops, Object... operands) {
    Entry entry = observe(ops, operands);
    Object[] found = entry == null ? null : entry.learned.match(ops, operands);
    if (entry == null || found == null || entry.learned.last() instanceof Call.OfScript) {
      return Case.apply(action, ops, operands);
    }
    Action last = entry.learned.last();
    Object result =
        Case.apply(
            last, ops, last instanceof Case.TakesReceiver ? with(found, operands[0]) : found);
    return entry.then == null ? result : entry.then.run(ops, with(operands, result));
  }

  /** The entry for these operands, which is added if need be; or null. */
  public @Nullable Entry observe(Operations ops, Object... operands) {
    List<Entry> known = entries;
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).learned.match(ops, operands) != null) {
        if (i > 0) {
          promote(known, i);
        }
        return known.get(i);
      }
    }
    Case learned = known.size() < MOST_CASES ? action.learn(ops, operands) : null;
    if (learned == null || learned.match(ops, operands) == null) {
      misses++;
      return null;
    }
    Entry added =
        new Entry(learned, learned.then() == null ? null : new InlineCache(learned.then()));
    entries = Stream.concat(known.stream(), Stream.of(added)).toList();
    return added;
  }

  private void promote(List<Entry> known, int position) {
    List<Entry> swapped = new ArrayList<>(known);
    Collections.swap(swapped, position, position - 1);
    entries = swapped;
  }

  private static Object[] with(Object[] operands, Object one) {
    Object[] more = Arrays.copyOf(operands, operands.length + 1);
    more[operands.length] = one;
    return more;
  }
}
