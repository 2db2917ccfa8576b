package dev.esops.common.library.proxy;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.BuiltinClosure;
import dev.esops.common.realm.ExoticObject;
import dev.esops.internal.Exotic;
import dev.esops.internal.SharedShape;
import dev.esops.spi.Budget;
import java.util.List;

/** {@code Proxy}. */
public final class ProxyConstructor {
  public static final Blueprint PROXY =
      Blueprint.constructor(
          "Proxy",
          2,
          in -> {
            throw in.typeError("Proxy must be called with new");
          },
          in -> create(in, traps(in)),
          () -> List.of(method("revocable", 2, 2015, ProxyConstructor::revocable)));

  private static final SharedShape REVOCABLE = SharedShape.of("proxy", "revoke");

  private ProxyConstructor() {}

  private static Traps traps(BuiltinCall in) {
    return new Traps(in.catalogue(), usable(in, in.arg(0)), usable(in, in.arg(1)));
  }

  private static JsObject usable(BuiltinCall in, JsValue value) {
    if (Exotic.of(value) instanceof Traps traps
        && traps.target() == null
        && !in.has(LibraryRule.PROXIES_OF_REVOKED)) {
      throw in.typeError("A revoked proxy cannot be a target or a handler");
    }
    return in.object(value);
  }

  /** ProxyCreate. */
  private static JsObject create(BuiltinCall in, Traps traps) {
    return in.made(
        2 * Budget.OBJECT_BYTES,
        Perform.isCallable(in.ops(), in.arg(0))
            ? new ProxyFunction(traps, Perform.isConstructor(in.ops(), in.arg(0)))
            : new ExoticObject(traps));
  }

  private static JsValue revocable(BuiltinCall in) {
    Traps traps = traps(in);
    return in.newObject(
        REVOCABLE,
        create(in, traps),
        new BuiltinClosure(
            in.ops(),
            0,
            (ops, none) -> {
              traps.revoke();
              return JsValue.UNDEFINED;
            }));
  }
}
