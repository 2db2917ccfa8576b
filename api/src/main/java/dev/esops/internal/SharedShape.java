package dev.esops.internal;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A shape that never changes, so that an inline cache can know an object's layout by one
 * comparison. All threads and realms share these, so they say nothing of prototypes or attributes.
 *
 * <p>Only names written in a script or in the library make new ones. Names from data follow the
 * transitions that exist, and otherwise give their object a {@link Dictionary}.
 */
public final class SharedShape extends Shape {
  public static final SharedShape EMPTY = new SharedShape(null, new Object[0], 0);

  private static final int MOST_NAMES = 64;
  private static final int LONGEST_NAME = 64;

  /** A script could otherwise fill the heap with them, by adding a few names in every order. */
  private static final int MOST_ALIVE = 30_000;

  private static final AtomicInteger ALIVE = new AtomicInteger();
  private static final ReferenceQueue<SharedShape> COLLECTED = new ReferenceQueue<>();

  /** Weak, so that a shape goes with the last object and script that use it. */
  private static final class Transition extends WeakReference<SharedShape> {
    final Map<Object, Transition> siblings;
    final Object name;

    Transition(SharedShape next, Map<Object, Transition> siblings, Object name) {
      super(next, COLLECTED);
      this.siblings = siblings;
      this.name = name;
    }
  }

  /** Keeps the transitions that lead here. */
  @SuppressWarnings("UnusedVariable")
  private final @Nullable SharedShape parent;

  private final Map<Object, Transition> transitions = new ConcurrentHashMap<>(2);
  private volatile @Nullable NameIndex positions;

  private SharedShape(@Nullable SharedShape parent, @Nullable Object[] names, long bits) {
    super(names, names.length, bits);
    this.parent = parent;
  }

  /** The shape of these different names, for the library to keep in a constant. */
  public static SharedShape of(String... names) {
    SharedShape shape = EMPTY;
    for (String name : names) {
      SharedShape next = shape.following(name);
      shape = next != null ? next : shape.extend(name);
    }
    return shape;
  }

  /** This shape with one more name; null if there may be no such shape. */
  public @Nullable SharedShape with(String name) {
    SharedShape next = following(name);
    if (next != null || size >= MOST_NAMES || name.length() > LONGEST_NAME) {
      return next;
    }
    for (Object gone = COLLECTED.poll(); gone instanceof Transition dead; gone = COLLECTED.poll()) {
      dead.siblings.remove(dead.name, dead);
      ALIVE.decrementAndGet();
    }
    return ALIVE.get() < MOST_ALIVE ? extend(name) : null;
  }

  /** The same, only if it exists already. */
  @Nullable SharedShape following(Object name) {
    Transition known = transitions.get(name);
    return known == null ? null : known.get();
  }

  @Override
  int search(Object name) {
    if (size <= SCANNED) {
      return scan(name);
    }
    NameIndex known = positions;
    if (known == null) {
      known = NameIndex.of(names, size);
      positions = known;
    }
    return known.find(names, name);
  }

  private synchronized SharedShape extend(String name) {
    SharedShape next = following(name);
    if (next == null) {
      @Nullable Object[] longer = Arrays.copyOf(names, size + 1);
      longer[size] = name;
      next = new SharedShape(this, longer, bits | bitOf(name));
      // Taken out of its map, a transition would never be reported as collected.
      Transition old = transitions.put(name, new Transition(next, transitions, name));
      if (old != null) {
        old.enqueue();
      }
      ALIVE.incrementAndGet();
    }
    return next;
  }
}
