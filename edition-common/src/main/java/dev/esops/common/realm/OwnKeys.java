package dev.esops.common.realm;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.internal.Exotic;
import dev.esops.internal.IntegerIndexed;
import dev.esops.internal.Slots;
import dev.esops.interop.JavaData;
import dev.esops.interop.PlainMembers;
import dev.esops.spi.Budget;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists an object's keys within the budget. */
public final class OwnKeys {
  private static final long WORK_PER_KEY = 2;

  private static final long INDEX_BYTES = 72;

  private static final int FEW = 16;

  private OwnKeys() {}

  /** The keys, in the order of {@link JsObject#ownKeys}. */
  public static List<PropertyKey> of(Operations ops, JsObject object) {
    Budget budget = ops.budget();
    // Characters and elements have no keys until they are listed, and then a new string each.
    long elements =
        object instanceof ArrayObject array
            ? array.countPlain(budget)
            : object instanceof JavaData view
                ? view.mostElements()
                : object instanceof IntegerIndexed typed
                    ? typed.indexCount()
                    : object.internalValue() instanceof JsString text ? text.length() : 0;
    budget.checkRoom(INDEX_BYTES * elements);
    List<PropertyKey> keys = object.ownKeys(ops);
    long ranked = -elements;
    for (PropertyKey key : keys) {
      budget.spendOnReading(key.asValue());
      boolean isIndex = key.index() >= 0;
      ranked += isIndex || key instanceof JsSymbol ? 1 : 0;
      if (isIndex && elements > 0) {
        budget.allocate(INDEX_BYTES, key);
      }
    }
    budget.spend(
        WORK_PER_KEY * keys.size()
            + (ranked > FEW && wereInOrder(object, keys)
                ? ranked
                : workOfSorting(Math.max(ranked, 0))));
    budget.allocate((long) DenseArray.SLOT_BYTES * keys.size(), keys);
    return keys;
  }

  /**
   * The keys for a built-in whose order the text gives. That of {@code for-in} it long left open.
   */
  public static List<PropertyKey> inOrder(BuiltinCall in, JsObject object) {
    List<PropertyKey> keys = of(in.ops(), object);
    if (!in.has(LibraryRule.INTEGER_KEYS_FIRST)
        || Exotic.of(object) != null
        || keys.stream().noneMatch(key -> key.index() >= ArrayObject.MAX_LENGTH)) {
      return keys;
    }
    in.budget().spend(workOfSorting(keys.size()));
    return keys.stream()
        .sorted(Comparator.comparingLong(key -> key.index() >= 0 ? key.index() : Long.MAX_VALUE))
        .toList();
  }

  /** The object's members, at the price of listing its keys; null unless they are plain. */
  public static @Nullable PlainMembers plain(BuiltinCall in, JsObject object) {
    PlainMembers members = in.takesShortcuts() ? PlainMembers.of(object) : null;
    if (members != null) {
      long work = WORK_PER_KEY * members.size();
      for (int i = 0; i < members.size(); i++) {
        work += members.name(i).length() / Budget.BULK_CHARACTERS_PER_WORK;
      }
      in.budget().spend(work);
      in.budget().allocate((long) DenseArray.SLOT_BYTES * members.size(), members);
    }
    return members;
  }

  private static boolean wereInOrder(JsObject object, List<PropertyKey> keys) {
    return Slots.keys(object, Integer.MAX_VALUE).equals(keys);
  }

  /** Stored indices and symbols are sorted each time they are listed. */
  static long workOfSorting(long count) {
    return 2 * count * (Long.SIZE - Long.numberOfLeadingZeros(count));
  }
}
