package dev.esops.common.library;

import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object of a built-in class, which may also be a built-in with members, as prototypes are. */
class LibraryObject extends JsObject {
  static final JsString LENGTH = JsValue.of("length");

  private final String className;
  private @Nullable LazyMembers members;
  private boolean conversionChanged;

  LibraryObject(@Nullable JsObject prototype, String className) {
    super(prototype);
    this.className = className;
  }

  final LibraryObject with(LazyMembers lazy) {
    members = lazy;
    return this;
  }

  @Override
  public final String className() {
    return className;
  }

  @Override
  protected @Nullable String displayName() {
    return members == null
        ? null
        : members.template.owner == Owner.GLOBAL ? "[global object]" : members.template.owner.title;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    PropertyDescriptor property = super.getOwnProperty(key);
    if (property == null && members != null) {
      property = members.take(key);
      if (property != null) {
        store(key, property);
      }
    }
    return property;
  }

  @Override
  public List<PropertyKey> ownKeys() {
    if (members == null) {
      return super.ownKeys();
    }
    members.handAllTo(this);
    return members.inOrder(super.ownKeys(), List.of());
  }

  @Override
  public boolean setPrototypeOf(Operations ops, @Nullable JsObject parent) {
    boolean isRoot = members != null && members.template.owner == Owner.OBJECT_PROTOTYPE;
    noteChangedConversion();
    return isRoot ? parent == null : super.setPrototypeOf(ops, parent);
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    if (KnownPrimitives.dependOn(key)) {
      noteChangedConversion();
    }
    return super.defineOwnProperty(ops, key, change);
  }

  @Override
  public boolean delete(PropertyKey key) {
    if (KnownPrimitives.dependOn(key)) {
      noteChangedConversion();
    }
    return super.delete(key);
  }

  @Override
  protected final @Nullable JsValue knownPrimitiveOf(Operations ops, JsObject instance, Hint hint) {
    return (members == null || members.realm.conversionsChanged)
        ? null
        : KnownPrimitives.of(ops, members.template.owner, instance, hint);
  }

  /** Whether this object is sure to convert only by what it inherits. */
  final boolean inheritsItsConversion() {
    return members == null && !conversionChanged;
  }

  private void noteChangedConversion() {
    conversionChanged = true;
    if (members != null) {
      members.realm.conversionsChanged = true;
    }
  }

  /** Adds a property while the object is being built. */
  final void add(String name, PropertyDescriptor property) {
    store(JsValue.of(name), property);
  }

  /** The keys of an object with elements: those, its other indices, its length, and the rest. */
  static List<PropertyKey> withElements(List<PropertyKey> elements, List<PropertyKey> stored) {
    int indices = 0;
    while (indices < stored.size() && ArrayObject.indexOf(stored.get(indices)) >= 0) {
      indices++;
    }
    elements.addAll(stored.subList(0, indices));
    if (indices > 0) {
      elements.sort(Comparator.comparingLong(PropertyKey::index));
    }
    elements.add(LENGTH);
    elements.addAll(stored.subList(indices, stored.size()));
    return elements;
  }
}
