package dev.esops.internal.prelude;

import dev.esops.Edition;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.internal.Internals;
import dev.esops.internal.Slots;
import dev.esops.internal.SourceEvaluator;
import dev.esops.internal.SpiInternals;
import dev.esops.spi.Budget;
import dev.esops.spi.Realm;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Copies one realm for one evaluation, a few objects at a time. The original realm never runs
 * again, so any number of threads may copy it at once.
 *
 * <p>A copy leaves its properties and variables with its {@link Origin} until they are used, so an
 * evaluation pays for what it touches, however large the realm is.
 */
public sealed class Copier permits Survey {
  private static final int BYTES_PER_WORK = 128;

  private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();
  private final Queue<Runnable> unfinished = new ArrayDeque<>();
  private final Set<JsValue> shared;
  private final Budget budget;
  private Operations home;

  Copier(Operations ops, Set<JsValue> shared) {
    this.shared = shared;
    this.home = ops;
    this.budget = ops.budget();
  }

  /**
   * A copy, for {@code ops}, of a realm that has passed its {@link Survey}.
   *
   * @param shared what the host gives to every realm alike, and is left as it is
   */
  public static Realm copy(Realm original, Set<JsValue> shared, Operations ops) {
    return new Copier(ops, shared).start(original);
  }

  final Realm start(Realm original) {
    Realm realm = of(original);
    if (home instanceof Edition edition) {
      home = edition.withRealm(realm); // An edition remembers no realm.
    }
    SourceEvaluator evaluator = SpiInternals.ACCESS.evaluator(original);
    if (evaluator != null) {
      SpiInternals.ACCESS.useEvaluator(realm, of(evaluator));
    }
    return finished(original);
  }

  /** The operations whose realm is the copy. */
  public final Operations home() {
    return home;
  }

  /** The one copy of this, which may not be looked into yet. */
  @SuppressWarnings("unchecked") // A copy has the class of its original.
  public final <T> T of(T original) {
    if (original instanceof JsValue value && (!value.isObject() || shared.contains(value))) {
      return original;
    }
    Object copy = copies.get(original);
    if (copy == null) {
      copy = copyOf(original);
      copies.put(original, copy);
    }
    return (T) copy;
  }

  public final <T> @Nullable T ofNullable(@Nullable T original) {
    return original == null ? null : of(original);
  }

  /** A new array, whose elements are copied {@link #later}. */
  public final <T extends @Nullable Object> T[] ofAll(T[] originals) {
    if (originals.length == 0) {
      return originals;
    }
    T[] elements = originals.clone();
    later(() -> Arrays.setAll(elements, i -> ofNullable(originals[i])));
    return elements;
  }

  /** Puts the copy of each value in another map, under the same key, {@link #later}. */
  public final <K, V> void putAll(Map<K, V> from, Map<K, V> to) {
    later(() -> from.forEach((key, value) -> to.put(key, of(value))));
  }

  /** Leaves a step until the copy is known. It is run again if the stack overflows in it. */
  public void later(Runnable step) {
    unfinished.add(step);
  }

  /** For a copy that fetches parts when they are used. It must show a survey every one of those. */
  public <T> Origin<T> origin(T original, Consumer<Survey> parts) {
    return new Origin<>(original, this);
  }

  /** Pays for contents that are copied all at once, such as an array's elements. */
  public final void payFor(long bytes) {
    budget.chargeLater(bytes / BYTES_PER_WORK, bytes);
  }

  /** The copy, once nothing in it leads to the original but an {@link Origin}. */
  final <T> T finished(T original) {
    T copy = of(original);
    for (Runnable step = unfinished.peek(); step != null; step = unfinished.peek()) {
      step.run();
      unfinished.remove();
    }
    return copy;
  }

  @SuppressWarnings("ReferenceEquality") // What is immutable is its own copy.
  private Object copyOf(Object original) {
    if (original instanceof PropertyDescriptor property) {
      return property.isAccessor()
          ? withAccessors(property)
          : property.withValue(of(property.value()));
    }
    if (original instanceof JsValue[] values) {
      return ofAll(values);
    }
    Object copy =
        original instanceof Copyable known
            ? known.copy(this)
            : original.getClass() == JsObject.class ? new JsObject(null) : null;
    if (copy == null || copy.getClass() != original.getClass()) {
      throw new NotCopyable(
          original instanceof JsObject object
              ? Printing.brief(object)
              : "the state of " + original.getClass().getSimpleName());
    }
    if (copy != original && copy instanceof JsObject object) {
      Internals.ACCESS.copyOrdinaryState((JsObject) original, object, this);
      // No work, as the tiers differ in which built-ins they look at.
      budget.chargeLater(0, Budget.OBJECT_BYTES + Slots.BYTES);
    }
    return copy;
  }

  private PropertyDescriptor withAccessors(PropertyDescriptor property) {
    PropertyDescriptor copy =
        property.hasGetter() ? property.withGetter(of(property.getter())) : property;
    return property.hasSetter() ? copy.withSetter(of(property.setter())) : copy;
  }
}
