package dev.esops.script.fast;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.Internals;
import dev.esops.script.eval.TopScope;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Realm;
import org.jspecify.annotations.Nullable;

/**
 * What one name in a script means among the built-ins. While no script has changed any of them, the
 * declaration that all realms share is used as it is, and no object is made for it, nor even a
 * realm.
 */
public final class BuiltinCache {
  /** A built-in function, with the library that it was found in. */
  public record Target(Builtin builtin, Catalogue catalogue) {
    public Builtin.Code code() {
      return builtin.code();
    }

    public BuiltinCall newCall(Operations ops, JsValue self, JsValue[] arguments) {
      return new BuiltinCall(ops, catalogue, builtin, self, arguments);
    }
  }

  private record Found(
      EditionProvider provider,
      @Nullable Target function,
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

  /** A member of a prototype such as {@code String.prototype}. */
  static BuiltinCache ofMember(String prototype, JsString key) {
    return new BuiltinCache(prototype, key, null);
  }

  /** The function that the name is sure to mean, or null. */
  public @Nullable Target function(Operations ops, TopScope top) {
    Target function = found(ops).function;
    return (function != null && holds(ops, top)) ? function : null;
  }

  /** The primitive that the name is sure to mean, or null. */
  public @Nullable JsValue constant(Operations ops, TopScope top) {
    JsValue constant = found(ops).constant;
    return (constant != null && holds(ops, top)) ? constant : null;
  }

  /** Whether the owner is sure to have no such property of its own. */
  public boolean isAbsent(Operations ops) {
    Realm made = Internals.ACCESS.realmIfMade(ops);
    return found(ops).absent
        && (made == null || (made instanceof StandardRealm realm && realm.isUntouched()));
  }

  private boolean holds(Operations ops, TopScope top) {
    Realm made = Internals.ACCESS.realmIfMade(ops);
    return (made == null || (made instanceof StandardRealm realm && realm.isPristine()))
        && (root == null || !top.hides(made, root));
  }

  private Found found(Operations ops) {
    Found known = found;
    return (known != null && known.provider == Internals.ACCESS.provider(ops))
        ? known
        : lookUp(ops);
  }

  private Found lookUp(Operations ops) {
    EditionProvider provider = ops.edition().provider();
    Found fresh = new Found(provider, null, null, false);
    if (ops.realm() instanceof StandardRealm realm) {
      Catalogue catalogue = realm.catalogue();
      Builtin function =
          owner.equals(Blueprint.GLOBAL) ? catalogue.callable(key) : catalogue.method(owner, key);
      fresh =
          new Found(
              provider,
              function == null ? null : new Target(function, catalogue),
              catalogue.constant(owner, key),
              catalogue.member(owner, key) == null);
    }
    found = fresh;
    return fresh;
  }
}
