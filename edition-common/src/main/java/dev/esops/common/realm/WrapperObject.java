package dev.esops.common.realm;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.internal.prelude.Copier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A primitive as an object. A string's has a length, and in later editions its characters. */
public final class WrapperObject extends LibraryObject {
  private final JsValue primitive;
  private final int characters;

  public WrapperObject(StandardRealm realm, JsObject prototype, JsValue primitive) {
    super(prototype, primitive.type().specName());
    this.primitive = primitive;
    this.characters =
        realm.has(LibraryRule.INDEXED_STRINGS) && primitive instanceof JsString string
            ? string.length()
            : 0;
  }

  private WrapperObject(WrapperObject original, Copier copier) {
    super(original, copier);
    this.primitive = original.primitive;
    this.characters = original.characters;
  }

  @Override
  public WrapperObject copy(Copier copier) {
    return new WrapperObject(this, copier);
  }

  /** The prototype of a type's wrappers, which in most editions itself wraps this value. */
  public static LibraryObject prototype(StandardRealm realm, JsValue primitive) {
    return realm.has(LibraryRule.ORDINARY_WRAPPER_PROTOTYPES)
        ? new LibraryObject(realm.objectPrototype(), "Object")
        : new WrapperObject(realm, realm.objectPrototype(), primitive);
  }

  @Override
  public JsValue internalValue() {
    return primitive;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    PropertyDescriptor fixed = fixed(key);
    return fixed != null ? fixed : super.getOwnProperty(key);
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    PropertyDescriptor fixed = fixed(key);
    return fixed != null ? fixed.permits(ops, change) : super.defineOwnProperty(ops, key, change);
  }

  @Override
  public List<PropertyKey> ownKeys() {
    if (!primitive.isString()) {
      return super.ownKeys();
    }
    List<PropertyKey> keys = new ArrayList<>();
    for (int i = 0; i < characters; i++) {
      keys.add(PropertyKey.of(i));
    }
    return withElements(keys, super.ownKeys());
  }

  private @Nullable PropertyDescriptor fixed(PropertyKey key) {
    if (!(primitive instanceof JsString string)) {
      return null;
    }
    long index = key.index();
    if (index >= 0 && index < characters) {
      return PropertyDescriptor.constant(JsValue.of(string.charAt((int) index)))
          .withEnumerable(true);
    }
    return LENGTH.equals(key) ? PropertyDescriptor.constant(JsValue.of(string.length())) : null;
  }
}
