package dev.esops.common.realm;

import dev.esops.IteratorRecord;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.library.proxy.Traps;
import dev.esops.internal.Exotic;
import dev.esops.interop.JavaData;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The names that {@code for}-{@code in} visits: an object's enumerable ones, then its prototypes'.
 */
public final class Enumeration {
  private final Operations ops;
  private JsObject holder;
  private List<PropertyKey> keys;
  private int next;
  private @Nullable IteratorRecord trapped;

  /** The holder's keys that were still there when reached, which hide those further up. */
  private final List<PropertyKey> passed = new ArrayList<>();

  private Set<PropertyKey> hidden = Set.of();

  private Enumeration(Operations ops, JsObject object) {
    this.ops = ops;
    this.holder = object;
    this.keys = keysOf(object);
  }

  /** Null if the value is one that the loop passes over. */
  public static @Nullable Enumeration of(Operations ops, JsValue value) {
    return (value.isNullish() && ops.edition().supports(Feature.FOR_IN_OVER_NULLISH))
        ? null
        : new Enumeration(ops, ops.toObject(value));
  }

  /** The next name, or null at the end. A proxy's trap may give any value. */
  public @Nullable JsValue next() {
    do {
      while (next < keys.size()) {
        if (keys.get(next++) instanceof JsString name && visits(name)) {
          return name;
        }
      }
      JsValue given = trapped == null ? null : PerformIteration.iteratorStepValue(ops, trapped);
      if (trapped != null) {
        return given;
      }
    } while (climb());
    return null;
  }

  /**
   * In the one edition where a proxy's trap supplies all the names from here on, there are none.
   */
  private List<PropertyKey> keysOf(JsObject object) {
    holder = object;
    while (trapped == null && Exotic.of(holder) instanceof Traps proxy && proxy.enumerates()) {
      JsObject target = proxy.liveTarget(ops);
      JsObject iterator = proxy.enumerate(ops, untrapped -> untrapped);
      trapped = iterator.equals(target) ? null : new IteratorRecord(iterator, null);
      holder = target;
    }
    return trapped != null ? List.of() : OwnKeys.of(ops, holder);
  }

  private boolean visits(JsString name) {
    PropertyDescriptor property = JavaData.attributesOf(ops, holder, name);
    if (property == null || hidden.contains(name)) {
      return false;
    }
    passed.add(name);
    return property.isEnumerable();
  }

  private boolean climb() {
    ops.budget().spend(1);
    JsObject prototype = holder.getPrototypeOf(ops);
    if (prototype == null || offersNothing(prototype)) {
      return false;
    }
    hidden = hidden.isEmpty() ? new HashSet<>() : hidden;
    ops.budget().allocate((long) Budget.OBJECT_BYTES * passed.size(), this);
    hidden.addAll(passed);
    passed.clear();
    keys = keysOf(prototype);
    next = 0;
    return true;
  }

  /** Listing a built-in prototype would make all its methods, only to pass over them. */
  private boolean offersNothing(JsObject prototype) {
    return ops.realm() instanceof StandardRealm realm
        && realm.isUntouched()
        && (prototype.equals(realm.objectPrototype())
            || (prototype instanceof ArrayObject && prototype.equals(realm.arrayPrototype())));
  }
}
