package dev.esops.common.realm;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.spi.Budget;
import java.util.List;

/** Lists an object's keys within the budget. */
public final class OwnKeys {
  private static final long WORK_PER_KEY = 4;

  private static final long INDEX_BYTES = 72;

  private OwnKeys() {}

  /** The keys, in the order of {@link JsObject#ownKeys}. */
  public static List<PropertyKey> of(Operations ops, JsObject object) {
    Budget budget = ops.budget();
    // Characters and elements have no keys until they are listed, and then a new string each.
    long indices =
        object.internalValue() instanceof JsString text
            ? text.length()
            : object instanceof ArrayObject array ? array.countPlain(budget) : 0;
    budget.allocate(INDEX_BYTES * indices);
    List<PropertyKey> keys = object.ownKeys();
    budget.spend(WORK_PER_KEY * keys.size() + workOfSorting(Math.max(keys.size() - indices, 0)));
    budget.allocate((long) Integer.BYTES * keys.size());
    keys.forEach(key -> budget.spendOnReading(key.asValue()));
    return keys;
  }

  /** Stored keys are sorted each time they are listed. */
  static long workOfSorting(long count) {
    return 6 * count * (Long.SIZE - Long.numberOfLeadingZeros(count));
  }
}
