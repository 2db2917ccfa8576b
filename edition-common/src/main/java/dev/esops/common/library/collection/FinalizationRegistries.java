package dev.esops.common.library.collection;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsValue;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.spi.Budget;
import java.util.List;

/**
 * {@code FinalizationRegistry} and its prototype. A cleanup callback is never called, which the
 * text allows. All that a script can then learn of a registry is which tokens it has, so it is kept
 * as a weak set of those.
 */
public final class FinalizationRegistries {
  private static final String NAME = "FinalizationRegistry";
  private static final String TOKEN = "a token to unregister by";

  private static final Blueprint PROTOTYPE =
      Blueprint.object("FinalizationRegistry.prototype", FinalizationRegistries::methods);

  public static final Blueprint CONSTRUCTOR =
      Blueprint.constructor(
          NAME,
          1,
          BuiltinCall::requireNew,
          FinalizationRegistries::construct,
          () -> List.of(prototype(PROTOTYPE)));

  private FinalizationRegistries() {}

  private static List<Declaration> methods() {
    return List.of(
        constructor(() -> CONSTRUCTOR),
        method("register", 2, 2021, FinalizationRegistries::register),
        method("unregister", 1, 2021, FinalizationRegistries::unregister),
        tag(NAME, 2021));
  }

  private static JsValue construct(BuiltinCall in) {
    in.function(0);
    return in.made(
        2 * Budget.PROPERTY_BYTES, new WeakCollectionObject(in.prototypeFor(PROTOTYPE), NAME));
  }

  private static JsValue register(BuiltinCall in) {
    WeakCollectionObject tokens = WeakCollectionObject.receiver(in, NAME);
    JsValue target = WeakCollections.heldWeakly(in, 0, "a target to register");
    if (in.ops().sameValue(target, in.arg(1))) {
      throw in.typeError("register needs a held value other than its target");
    }
    if (!in.arg(2).isUndefined()) {
      tokens.put(in.ops(), WeakCollections.heldWeakly(in, 2, TOKEN), JsValue.TRUE);
    }
    return JsValue.UNDEFINED;
  }

  private static JsValue unregister(BuiltinCall in) {
    WeakCollectionObject tokens = WeakCollectionObject.receiver(in, NAME);
    return JsValue.of(tokens.remove(in.ops(), WeakCollections.heldWeakly(in, 0, TOKEN)));
  }
}
