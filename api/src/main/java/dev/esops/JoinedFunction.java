package dev.esops;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function with its own code, and the properties of another. */
final class JoinedFunction extends HostFunction {
  final JsFunction original;

  JoinedFunction(JsFunction original, Body body) {
    super(body);
    this.original = original;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    return original.getOwnProperty(key);
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    return original.defineOwnProperty(ops, key, change);
  }

  @Override
  public boolean delete(PropertyKey key) {
    return original.delete(key);
  }

  @Override
  public List<PropertyKey> ownKeys() {
    return original.ownKeys();
  }

  @Override
  public boolean isExtensible() {
    return original.isExtensible();
  }

  @Override
  public void preventExtensions() {
    original.preventExtensions();
  }
}
