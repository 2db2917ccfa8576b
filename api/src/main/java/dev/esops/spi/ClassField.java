package dev.esops.spi;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.PropertyKey;
import org.jspecify.annotations.Nullable;

/** A field as its class declares it: the text's ClassFieldDefinition Record. */
public interface ClassField {
  /** A {@link PropertyKey}, or a {@link PrivateName}. */
  JsValue name();

  /** The function that works out its first value, or null. */
  @Nullable JsFunction initializer();

  /** What that function must be called with, since an anonymous value is named for its field. */
  JsValue[] arguments();
}
