package dev.esops.internal.printing;

import static dev.esops.internal.Internals.ACCESS;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.ByteRange;
import dev.esops.internal.Slots;
import dev.esops.internal.text.Text;
import dev.esops.interop.JavaData;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares results from different realms by content. It allows cycles and uses no recursion. */
public final class Likeness {
  private record Pair(JsValue left, JsValue right) {}

  /** A script can cheaply make more text than can be read. Past this, strings are only sampled. */
  private static final long MAX_CHARACTERS = 100_000_000;

  /** Comparing this many bytes counts as reading one character. */
  private static final int BYTES_PER_CHARACTER = 16;

  private static final List<PropertyKey> UNLISTED_KEYS =
      List.of(JsValue.of("length"), JsValue.of("message"));

  private final Deque<Pair> pending = new ArrayDeque<>();

  /**
   * Sets of objects taken to be alike, each a tree. Remembering pairs instead could be quadratic.
   */
  private final Map<JsValue, JsValue> parents = new HashMap<>();

  private long characters;

  private Likeness() {}

  public static boolean alike(@Nullable Object left, @Nullable Object right) {
    if (!isStructured(left) || !isStructured(right)) {
      return Objects.deepEquals(left, right);
    }
    try {
      return new Likeness().drain(new Pair(JsValue.fromJava(left), JsValue.fromJava(right)));
    } catch (IllegalArgumentException notValues) {
      return Objects.equals(left, right);
    }
  }

  private static boolean isStructured(@Nullable Object result) {
    return result instanceof JsValue || result instanceof List || result instanceof Map;
  }

  private boolean drain(Pair first) {
    for (Pair pair = first; pair != null; pair = pending.poll()) {
      if (!matches(pair.left, pair.right)) {
        return false;
      }
    }
    return true;
  }

  private boolean matches(JsValue left, JsValue right) {
    if (left instanceof JsString a && right instanceof JsString b) {
      return a.length() == b.length() && sameText(a, b);
    }
    if (left instanceof JsSymbol a && right instanceof JsSymbol b) {
      return a.description().equals(b.description());
    }
    if (left instanceof JsObject a && right instanceof JsObject b) {
      return !unite(a, b) || sameContent(a, b);
    }
    return left.equals(right);
  }

  private boolean sameText(JsString a, JsString b) {
    characters += a.length();
    Text left = ACCESS.text(a);
    Text right = ACCESS.text(b);
    return characters > MAX_CHARACTERS
        ? left.prefix(Text.COPY_LIMIT).equals(right.prefix(Text.COPY_LIMIT))
        : left.peek().equals(right.peek());
  }

  private boolean sameBytes(ByteRange a, ByteRange b) {
    int length = a.byteLength();
    characters += length / BYTES_PER_CHARACTER;
    int count = characters > MAX_CHARACTERS ? Math.min(length, Text.COPY_LIMIT) : length;
    return length == b.byteLength()
        && a.isOutOfBounds() == b.isOutOfBounds()
        && a.window().limit(count).equals(b.window().limit(count));
  }

  /** Puts the two in one set; false if they were already. */
  private boolean unite(JsValue a, JsValue b) {
    JsValue first = root(a);
    JsValue second = root(b);
    return !first.equals(second) && parents.put(first, second) == null;
  }

  private JsValue root(JsValue value) {
    JsValue link = value;
    for (JsValue parent = parents.get(link); parent != null; parent = parents.get(link)) {
      JsValue above = parents.getOrDefault(parent, parent);
      parents.put(link, above);
      link = above;
    }
    return link;
  }

  private boolean sameContent(JsObject a, JsObject b) {
    Object first = JavaData.opaqueOriginOf(a);
    Object second = JavaData.opaqueOriginOf(b);
    if (first != null || second != null) {
      return Objects.equals(first, second);
    }
    if (a instanceof JsFunction f && b instanceof JsFunction g) {
      return sameFunction(f, g);
    }
    if (!a.className().equals(b.className())
        || (a instanceof ByteRange x && b instanceof ByteRange y && !sameBytes(x, y))
        || !Objects.equals(ACCESS.displayName(a), ACCESS.displayName(b))
        || (a.className().equals("Error") && !a.toString().equals(b.toString()))) {
      return false;
    }
    pending.add(
        new Pair(
            Objects.requireNonNullElse(a.internalValue(), JsValue.NULL),
            Objects.requireNonNullElse(b.internalValue(), JsValue.NULL)));
    return pairUp(ACCESS.heldValues(a), ACCESS.heldValues(b))
        && pairUp(properties(a), properties(b));
  }

  /** A script's function is known by its text, a bound one by its target, and others by name. */
  private boolean sameFunction(JsFunction f, JsFunction g) {
    JsFunction first = f.boundTarget();
    JsFunction second = g.boundTarget();
    if (first != null || second != null) {
      return first != null && second != null && pending.add(new Pair(first, second));
    }
    return Objects.equals(f.sourceText(), g.sourceText())
        && (f.sourceText() != null || f.toString().equals(g.toString()));
  }

  /** Queues the members to be compared in order; false if one side has more. */
  private boolean pairUp(List<JsValue> left, List<JsValue> right) {
    if (left.size() != right.size()) {
      return false;
    }
    for (int i = 0; i < left.size(); i++) {
      pending.add(new Pair(left.get(i), right.get(i)));
    }
    return true;
  }

  /** The keys that count as content, each followed by its value or getter. */
  private static List<JsValue> properties(JsObject object) {
    // A String object's content is its primitive; only some editions also list its characters.
    if (object.internalValue() != null) {
      return List.of();
    }
    // A typed array's elements were compared as bytes.
    List<PropertyKey> keys =
        object instanceof ByteRange ? Slots.keys(object, Integer.MAX_VALUE) : object.ownKeys();
    List<JsValue> content = new ArrayList<>();
    for (PropertyKey key : keys) {
      PropertyDescriptor property = Objects.requireNonNull(object.getOwnProperty(key));
      if (property.isEnumerable() || UNLISTED_KEYS.contains(key)) {
        content.add(key.asValue());
        content.add(property.isAccessor() ? property.getter() : property.value());
      }
    }
    return content;
  }
}
