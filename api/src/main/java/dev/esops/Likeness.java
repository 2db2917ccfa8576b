package dev.esops;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares results from different realms by content. It allows cycles and uses no recursion. */
final class Likeness {
  private record Pair(JsValue left, JsValue right) {}

  private static final List<PropertyKey> UNLISTED_KEYS =
      List.of(JsValue.of("length"), JsValue.of("message"));

  private final Deque<Pair> pending = new ArrayDeque<>();
  private final Set<Pair> seen = new HashSet<>();

  private Likeness() {}

  static boolean alike(@Nullable Object left, @Nullable Object right) {
    if (!isStructured(left) || !isStructured(right)) {
      return Objects.deepEquals(left, right);
    }
    try {
      return new Likeness().drain(new Pair(JsValue.from(left), JsValue.from(right)));
    } catch (IllegalArgumentException notValues) {
      return Objects.equals(left, right);
    }
  }

  private static boolean isStructured(@Nullable Object result) {
    return result instanceof JsValue || result instanceof List || result instanceof Map;
  }

  private boolean drain(Pair first) {
    for (Pair pair = first; pair != null; pair = pending.poll()) {
      if (!pair.left.equals(pair.right) && seen.add(pair) && !matches(pair.left, pair.right)) {
        return false;
      }
    }
    return true;
  }

  private boolean matches(JsValue left, JsValue right) {
    if (left instanceof JsSymbol a && right instanceof JsSymbol b) {
      return a.description().equals(b.description());
    }
    if (left instanceof JsFunction a && right instanceof JsFunction b) {
      return Objects.equals(a.sourceText(), b.sourceText());
    }
    if (!(left instanceof JsObject a && right instanceof JsObject b)
        || !a.className().equals(b.className())
        || !Objects.equals(a.displayName(), b.displayName())
        || (a.className().equals("Error") && !a.toString().equals(b.toString()))) {
      return false;
    }
    pending.add(
        new Pair(
            Objects.requireNonNullElse(a.internalValue(), JsValue.NULL),
            Objects.requireNonNullElse(b.internalValue(), JsValue.NULL)));
    List<PropertyKey> leftKeys = contentKeys(a);
    List<PropertyKey> rightKeys = contentKeys(b);
    if (leftKeys.size() != rightKeys.size()) {
      return false;
    }
    for (int i = 0; i < leftKeys.size(); i++) {
      pending.add(new Pair(leftKeys.get(i).asValue(), rightKeys.get(i).asValue()));
      pending.add(new Pair(valueOf(a, leftKeys.get(i)), valueOf(b, rightKeys.get(i))));
    }
    return true;
  }

  /** A String object's content is its primitive; only some editions also list its characters. */
  private static List<PropertyKey> contentKeys(JsObject object) {
    if (object.internalValue() != null) {
      return List.of();
    }
    return object.ownKeys().stream()
        .filter(
            key ->
                UNLISTED_KEYS.contains(key)
                    || Objects.requireNonNull(object.getOwnProperty(key)).isEnumerable())
        .toList();
  }

  private static JsValue valueOf(JsObject object, PropertyKey key) {
    PropertyDescriptor property = Objects.requireNonNull(object.getOwnProperty(key));
    return property.isAccessor() ? property.getter() : property.value();
  }
}
