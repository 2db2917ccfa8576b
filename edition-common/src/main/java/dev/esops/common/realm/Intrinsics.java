package dev.esops.common.realm;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The few built-in objects that a realm must be able to name. Each is loaded when asked for. */
public interface Intrinsics {
  Blueprint global();

  Blueprint objectPrototype();

  Blueprint functionPrototype();

  Blueprint arrayPrototype();

  Blueprint datePrototype();

  /** The prototype for primitives of this type; null if they have no wrapper. */
  @Nullable Blueprint wrapperPrototype(JsType type);

  Blueprint errorPrototype(ErrorType type);

  /** A pending promise; null if the realm's edition has none. */
  @Nullable JsObject promise(StandardRealm realm);

  /** An ArrayBuffer of these bytes; null if the realm's edition has none. */
  @Nullable JsObject arrayBuffer(StandardRealm realm, byte[] bytes);

  /** An iterator over the values of {@code array}, which has given those before {@code index}. */
  JsObject arrayIterator(StandardRealm realm, JsObject array, long index);

  /** The built-in objects that no path of names leads to from the global object. */
  List<Blueprint> unnamed();
}
