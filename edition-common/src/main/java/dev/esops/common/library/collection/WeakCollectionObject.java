package dev.esops.common.library.collection;

import static dev.esops.common.realm.Declaration.prototype;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.LibraryObject;
import dev.esops.internal.prelude.Copier;
import dev.esops.interop.JavaData;
import dev.esops.spi.Budget;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a WeakMap or WeakSet. One goes with its key, and so stops counting against the
 * limit on memory, unless its value leads back to the key.
 */
final class WeakCollectionObject extends LibraryObject {
  private static final int WORK_OF_FINDING = 2;

  /** The collector visits each weak reference. */
  private static final int WORK_OF_ADDING = 12;

  /**
   * A view of Java data is made afresh each time it is read, so an equal key may come after this
   * one has gone. Such a key is {@code pinned}.
   */
  private record Held(JsValue value, @Nullable JsValue pinned) {}

  private final Map<JsValue, Held> byKey = new WeakHashMap<>(2);

  WeakCollectionObject(JsObject prototype, String className) {
    super(prototype, className);
  }

  private WeakCollectionObject(WeakCollectionObject original, Copier copier) {
    super(original, copier);
    copier.payFor(2L * Budget.OBJECT_BYTES * original.byKey.size());
    copier.later(
        () ->
            original.byKey.forEach(
                (key, held) ->
                    byKey.put(
                        copier.of(key),
                        new Held(copier.of(held.value), copier.ofNullable(held.pinned)))));
  }

  @Override
  public WeakCollectionObject copy(Copier copier) {
    return new WeakCollectionObject(this, copier);
  }

  static WeakCollectionObject receiver(BuiltinCall in, String className) {
    if (in.self() instanceof WeakCollectionObject collection
        && collection.className().equals(className)) {
      return collection;
    }
    throw in.wrongReceiver(className);
  }

  @Nullable JsValue find(Operations ops, JsValue key) {
    ops.budget().spend(WORK_OF_FINDING);
    Held held = hasIdentity(key) ? byKey.get(stored(ops, key)) : null;
    return held == null ? null : held.value;
  }

  void put(Operations ops, JsValue given, JsValue value) {
    Budget budget = ops.budget();
    JsValue key = stored(ops, given);
    Held held = new Held(value, JavaData.originOf(key) != null ? key : null);
    budget.allocate(2 * Budget.OBJECT_BYTES, held);
    budget.spend(byKey.put(key, held) == null ? WORK_OF_ADDING : WORK_OF_FINDING);
  }

  /** False if there was no such key. */
  boolean remove(Operations ops, JsValue key) {
    ops.budget().spend(WORK_OF_FINDING);
    return hasIdentity(key) && byKey.remove(stored(ops, key)) != null;
  }

  /** The key that is the same as this one by a dialect's SameValue, or else the key itself. */
  private JsValue stored(Operations ops, JsValue key) {
    if (Dispatch.isReplaceable(ops)) {
      for (JsValue known : List.copyOf(byKey.keySet())) {
        if (ops.sameValue(known, key)) {
          return known;
        }
      }
    }
    return key;
  }

  /** No other value can be a key, and hashing a string would take time. */
  private static boolean hasIdentity(JsValue key) {
    return key.isObject() || key.isSymbol();
  }
}
