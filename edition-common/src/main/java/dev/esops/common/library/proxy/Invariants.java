package dev.esops.common.library.proxy;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.HashKey;
import dev.esops.common.realm.OwnKeys;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What no trap may contradict: a target's permanent properties, and its being closed to new ones.
 */
final class Invariants {
  private static final String CLOSED = "may not differ from a target that is not extensible";

  private Invariants() {}

  static void ofPrototype(TrapCall trap, @Nullable JsObject claimed) {
    trap.require(
        trap.isTargetExtensible()
            || Objects.equals(claimed, trap.target().getPrototypeOf(trap.ops())),
        CLOSED);
  }

  /** For a claim that the property is not there, or no longer. */
  static void ofAbsence(
      TrapCall trap,
      PropertyKey key,
      @Nullable PropertyDescriptor actual,
      boolean heedsExtensibility) {
    if (actual != null) {
      trap.require(
          actual.isConfigurable(), key, "may not hide a property that is not configurable");
      trap.require(!heedsExtensibility || trap.isTargetExtensible(), key, CLOSED);
    }
  }

  /** For a value that was read, or assigned. */
  static void ofValue(TrapCall trap, PropertyKey key, JsValue value) {
    PropertyDescriptor actual = trap.targetProperty(key);
    if (actual == null || actual.isConfigurable()) {
      return;
    }
    if (actual.isData()) {
      trap.require(
          actual.isWritable() || trap.ops().sameValue(value, actual.value()),
          key,
          "must keep the value of a constant property");
    } else if (trap.trap() == Trap.GET) {
      trap.require(
          !actual.getter().isUndefined() || value.isUndefined(),
          key,
          "must give undefined for a permanent accessor with no getter");
    } else {
      trap.require(
          !actual.setter().isUndefined(),
          key,
          "may not assign a permanent accessor with no setter");
    }
  }

  /** The complete descriptor for a trap's answer, or null. */
  static @Nullable PropertyDescriptor ofDescriptor(
      TrapCall trap, PropertyKey key, JsValue answer, boolean thorough) {
    trap.require(
        answer.isObject() || answer.isUndefined(), key, "must return an object or undefined");
    PropertyDescriptor actual = trap.targetProperty(key);
    if (answer.isUndefined()) {
      ofAbsence(trap, key, actual, /* heedsExtensibility= */ true);
      return null;
    }
    boolean extensible = trap.isTargetExtensible();
    PropertyDescriptor claimed =
        PropertyDescriptor.EMPTY.updatedBy(Perform.toPropertyDescriptor(trap.ops(), answer));
    ofDefinition(trap, key, claimed, actual, extensible, thorough);
    return claimed;
  }

  /** For a claim that the property has these attributes, where the target has {@code actual}. */
  static void ofDefinition(
      TrapCall trap,
      PropertyKey key,
      PropertyDescriptor claimed,
      @Nullable PropertyDescriptor actual,
      boolean extensible,
      boolean thorough) {
    trap.require(actual != null || extensible, key, CLOSED);
    trap.require(
        actual == null || actual.permits(trap.ops(), claimed),
        key,
        "may not contradict the target's property");
    trap.require(
        !claimed.hasConfigurable()
            || claimed.isConfigurable()
            || (actual != null && !actual.isConfigurable()),
        key,
        "may not call a property permanent unless the target's is");
    boolean fixedAsWritable = actual != null && !actual.isConfigurable() && actual.isWritable();
    trap.require(
        !thorough || !fixedAsWritable || !claimed.hasWritable() || claimed.isWritable(),
        key,
        "may not call a permanent property read-only unless the target's is");
  }

  /** The keys in a trap's answer. */
  static List<PropertyKey> ofKeys(TrapCall trap, JsValue answer, boolean distinct) {
    List<PropertyKey> keys = new ArrayList<>();
    Set<HashKey> unchecked = new HashSet<>();
    for (JsValue key : Perform.createListFromArrayLike(trap.ops(), answer, true)) {
      trap.ops().budget().spendOnReading(key);
      trap.ops().budget().spend(2);
      keys.add((PropertyKey) key);
      trap.require(
          unchecked.add(new HashKey(key)) || !distinct, (PropertyKey) key, "may not repeat a key");
    }
    boolean extensible = trap.isTargetExtensible();
    List<PropertyKey> required = new ArrayList<>();
    for (PropertyKey key : OwnKeys.of(trap.ops(), trap.target())) {
      PropertyDescriptor actual = InternalMethods.attributes(trap.ops(), trap.target(), key);
      if (!extensible || (actual != null && !actual.isConfigurable())) {
        required.add(key);
      }
    }
    for (PropertyKey key : required) {
      trap.require(
          unchecked.remove(new HashKey(key.asValue())),
          key,
          "may not leave out a key that the target must keep");
    }
    trap.require(extensible || unchecked.isEmpty(), CLOSED);
    return keys;
  }
}
