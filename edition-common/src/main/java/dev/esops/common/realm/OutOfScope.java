package dev.esops.common.realm;

import dev.esops.JsFunction;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.UnsupportedException;
import dev.esops.spi.Intrinsic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stands where an edition has a built-in that this library leaves out. Its type is right, and any
 * use of it ends the script with the built-in's name.
 */
final class OutOfScope {
  private OutOfScope() {}

  static JsFunction function(String feature) {
    return new JsFunction(Intrinsic.FUNCTION_PROTOTYPE, true) {
      @Override
      protected String displayName() {
        return "[function " + feature + "]";
      }

      @Override
      public String sourceText() {
        // Libraries look for the usual text to learn whether a built-in is there to be used.
        return "function () { /* " + feature + " is not implemented */ [native code] }";
      }

      @Override
      public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
        // No built-in function has a tag, and asking for one only asks for its type.
        if (key.equals(JsSymbol.TO_STRING_TAG)) {
          return null;
        }
        throw UnsupportedException.outOfScope(feature);
      }

      @Override
      public List<PropertyKey> ownKeys() {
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
