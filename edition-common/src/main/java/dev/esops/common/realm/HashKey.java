package dev.esops.common.realm;

import dev.esops.JsBigInt;
import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import org.jspecify.annotations.Nullable;

/**
 * A value as the key of a hash table, by SameValue. It has an order, which keeps the table fast
 * when a script makes the hashes collide.
 */
public final class HashKey implements Comparable<HashKey> {
  private final JsValue value;

  private int collisions;

  public HashKey(JsValue value) {
    this.value = value;
  }

  @Override
  public int compareTo(HashKey other) {
    collisions++;
    if (value instanceof JsString x && other.value instanceof JsString y) {
      return x.compareTo(y);
    }
    if (value instanceof JsNumber x && other.value instanceof JsNumber y) {
      return Double.compare(x.value(), y.value());
    }
    if (value instanceof JsBigInt x && other.value instanceof JsBigInt y) {
      return x.value().compareTo(y.value());
    }
    return value.type().compareTo(other.value.type());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HashKey key && value.equals(key.value);
  }

  @Override
  public int hashCode() {
    // The bits of small integers differ only where a table does not look.
    return value instanceof JsNumber number && number.value() == (int) number.value()
        ? (int) number.value()
        : value.hashCode();
  }

  /** How many colliding keys a search for this one has passed. */
  public int collisions() {
    return collisions;
  }

  /** CanonicalizeKeyedCollectionKey: the two zeros are one key. */
  public static JsValue canonical(JsValue key) {
    return (key instanceof JsNumber number && number.value() == 0) ? JsValue.of(0) : key;
  }
}
