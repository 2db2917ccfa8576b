package dev.esops.common.realm;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.UnsupportedException;
import dev.esops.spi.Intrinsic;
import java.util.List;

/**
 * Stands where an edition has a built-in that this library leaves out. Its type is right, and any
 * use of it ends the script with the built-in's name.
 */
final class OutOfScope {
  private OutOfScope() {}

  static JsObject object(String feature) {
    return new JsObject(Intrinsic.OBJECT_PROTOTYPE, true) {
      @Override
      protected String displayName() {
        return feature;
      }

      @Override
      public PropertyDescriptor getOwnProperty(PropertyKey key) {
        throw UnsupportedException.outOfScope(feature);
      }

      @Override
      public List<PropertyKey> ownKeys() {
        throw UnsupportedException.outOfScope(feature);
      }
    };
  }

  static JsFunction function(String feature) {
    return new JsFunction(Intrinsic.FUNCTION_PROTOTYPE, true) {
      @Override
      protected String displayName() {
        return "[function " + feature + "]";
      }

      @Override
      public PropertyDescriptor getOwnProperty(PropertyKey key) {
        throw UnsupportedException.outOfScope(feature);
      }

      @Override
      public List<PropertyKey> ownKeys() {
        throw UnsupportedException.outOfScope(feature);
      }

      @Override
      public JsObject getPrototypeOf(Operations ops) {
        throw UnsupportedException.outOfScope(feature);
      }

      @Override
      public boolean isConstructor() {
        throw UnsupportedException.outOfScope(feature);
      }

      @Override
      protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
        throw UnsupportedException.outOfScope(feature);
      }
    };
  }
}
