package dev.esops.jsr223;

import dev.esops.JsObject;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyKey;
import dev.esops.interop.JavaResults;
import dev.esops.interop.SharedValues;
import dev.esops.interop.Sharing;
import dev.esops.interop.TypedResults;
import org.jspecify.annotations.Nullable;

/** A script's object as the host has it. Each use is a small evaluation, within the limits. */
sealed interface ScriptObject extends Sharing.Mirror permits ObjectMirror, ArrayMirror {
  static ScriptObject of(Session session, JsObject object) {
    return TypedResults.isArray(session.ops(), object)
        ? new ArrayMirror(session, object)
        : new ObjectMirror(session, object);
  }

  Session session();

  default @Nullable Object read(Operations ops, PropertyKey key) {
    return SharedValues.toJava(ops, object().get(ops, key));
  }

  /** Assigns a property, and gives its former value. */
  default @Nullable Object write(
      Operations ops, PropertyKey key, @Nullable Object former, @Nullable Object value) {
    if (!object().set(ops, key, SharedValues.argument(ops, value))) {
      throw readOnly(key);
    }
    return former;
  }

  default void delete(Operations ops, PropertyKey key) {
    if (!object().delete(ops, key)) {
      throw readOnly(key);
    }
  }

  /** A realm cannot be serialized, so plain maps and lists are written in its objects' place. */
  default @Nullable Object copy() {
    return session().<@Nullable Object>enter(ops -> JavaResults.copyOf(ops, object()));
  }

  private static UnsupportedOperationException readOnly(PropertyKey key) {
    return new UnsupportedOperationException(
        "The script's object does not allow " + Printing.brief(key.asValue()) + " to be changed");
  }
}
