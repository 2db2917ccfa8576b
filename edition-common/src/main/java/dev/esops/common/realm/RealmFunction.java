package dev.esops.common.realm;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.Operations;
import dev.esops.common.library.proxy.Traps;
import dev.esops.internal.Exotic;
import dev.esops.spi.Realm;

/** A function that knows which realm it belongs to. */
public interface RealmFunction {
  Realm realm();

  /** GetFunctionRealm. A function that Java wrote is taken to share the realm in use. */
  static Realm realmOf(Operations ops, JsFunction function) {
    JsObject link = function;
    while (!(link instanceof RealmFunction known)) {
      ops.budget().spend(1);
      JsObject next =
          Exotic.of(link) instanceof Traps proxy
              ? proxy.liveTarget(ops)
              : ((JsFunction) link).boundTarget();
      if (next == null) {
        return ops.realm();
      }
      link = next;
    }
    return known.realm();
  }
}
