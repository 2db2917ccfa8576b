package dev.esops.common.realm;

import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.internal.Internals;
import dev.esops.internal.Slots;
import dev.esops.internal.StoredProperties;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.spi.Intrinsic;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object of a built-in class, which may also be a built-in with members, as prototypes are. */
public class LibraryObject extends JsObject implements StoredProperties, Copyable {
  public static final JsString LENGTH = JsValue.of("length");

  private final String className;
  @Nullable LazyMembers members;
  private boolean conversionChanged;

  public LibraryObject(@Nullable JsObject prototype, String className) {
    super(prototype);
    this.className = className;
  }

  protected LibraryObject(StandardRealm realm, Intrinsic prototype, String className) {
    super(realm, prototype);
    this.className = className;
  }

  protected LibraryObject(LibraryObject original, Copier copier) {
    super(null);
    this.className = original.className;
    this.members = copier.ofNullable(original.members);
    this.conversionChanged = original.conversionChanged;
  }

  @Override
  public LibraryObject copy(Copier copier) {
    return new LibraryObject(this, copier);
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
        : members.blueprint.isGlobal() ? "[global object]" : members.blueprint.title();
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    if (members != null && members.bound != null) {
      members.bound.use(key, /* mayChange= */ false);
    }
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
    if (members.bound != null) {
      members.bound.useAll();
    }
    members.handAllTo(this);
    return members.inOrder(super.ownKeys(), List.of());
  }

  @Override
  public boolean setPrototypeOf(Operations ops, @Nullable JsObject parent) {
    if (members != null
        && equals(members.realm.objectPrototype())
        && !members.realm.has(LibraryRule.CHANGEABLE_ROOT_PROTOTYPE)) {
      return parent == null;
    }
    if (members != null) {
      members.realm.notePrototypeChange();
    }
    conversionChanged = true;
    return super.setPrototypeOf(ops, parent);
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    noteChange(key);
    return super.defineOwnProperty(ops, key, change);
  }

  @Override
  public boolean delete(PropertyKey key) {
    noteChange(key);
    return super.delete(key);
  }

  @Override
  protected final @Nullable JsValue knownPrimitiveOf(Operations ops, JsObject instance, Hint hint) {
    Blueprint.Conversion conversion =
        members == null || members.realm.conversionsChanged ? null : members.blueprint.conversion;
    // With the wrappers apart, few enough kinds are left for the JVM to inline.
    if (conversion instanceof KnownPrimitives.Unwrapping unwrapping) {
      return unwrapping.of(ops, instance, hint);
    }
    return conversion == null ? null : conversion.of(ops, instance, hint);
  }

  /** Whether this object is sure to convert only by what it inherits. */
  final boolean inheritsItsConversion() {
    return members == null && !conversionChanged;
  }

  public final boolean isBuiltIn() {
    return members != null;
  }

  final void noteChange(PropertyKey key) {
    if (members != null) {
      members.noteChange(key);
      if (members.bound != null) {
        members.bound.use(key, /* mayChange= */ true);
      }
    } else {
      conversionChanged |= KnownPrimitives.dependOn(key);
    }
  }

  /**
   * How its prototype is made, if that is a built-in of the realm in use, and no stored property of
   * this object could hide one of its methods; else null.
   */
  public final @Nullable Blueprint builtInPrototype(Operations ops) {
    if (members != null || !Slots.isEmpty(this)) {
      return null;
    }
    if (Internals.ACCESS.inherits(this, ops, Intrinsic.DATE_PROTOTYPE)) {
      return ((StandardRealm) ops.realm()).catalogue().intrinsics.datePrototype();
    }
    LazyMembers parent = LazyMembers.of(getPrototypeOf(ops));
    return parent != null && parent.realm == ops.realm() ? parent.blueprint : null;
  }

  /** Adds a property while the object is being built. */
  public final void add(String name, PropertyDescriptor property) {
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
