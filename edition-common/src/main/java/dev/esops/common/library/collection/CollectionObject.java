package dev.esops.common.library.collection;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.common.operation.Phrasing;
import dev.esops.common.realm.HashKey;
import dev.esops.common.realm.LibraryObject;
import dev.esops.internal.Internals;
import dev.esops.internal.prelude.Copier;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The entries of a Map or Set: hashed, in order of insertion, and safe to change while walked. */
final class CollectionObject extends LibraryObject {
  static final class Entry {
    final JsValue key;
    JsValue value;
    // A removed entry keeps its previous one, so a walk that stands on it can find its way back.
    private @Nullable Entry previous;
    private @Nullable Entry next;
    private boolean removed;

    private Entry(JsValue key, JsValue value) {
      this.key = key;
      this.value = value;
    }
  }

  /** Up to this size a traced lookup compares with each key, as the text does. */
  private static final int MAX_TRACED_SCAN = 16;

  private static final int MAX_SHOWN = 10;
  private static final int ENTRY_BYTES = 3 * Budget.OBJECT_BYTES;

  /** Beyond this size the entries are unlikely to be in the processor's cache. */
  private static final int CACHED = 1 << 14;

  private static final int WORK_OF_MISSING_CACHE = 5;

  /** Stands before the first entry. */
  final Entry start = new Entry(UNDEFINED, UNDEFINED);

  private final Map<HashKey, Entry> byKey = new HashMap<>();
  private Entry last = start;

  CollectionObject(JsObject prototype, String className) {
    super(prototype, className);
  }

  private CollectionObject(CollectionObject original, Copier copier) {
    super(original, copier);
    copier.payFor((long) ENTRY_BYTES * original.size());
    copier.later(
        () -> {
          for (Entry entry = original.start.next; entry != null; entry = entry.next) {
            JsValue key = copier.of(entry.key);
            if (!byKey.containsKey(new HashKey(key))) {
              append(new Entry(key, copier.of(entry.value)));
            }
          }
        });
  }

  @Override
  public CollectionObject copy(Copier copier) {
    return new CollectionObject(this, copier);
  }

  int size() {
    return byKey.size();
  }

  @Nullable Entry find(Operations ops, JsValue key) {
    // A dialect's comparison may not agree with the hashes.
    if (!Internals.ACCESS.takesShortcuts(ops)
        && (ops.edition().base().isPresent() || (ops.isTracing() && size() <= MAX_TRACED_SCAN))) {
      for (Entry entry = start.next; entry != null; entry = entry.next) {
        ops.budget().spend(1);
        if (isSameKey(ops, entry.key, key)) {
          return entry;
        }
      }
      return null;
    }
    ops.budget().spend(size() > CACHED ? WORK_OF_MISSING_CACHE : 1);
    ops.budget().spendOnReading(key);
    HashKey sought = new HashKey(HashKey.canonical(key));
    Entry entry = byKey.get(sought);
    ops.budget().spend(sought.collisions());
    return (entry != null && (!ops.isTracing() || isSameKey(ops, entry.key, key))) ? entry : null;
  }

  private static boolean isSameKey(Operations ops, JsValue stored, JsValue key) {
    return Phrasing.KEYS_BY_SAME_VALUE.isIn(ops)
        ? ops.sameValue(stored, HashKey.canonical(key))
        : ops.sameValueZero(stored, key);
  }

  void put(Operations ops, JsValue key, @Nullable JsValue value) {
    Entry entry = find(ops, key);
    if (entry == null) {
      entry = new Entry(HashKey.canonical(key), HashKey.canonical(key));
      ops.budget().spend(2);
      ops.budget().allocate(ENTRY_BYTES, entry);
      append(entry);
    }
    entry.value = value != null ? value : entry.key;
  }

  private void append(Entry entry) {
    byKey.put(new HashKey(entry.key), entry);
    entry.previous = last;
    last.next = entry;
    last = entry;
  }

  /** False if there was no such key. */
  boolean remove(Operations ops, JsValue key) {
    Entry entry = find(ops, key);
    if (entry != null) {
      remove(entry);
    }
    return entry != null;
  }

  void remove(Entry entry) {
    Entry previous = Objects.requireNonNull(entry.previous);
    byKey.remove(new HashKey(entry.key));
    entry.removed = true;
    previous.next = entry.next;
    if (entry.next != null) {
      entry.next.previous = previous;
    } else {
      last = previous;
    }
  }

  /** Visits each entry, those that {@code action} adds included. */
  void forEach(Operations ops, Consumer<Entry> action) {
    for (Entry entry = after(ops, start); entry != null; entry = after(ops, entry)) {
      action.accept(entry);
    }
  }

  /** The entry that a walk reaches next from {@code entry}, or null. */
  @Nullable Entry after(Operations ops, Entry entry) {
    while (entry.removed) {
      ops.budget().spend(1);
      entry = Objects.requireNonNull(entry.previous);
    }
    return entry.next;
  }

  @Override
  protected List<JsValue> heldValues() {
    List<JsValue> held = new ArrayList<>(2 * size());
    for (Entry entry = start.next; entry != null; entry = entry.next) {
      held.add(entry.key);
      held.add(entry.value);
    }
    return held;
  }

  @Override
  protected String displayName() {
    StringJoiner shown = new StringJoiner(", ", className() + " {", "}");
    Entry entry = start.next;
    for (int i = 0; entry != null && i < MAX_SHOWN; i++, entry = entry.next) {
      shown.add(show(entry.key) + (className().equals("Map") ? " => " + show(entry.value) : ""));
    }
    return (entry == null ? shown : shown.add("…")).toString();
  }

  /** An object inside is not opened, since it may lead back here. */
  private static String show(JsValue value) {
    return value instanceof JsObject object
        ? "[" + object.className() + "]"
        : Printing.brief(value);
  }
}
