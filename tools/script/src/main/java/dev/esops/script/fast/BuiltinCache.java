package dev.esops.script.fast;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.Internals;
import dev.esops.script.eval.TopScope;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Realm;
import dev.esops.spi.Reference;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one name in a script means among the built-ins. While no script has changed any of them, the
 * declaration that all realms share is used as it is, and no object is made for it, nor even a
 * realm.
 */
public final class BuiltinCache {
  /** A built-in function, with the library that it was found in. */
  public record Target(Builtin builtin, Builtin.Code code, Catalogue catalogue) {
    public BuiltinCall newCall(Operations ops, JsValue self, JsValue[] arguments) {
      return new BuiltinCall(ops, catalogue, builtin, self, arguments);
    }
  }

  /**
   * What the name means under one provider. It is a record, so that in generated code the JVM takes
   * all of it as constant.
   */
  public record Found(
      EditionProvider provider,
      @Nullable String root,
      @Nullable JsString rootKey,
      @Nullable Target function,
      @Nullable JsValue constant,
      @Nullable Blueprint object,
      boolean absent) {
    /** The function that the name is sure to mean, or null. */
    public @Nullable Target functionIn(Operations ops, TopScope top) {
      return (function != null && holds(ops, top)) ? function : null;
    }

    /** The primitive or built-in object that the name is sure to mean, or null. */
    public @Nullable JsValue valueIn(Operations ops, TopScope top) {
      if ((constant == null && object == null) || !holds(ops, top)) {
        return null;
      }
      return object == null ? constant : ((StandardRealm) ops.realm()).object(object);
    }

    /** Whether the built-ins are those that it was found among. */
    public boolean isIntact(Operations ops) {
      Realm made = Internals.ACCESS.realmIfMade(ops);
      return provider == Internals.ACCESS.provider(ops)
          && (made == null || (made instanceof StandardRealm realm && realm.isPristine()));
    }

    private boolean isHidden(Operations ops, TopScope top) {
      return root != null
          && rootKey != null
          && (top.hidesGlobal(root) || TopScope.isLexical(ops, rootKey));
    }

    private boolean holds(Operations ops, TopScope top) {
      return isIntact(ops) && !isHidden(ops, top);
    }
  }

  private final String owner;
  private final JsString key;

  /** The global name through which the script reaches this; null for a method of a value. */
  private final @Nullable JsString root;

  private final boolean constructs;

  private @Nullable Found found;

  private BuiltinCache(String owner, JsString key, @Nullable JsString root, boolean constructs) {
    this.constructs = constructs;
    this.owner = owner;
    this.key = key;
    this.root = root;
  }

  /** {@code name}. */
  static BuiltinCache ofGlobal(JsString name) {
    return new BuiltinCache(Blueprint.GLOBAL, name, name, false);
  }

  /** {@code new name}, whose function is what constructs. */
  static BuiltinCache ofConstructor(JsString name) {
    return new BuiltinCache(Blueprint.GLOBAL, name, name, true);
  }

  /** {@code global.key}, as in {@code Math.max}. */
  static BuiltinCache ofStatic(JsString global, JsString key) {
    return new BuiltinCache(global.value(), key, global, false);
  }

  /** A member of a prototype such as {@code String.prototype}. */
  static BuiltinCache ofMember(String prototype, JsString key) {
    return new BuiltinCache(prototype, key, null, false);
  }

  /** What was last looked up; null if this has not been reached yet. */
  public @Nullable Found known() {
    return found;
  }

  /** As {@link Found#functionIn}. */
  public @Nullable Target function(Operations ops, TopScope top) {
    return found(ops).functionIn(ops, top);
  }

  /** As {@link Found#valueIn}. */
  public @Nullable JsValue value(Operations ops, TopScope top) {
    return found(ops).valueIn(ops, top);
  }

  /** The property of the realm's own built-in object, for a name that was found to mean one. */
  public Reference reference(Operations ops) {
    StandardRealm realm = (StandardRealm) ops.realm();
    return Reference.property(
        realm.object(Objects.requireNonNull(realm.catalogue().titled(owner))), key, false);
  }

  /** Whether the owner is sure to have no such property of its own. */
  public boolean isAbsent(Operations ops) {
    Realm made = Internals.ACCESS.realmIfMade(ops);
    return found(ops).absent
        && (made == null || (made instanceof StandardRealm realm && realm.isUntouched()));
  }

  private Found found(Operations ops) {
    Found known = found;
    return (known != null && known.provider == Internals.ACCESS.provider(ops))
        ? known
        : lookUp(ops);
  }

  private Found lookUp(Operations ops) {
    EditionProvider provider = ops.edition().provider();
    Found fresh = new Found(provider, null, null, null, null, null, false);
    if (ops.realm() instanceof StandardRealm realm) {
      Catalogue catalogue = realm.catalogue();
      boolean global = owner.equals(Blueprint.GLOBAL);
      Builtin function = global ? catalogue.callable(key) : catalogue.method(owner, key);
      Builtin.Code code =
          function == null ? null : constructs ? catalogue.constructing(key) : function.code();
      Declaration member = catalogue.member(owner, key);
      fresh =
          new Found(
              provider,
              root == null ? null : root.value(),
              root,
              function == null || code == null ? null : new Target(function, code, catalogue),
              catalogue.constant(owner, key),
              (global && member instanceof Declaration.Link link) ? link.target().get() : null,
              member == null);
    }
    found = fresh;
    return fresh;
  }
}
