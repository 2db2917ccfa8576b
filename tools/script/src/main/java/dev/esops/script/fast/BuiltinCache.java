package dev.esops.script.fast;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.StandardRealm;
import dev.esops.script.eval.TopScope;
import org.jspecify.annotations.Nullable;

/**
 * What one name in a script means among the built-ins. While no script has changed any of them, the
 * declaration that all realms share is used as it is, and the realm makes no object for it.
 */
public final class BuiltinCache {

  private record Found(
      Catalogue catalogue,
      @Nullable Builtin function,
      @Nullable JsValue constant,
      boolean absent) {}

  private final String owner;
  private final JsString key;

  /** The global name through which the script reaches this; null for a method of a value. */
  private final @Nullable JsString root;

  private @Nullable Found found;

  private BuiltinCache(String owner, JsString key, @Nullable JsString root) {
    this.owner = owner;
    this.key = key;
    this.root = root;
  }

  /** {@code name}. */
  static BuiltinCache ofGlobal(JsString name) {
    return new BuiltinCache(Blueprint.GLOBAL, name, name);
  }

  /** {@code global.key}, as in {@code Math.max}. */
  static BuiltinCache ofStatic(JsString global, JsString key) {
    return new BuiltinCache(global.value(), key, global);
  }

  /** A method of a prototype such as {@code String.prototype}. */
  static BuiltinCache ofMethod(String prototype, JsString key) {
    return new BuiltinCache(prototype, key, null);
  }

  JsString key() {
    return key;
  }

  /** The function that the name is sure to mean, or null. */
  @Nullable Builtin function(Operations ops, TopScope top) {
    Found known = found;
    if (known != null && known.function == null) {
      return null;
    }
    known = inForce(ops, top);
    return known == null ? null : known.function;
  }

  /** The primitive that the name is sure to mean, or null. */
  @Nullable JsValue constant(Operations ops, TopScope top) {
    Found known = found;
    if (known != null && known.constant == null) {
      return null;
    }
    known = inForce(ops, top);
    return known == null ? null : known.constant;
  }

  /** Whether the owner is sure to have no such property of its own. */
  boolean isAbsent(Operations ops) {
    return ops.realm() instanceof StandardRealm realm && realm.isUntouched() && in(realm).absent;
  }

  private @Nullable Found inForce(Operations ops, TopScope top) {
    boolean hidden = root != null && top.hides(ops, root);
    return (!hidden && ops.realm() instanceof StandardRealm realm && realm.isPristine())
        ? in(realm)
        : null;
  }

  private Found in(StandardRealm realm) {
    Found known = found;
    return (known != null && known.catalogue == realm.catalogue())
        ? known
        : lookUp(realm.catalogue());
  }

  private Found lookUp(Catalogue catalogue) {
    Builtin function =
        owner.equals(Blueprint.GLOBAL) ? catalogue.callable(key) : catalogue.method(owner, key);
    Found fresh =
        new Found(
            catalogue,
            function,
            catalogue.constant(owner, key),
            catalogue.member(owner, key) == null);
    found = fresh;
    return fresh;
  }
}
