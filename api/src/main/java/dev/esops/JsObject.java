package dev.esops;

import dev.esops.internal.Bridges;
import dev.esops.internal.Exotic;
import dev.esops.internal.IntegerIndexed;
import dev.esops.internal.Internals;
import dev.esops.internal.KeyOrder;
import dev.esops.internal.Shape;
import dev.esops.internal.SharedShape;
import dev.esops.internal.Slots;
import dev.esops.internal.StoredProperties;
import dev.esops.internal.prelude.Copier;
import dev.esops.interop.JavaClass;
import dev.esops.interop.JavaData;
import dev.esops.spi.Intrinsic;
import dev.esops.spi.Realm;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An object. This class is the ordinary kind; an exotic one overrides the internal methods. Like a
 * {@code HashMap}, it belongs to one thread at a time unless nothing changes it.
 *
 * <p>The methods that take {@link Operations} may run a script's code, and the others never do. For
 * an object with its own {@code valueOf} or {@code toString}, see {@link #builder}.
 */
public non-sealed class JsObject extends JsValue {
  /** Following this many prototypes is part of the cost of any access. */
  private static final int FREE_LINKS = 3;

  /** A key that comes from a number is a new string, which nothing else has paid for. */
  private static final int NUMERAL_BYTES = 80;

  private static final Intrinsic[] INTRINSICS = Intrinsic.values();
  private static final byte NO_INTRINSIC = -1;

  static {
    Bridges.register(Internals.class, new InternalAccess());
  }

  Shape shape = SharedShape.EMPTY;
  @Nullable Object[] slots = Slots.NONE;

  /** Whether it has stored properties that cannot be used without asking a subclass. */
  boolean opaque;

  /** Whether it has ever stored an accessor or a read-only property. */
  boolean restricts;

  /** The prototype; or the realm that has yet to be asked for it; or null if none or borrowed. */
  private @Nullable Object prototype;

  /** Which of a realm's objects the prototype is, as an ordinal, which keeps objects small. */
  private byte intrinsic = NO_INTRINSIC;

  private boolean extensible = true;

  /** What a search finds when it meets an object that answers for itself and its prototypes. */
  private record Deferred(Exotic to) {}

  /** An empty object with this prototype, or with none. */
  public JsObject(@Nullable JsObject prototype) {
    super(JsType.OBJECT);
    this.prototype = prototype;
  }

  /** An object of no realm, which borrows its prototype from whichever realm is using it. */
  @SuppressWarnings("EnumOrdinal") // It never leaves this class.
  protected JsObject(Intrinsic prototype, boolean extensible) {
    super(JsType.OBJECT);
    this.intrinsic = (byte) prototype.ordinal();
    this.extensible = extensible;
  }

  /**
   * An object whose prototype belongs to {@code realm}, which need not make it until it is used.
   */
  protected JsObject(Realm realm, Intrinsic prototype) {
    this(prototype, true);
    this.prototype = realm;
  }

  /** Starts an object written in Java, which works under every edition and realm. */
  public static ObjectBuilder builder() {
    return new ObjectBuilder();
  }

  /** The older editions' [[Class]], such as {@code Object}, {@code Array} or {@code Date}. */
  public String className() {
    return "Object";
  }

  /** The primitive inside a wrapper, or the time value of a date; null for any other object. */
  public @Nullable JsValue internalValue() {
    return null;
  }

  /** What a Map or Set holds, in order, by which outcomes are compared; usually empty. */
  protected List<JsValue> heldValues() {
    return List.of();
  }

  /** Whether this has the [[IsHTMLDDA]] slot, as a browser's {@code document.all} does. */
  public boolean isHtmlDda() {
    return false;
  }

  /** The name that printing shows in place of the contents, such as {@code Math}; usually null. */
  protected @Nullable String displayName() {
    return null;
  }

  /**
   * Lets a prototype say what ToPrimitive gives for one of its instances, where it knows that
   * without running any method. It is asked only with tracing off, and null means that it does not
   * know. The answer must not be a symbol or BigInt.
   */
  protected @Nullable JsValue knownPrimitiveOf(Operations ops, JsObject instance, Hint hint) {
    return null;
  }

  /** The prototype, or null. */
  public @Nullable JsObject getPrototypeOf(Operations ops) {
    Exotic exotic = ownMethods();
    if (exotic != null) {
      return exotic.getPrototypeOf(ops.begin());
    }
    return prototype == null && intrinsic != NO_INTRINSIC
        ? ops.realm().intrinsic(INTRINSICS[intrinsic])
        : ownPrototype();
  }

  /** The prototype, unless it is borrowed. */
  final @Nullable JsObject ownPrototype() {
    Object link = prototype;
    if (link instanceof Realm realm) {
      link = realm.intrinsic(INTRINSICS[intrinsic]);
      prototype = link;
    }
    return (JsObject) link;
  }

  @SuppressWarnings("EnumOrdinal")
  final boolean inherits(@Nullable Realm realm, Intrinsic first) {
    return intrinsic == first.ordinal()
        && realm != null
        && (prototype == realm || prototype == realm.intrinsic(first));
  }

  /** Whether {@code realm} made this object, and the prototype that it gave it still stands. */
  final boolean hasFirstPrototypeFrom(Realm realm) {
    return intrinsic != NO_INTRINSIC
        && (prototype == realm || realm.intrinsic(INTRINSICS[intrinsic]).equals(prototype));
  }

  /** Changes the prototype; false if this object is not extensible or a cycle would form. */
  public boolean setPrototypeOf(Operations ops, @Nullable JsObject parent) {
    Exotic exotic = ownMethods();
    if (exotic != null) {
      return exotic.setPrototypeOf(ops.begin(), parent);
    }
    if (Objects.equals(parent, getPrototypeOf(ops))) {
      return true;
    }
    if (!isExtensible()) {
      return false;
    }
    for (JsObject link = parent;
        link != null && link.ownMethods() == null;
        link = link.nextInChain(ops)) {
      if (link.equals(this)) {
        return false;
      }
    }
    storePrototype(ops, parent);
    return true;
  }

  /** Makes the change that {@link #setPrototypeOf} has found to be allowed. */
  protected void storePrototype(Operations ops, @Nullable JsObject parent) {
    prototype = parent;
    intrinsic = NO_INTRINSIC;
  }

  /** Whether properties can be added. */
  public boolean isExtensible() {
    return extensible;
  }

  /** Does what the overload without {@code ops} does, and for a proxy runs its trap. */
  public final boolean isExtensible(Operations ops) {
    Exotic exotic = ownMethods();
    return exotic != null ? exotic.isExtensible(ops.begin()) : isExtensible();
  }

  /** As {@link #preventExtensions()}, but a proxy's trap is run; false if that is refused. */
  public final boolean preventExtensions(Operations ops) {
    Exotic exotic = ownMethods();
    if (exotic != null) {
      return exotic.preventExtensions(ops.begin());
    }
    preventExtensions();
    return !isExtensible();
  }

  /** Stops properties being added. This cannot be undone. */
  public void preventExtensions() {
    extensible = false;
  }

  /** The own property with this key, or null. It runs no script, so a proxy has none. */
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    return Slots.describe(Slots.get(this, Shape.nameOf(key)));
  }

  /**
   * The own property with this key, or null. Unlike {@link #getOwnProperty(PropertyKey)}, it runs a
   * proxy's trap, and reads Java data under the settings of {@code ops}.
   */
  public @Nullable PropertyDescriptor getOwnProperty(Operations ops, PropertyKey key) {
    Exotic exotic = ownMethods();
    return exotic != null ? exotic.getOwnProperty(ops.begin(), key) : getOwnProperty(key);
  }

  /** Creates or changes an own property; false if its attributes or this object forbid that. */
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    if (change.isAccessor() && change.isData()) {
      throw ops.error(ErrorType.TYPE, "A property cannot have both accessors and a value");
    }
    Exotic exotic = ownMethods();
    if (exotic != null) {
      return exotic.defineOwnProperty(ops.begin(), key, change);
    }
    ops.payForReading(lengthOf(key));
    PropertyDescriptor current = getOwnProperty(key);
    if (current == null ? !isExtensible() : !current.permits(ops, change)) {
      return false;
    }
    if (current == null) {
      chargeForAdding(ops, key);
      current = PropertyDescriptor.EMPTY;
    }
    store(key, current.updatedBy(change));
    return true;
  }

  /** Removes an own property; false if it is not configurable. */
  public boolean delete(PropertyKey key) {
    PropertyDescriptor current = getOwnProperty(key);
    if (current != null && !current.isConfigurable()) {
      return false;
    }
    Slots.remove(this, Shape.nameOf(key));
    return true;
  }

  /** Does what the overload without {@code ops} does, and for a proxy runs its trap. */
  public final boolean delete(Operations ops, PropertyKey key) {
    Exotic exotic = ownMethods();
    return exotic != null ? exotic.delete(ops.begin(), key) : delete(key);
  }

  /** As {@link #ownKeys()}, but a proxy's trap is run. */
  public final List<PropertyKey> ownKeys(Operations ops) {
    Exotic exotic = ownMethods();
    return exotic != null ? exotic.ownKeys(ops.begin()) : ownKeys();
  }

  /** A new list of the own keys: array indices ascending, then strings and symbols by age. */
  public List<PropertyKey> ownKeys() {
    List<PropertyKey> keys = Slots.keys(this, Integer.MAX_VALUE);
    KeyOrder.sort(keys);
    return keys;
  }

  /**
   * Puts a complete descriptor among this object's stored properties, with no check. It is for
   * subclasses and for whoever is still building the object.
   */
  protected final void store(PropertyKey key, PropertyDescriptor property) {
    Slots.put(this, Shape.nameOf(key), Slots.compact(property));
  }

  /** Whether this object or one of its prototypes has the property. */
  public final boolean hasProperty(Operations ops, PropertyKey key) {
    Object found = find(ops, key);
    if (found instanceof Deferred deferred) {
      return deferred.to.hasProperty(ops.begin(), key);
    }
    return found instanceof IntegerIndexed.Slot slot
        ? slot.array().hasElement(ops, slot.index())
        : found != null;
  }

  /** Reads a property, through prototypes and getters. */
  public final JsValue get(Operations ops, String name) {
    return get(ops, JsValue.of(name), this);
  }

  /** Reads a property, through prototypes and getters. */
  public final JsValue get(Operations ops, PropertyKey key) {
    return get(ops, key, this);
  }

  /** Reads an element. Objects that hold elements override this to skip making a key. */
  public JsValue get(Operations ops, long index) {
    return get(ops, PropertyKey.of(index), this);
  }

  /** Reads a property, giving a getter {@code receiver} as {@code this}. */
  public final JsValue get(Operations ops, PropertyKey key, JsValue receiver) {
    Object found = find(ops, key);
    if (found instanceof Deferred deferred) {
      return deferred.to.get(ops.begin(), key, receiver);
    }
    if (found instanceof IntegerIndexed.Slot slot) {
      return slot.array().read(ops.begin(), slot.index());
    }
    if (!(found instanceof PropertyDescriptor property)) {
      return found == null ? UNDEFINED : (JsValue) found;
    }
    return property.getter() instanceof JsFunction getter
        ? ops.callAccessor(getter, receiver)
        : property.value();
  }

  /** Assigns a property, through prototypes and setters; false if that is refused. */
  public final boolean set(Operations ops, PropertyKey key, JsValue value) {
    return set(ops, key, value, this);
  }

  /** Assigns a property on {@code receiver}, starting the search for it at this object. */
  @SuppressWarnings("ReferenceEquality") // An equal receiver only takes the longer way.
  public final boolean set(Operations ops, PropertyKey key, JsValue value, JsValue receiver) {
    ops.payForReading(lengthOf(key));
    if (receiver == this
        && !opaque
        && Slots.assignAt(this, shape.positionOf(Shape.nameOf(key)), value)) {
      return true;
    }
    if (this instanceof JavaData view && equals(receiver) && view.assign(ops, key, value)) {
      return true;
    }
    Object nearest = find(ops, key);
    if (nearest instanceof Deferred deferred) {
      return deferred.to.set(ops.begin(), key, value, receiver);
    }
    if (nearest instanceof IntegerIndexed.Slot slot) {
      if (slot.array().settles(slot.index(), receiver)) {
        return slot.array().assign(ops.begin(), slot.index(), value, receiver);
      }
      nearest = slot.array().getOwnProperty(key);
    }
    PropertyDescriptor found = Slots.describe(nearest);
    if (found == null && receiver == this && getClass() == JsObject.class && extensible) {
      chargeForAdding(ops, key);
      Slots.add(this, Shape.nameOf(key), value);
      return true;
    }
    if (found != null && found.setter() instanceof JsFunction setter) {
      ops.callAccessor(setter, receiver, value);
      return true;
    }
    if ((found != null && !found.isWritable()) || !(receiver instanceof JsObject target)) {
      return false;
    }
    PropertyDescriptor own =
        target.ownMethods() != null ? target.getOwnProperty(ops, key) : target.getOwnProperty(key);
    if (own == null) {
      return target.defineOwnProperty(ops, key, PropertyDescriptor.data(value));
    }
    return own.isWritable()
        && target.defineOwnProperty(ops, key, PropertyDescriptor.EMPTY.withValue(value));
  }

  /** Gives a new copy what every object has. */
  final void copyOrdinaryState(JsObject original, Copier copier) {
    opaque = original.opaque;
    restricts = original.restricts;
    intrinsic = original.intrinsic;
    extensible = original.extensible;
    Slots.copy(original, this, copier);
    prototype = null;
    copier.later(() -> prototype = copier.ofNullable(original.prototype));
  }

  /** Decides, before the first property is stored, whether inline caches may read it. */
  final boolean mayShareShape() {
    if (shape == SharedShape.EMPTY && getClass() != JsObject.class) {
      opaque = !(this instanceof StoredProperties);
    }
    return !opaque;
  }

  private void chargeForAdding(Operations ops, PropertyKey key) {
    ops.budget().allocate(Slots.bytesOfNext(shape) + (isNumeral(key) ? NUMERAL_BYTES : 0), this);
  }

  /**
   * The nearest such property, as {@link Slots} gives it or as a typed array's slot, or {@link
   * Deferred}; or null.
   */
  private @Nullable Object find(Operations caller, PropertyKey key) {
    Operations ops = caller.begin();
    int links = 0;
    for (JsObject link = this;
        link != null;
        link = ++links > FREE_LINKS ? link.nextInChain(ops) : link.getPrototypeOf(ops)) {
      ops.payForReading(lengthOf(key));
      Object slot = link instanceof IntegerIndexed array ? array.slotOf(ops, key) : null;
      Object found = slot != null ? slot : link.findOwn(ops, key);
      if (found != null) {
        return found;
      }
    }
    return JavaClass.addedTo(this, key);
  }

  private @Nullable Object findOwn(Operations ops, PropertyKey key) {
    Object stored = opaque ? null : Slots.get(this, Shape.nameOf(key));
    if (stored != null || getClass() == JsObject.class) {
      return stored;
    }
    Exotic exotic = ownMethods();
    if (exotic != null) {
      return new Deferred(exotic);
    }
    return this instanceof JavaData view ? view.find(key) : getOwnProperty(ops, key);
  }

  private @Nullable Exotic ownMethods() {
    return opaque && this instanceof Exotic.Holder holder ? holder.exotic() : null;
  }

  /** A script can make a chain as long as it likes, so each link costs work. */
  private @Nullable JsObject nextInChain(Operations ops) {
    ops.budget().spend(1);
    return getPrototypeOf(ops);
  }

  private static int lengthOf(PropertyKey key) {
    return key instanceof JsString name ? name.length() : 0;
  }

  private static boolean isNumeral(PropertyKey key) {
    return key instanceof JsString name && name.length() > 0 && name.value().charAt(0) <= '9';
  }
}
