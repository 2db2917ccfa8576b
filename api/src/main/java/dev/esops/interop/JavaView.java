package dev.esops.interop;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.Internals;
import dev.esops.internal.Shape;
import dev.esops.internal.Slots;
import dev.esops.spi.Budget;
import dev.esops.spi.Intrinsic;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What all kinds of {@link JavaData} share. A subclass says only what its kind of Java object
 * holds.
 *
 * <p>Unless its host is {@link Sharing}, data is never changed. The first write makes a {@link
 * Copy}, which all views with the same {@link Place} then show. A view that belongs to no
 * evaluation may be shared, and is read-only.
 */
abstract non-sealed class JavaView extends JavaData implements Cloneable {
  /** Holders are kept alive by what they hold, so a chain of more than this many is charged. */
  private static final int FREE_DEPTH = 64;

  final Object origin;
  final JavaValues values;
  @Nullable Operations evaluation;

  // Where an immutable value was found: in which view, if in any, and under which key.
  @Nullable JavaView holder;
  @Nullable Object key;
  private int depth;

  /** The getter that this came from, at any depth; usually null. */
  ObjectView.@Nullable Loan loan;

  JavaView(Reading reading, Intrinsic prototype) {
    super(prototype);
    this.origin = reading.origin();
    this.values = reading.values();
    this.evaluation = reading.evaluation();
  }

  /** A view of a mutable object that {@code holder} has. */
  JavaView(JavaView holder, Object origin, Intrinsic prototype) {
    super(prototype);
    this.origin = origin;
    this.values = holder.values;
    this.evaluation = holder.evaluation;
    this.loan = holder.loan;
  }

  /**
   * What the Java object holds under a key, unconverted: {@link #NULL} for null, null for none. An
   * accessor or method is given as its {@link PropertyDescriptor}.
   */
  abstract @Nullable Object member(PropertyKey key);

  /** A new list of the Java object's keys, in the order of {@link #ownKeys}. */
  abstract List<PropertyKey> memberKeys();

  /** The prototype that views of this kind start with. */
  abstract Intrinsic usualPrototype();

  @Override
  public final boolean isChanged() {
    return mayBeChanged() && copy() != null;
  }

  @Override
  public @Nullable Object find(PropertyKey key) {
    Copy copy = copy();
    if (copy != null) {
      return getOwnProperty(key);
    }
    Object member = member(key);
    return member == null || member instanceof PropertyDescriptor ? member : found(member, key);
  }

  /** What {@link #find} gives for a member of the Java object. */
  final Object found(Object member, PropertyKey key) {
    try {
      return read(member, key);
    } catch (UnreadableValue unreadable) {
      return holding(describe(key), member, key);
    }
  }

  @Override
  public boolean lacks(PropertyKey key) {
    return attributes(key) == null;
  }

  @Override
  public Iterable<PropertyKey> firstKeys(int few) {
    return ownKeys();
  }

  @Override
  public boolean assign(Operations ops, PropertyKey key, JsValue value) {
    if (evaluation == null) {
      throw ops.error(
          ErrorType.TYPE,
          "Cannot assign "
              + Printing.brief(key.asValue())
              + ": Java data inside a built object is read-only. Pass it as a variable, or copy it");
    }
    PropertyDescriptor current = attributes(key);
    return current != null
        && current.isWritable()
        && current.isEnumerable()
        && defineOwnProperty(ops, key, PropertyDescriptor.EMPTY.withValue(value));
  }

  @Override
  public final @Nullable JsObject fields() {
    Copy copy = copy();
    return copy == null ? null : copy.object;
  }

  @Override
  public final JsObject fieldsToChange(Operations ops) {
    return copyToChange(ops).object;
  }

  @Override
  public final @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    Copy copy = copy();
    if (copy == null) {
      Object member = member(key);
      if (member instanceof PropertyDescriptor ready) {
        return ready;
      }
      return member == null ? null : holding(describe(key), member, key);
    }
    PropertyDescriptor property = stored(copy, key);
    if (property == null || !(property.value() instanceof Copy.Unread unread)) {
      return property;
    }
    return unread.element != null
        ? holding(property, unread.element, PropertyKey.of(unread.index))
        : holding(property, Objects.requireNonNullElse(member(key), UNDEFINED), key);
  }

  @Override
  public final List<PropertyKey> ownKeys() {
    Copy copy = copy();
    return copy == null ? memberKeys() : storedKeys(copy);
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    PropertyDescriptor current = attributes(key);
    if (current != null
        && !current.isConfigurable()
        && !current.isWritable()
        && (!isCopiedOnWrite() || current.value() instanceof Copy.Unread)) {
      // Only a change that changes nothing is permitted, so there is nothing to store.
      return (change.hasValue() ? Objects.requireNonNull(getOwnProperty(key)) : current)
          .permits(ops, change);
    }
    if (!isCopiedOnWrite()) {
      return false;
    }
    Copy copy = copyToChange(ops);
    return copy.object.defineOwnProperty(ops, keyIn(copy, key, /* adding= */ true), change);
  }

  @Override
  public boolean delete(PropertyKey key) {
    PropertyDescriptor current = attributes(key);
    if (current == null || !current.isConfigurable() || !isCopiedOnWrite()) {
      return current == null;
    }
    Copy copy = copyToChange(null);
    return copy.object.delete(keyIn(copy, key, /* adding= */ false));
  }

  @Override
  public final boolean isExtensible() {
    Copy copy = copy();
    return copy == null ? isCopiedOnWrite() : copy.object.isExtensible();
  }

  @Override
  public final void preventExtensions() {
    if (isCopiedOnWrite()) {
      copyToChange(null).object.preventExtensions();
    }
  }

  @Override
  public final @Nullable JsObject getPrototypeOf(Operations ops) {
    Copy copy = copy();
    return copy != null && copy.reparented ? copy.prototype : super.getPrototypeOf(ops);
  }

  @Override
  protected final void storePrototype(Operations ops, @Nullable JsObject parent) {
    Copy copy = copyToChange(ops);
    copy.reparented = true;
    copy.prototype = parent;
  }

  /**
   * A record or an immutable map is often one thing that two places refer to, as in {@code
   * users.includes(owner)}. So it equals itself in any place, until a script changes it there.
   */
  @Override
  public final boolean equals(@Nullable Object other) {
    if (!(other instanceof JavaView view) || origin != view.origin) {
      return false;
    }
    return Place.areSame(this, view) || (isEntity() && !hasDiverged() && !view.hasDiverged());
  }

  @Override
  public final int hashCode() {
    return isEntity() ? System.identityHashCode(origin) : Place.hashOf(this);
  }

  /** A member as a value of this view's evaluation. */
  final JsValue read(@Nullable Object member, Object key) {
    return readAt(evaluation, values, member, this, key);
  }

  /** As {@link #read}, for the evaluation that has just called one of the object's getters. */
  final JsValue readFor(Operations reader, @Nullable Object member, Object key) {
    return readAt(reader, Internals.ACCESS.javaValues(reader.settings()), member, this, key);
  }

  /** This view, which is new, as what {@code holder} or else the variables have under a key. */
  final JavaView foundAt(@Nullable JavaView holder, Object key) {
    loan = holder == null ? null : holder.loanOf(key);
    if (isCopiedOnWrite() && Place.isImmutable(origin)) {
      this.holder = holder;
      this.key = holder == null ? key : holder.placeOf(key);
      depth = holder == null ? 0 : holder.depth + 1;
      if (depth > FREE_DEPTH) {
        Charges.pay(Objects.requireNonNull(evaluation), 0, 2 * Budget.OBJECT_BYTES, this);
      }
    }
    return this;
  }

  /** One object for all the keys that name the same member. */
  Object placeOf(Object key) {
    return key;
  }

  ObjectView.@Nullable Loan loanOf(Object key) {
    return loan;
  }

  /** The member under this key, unless a script has replaced or removed it. */
  final @Nullable Object untouchedMember(PropertyKey key) {
    Copy copy = copy();
    PropertyDescriptor property = copy == null ? Copy.WRITABLE : stored(copy, key);
    if (property == null || !(property.value() instanceof Copy.Unread unread)) {
      return null;
    }
    Object member = unread.element != null ? unread.element : member(key);
    return member instanceof PropertyDescriptor ? null : member;
  }

  /** The key that an {@link #untouchedMember} had, before any script moved it. */
  final PropertyKey firstKeyOf(PropertyKey key) {
    PropertyDescriptor property = attributes(key);
    return property != null && property.value() instanceof Copy.Unread unread && unread.index >= 0
        ? PropertyKey.of(unread.index)
        : key;
  }

  /** Every member that might be an object. */
  Iterable<?> members() {
    return memberKeys().stream()
        .map(this::member)
        .filter(member -> !(member instanceof PropertyDescriptor))
        .toList();
  }

  /** What writes to the Java object itself; null if they go to a copy. */
  final @Nullable LiveWrites live(@Nullable Operations writer) {
    return evaluation != null && JavaCalls.sharing(evaluation) != null && isContainer()
        ? new LiveWrites(writer != null ? writer : evaluation, this)
        : null;
  }

  /** Whether it shows the caller's own map, collection or array, and not what an adapter made. */
  boolean isContainer() {
    return false;
  }

  boolean isCopiedOnWrite() {
    return evaluation != null;
  }

  /** The attributes of a member that no script has touched. */
  PropertyDescriptor describe(PropertyKey key) {
    return isCopiedOnWrite() ? Copy.WRITABLE : Copy.FROZEN;
  }

  /** An ordinary object with this one's keys, each holding {@link Copy#UNREAD}. */
  Copy newCopy(Operations payer) {
    List<PropertyKey> keys = memberKeys();
    JsObject object = new JsObject(null);
    Charges.pay(payer, 2L * keys.size(), 2L * Budget.PROPERTY_BYTES * keys.size(), object);
    for (PropertyKey key : keys) {
      Slots.put(
          object,
          Shape.nameOf(key),
          member(key) instanceof PropertyDescriptor ready ? Slots.compact(ready) : Copy.UNREAD);
    }
    return new Copy(object);
  }

  /** The key under which the copy has this property, or would have it. */
  PropertyKey keyIn(Copy copy, PropertyKey key, boolean adding) {
    return key;
  }

  @Nullable PropertyDescriptor stored(Copy copy, PropertyKey key) {
    return copy.object.getOwnProperty(key);
  }

  List<PropertyKey> storedKeys(Copy copy) {
    return copy.object.ownKeys();
  }

  final @Nullable Copies copies() {
    return evaluation == null ? null : Internals.ACCESS.copiesIfMade(evaluation);
  }

  final @Nullable Copy copy() {
    return mayBeChanged()
        ? Internals.ACCESS.copies(Objects.requireNonNull(evaluation)).of(this)
        : null;
  }

  private boolean mayBeChanged() {
    return evaluation != null && Internals.ACCESS.hasChangedJava(evaluation);
  }

  /** Whether it is changed, in itself or in the immutable values that it holds. */
  final boolean hasDiverged() {
    Copies copies = copies();
    return copies != null && copies.hasDiverged(this);
  }

  /** The copy, made if need be; {@code writer} is the evaluation under way, where that is known. */
  final Copy copyToChange(@Nullable Operations writer) {
    LiveWrites live = live(writer);
    if (live != null) {
      throw live.refusal("cannot be frozen, or have a prototype or private fields");
    }
    Operations owner = Objects.requireNonNull(evaluation);
    Copies copies = Internals.ACCESS.copies(owner);
    Copy copy = copies.of(this);
    if (copy == null) {
      Operations payer = writer != null ? writer : owner;
      copy = newCopy(payer);
      Charges.pay(payer, Copy.WORK, Copy.BYTES, copy);
      copies.add(this, copy);
    }
    if (loan != null) {
      copies.noteUnsaved(loan);
    }
    return copy;
  }

  /** A new view of the same object, which belongs to {@code reader} if this belongs to nobody. */
  final JavaView twin(@Nullable Operations reader) {
    try {
      JavaView twin = (JavaView) clone();
      twin.evaluation = evaluation != null ? evaluation : reader;
      return twin;
    } catch (CloneNotSupportedException impossible) {
      throw new LinkageError("JavaView is Cloneable", impossible);
    }
  }

  /**
   * A view that the caller made beforehand starts afresh in each evaluation, unless it is the
   * result of one that changed something.
   */
  static JsValue readAt(
      @Nullable Operations reader,
      JavaValues values,
      @Nullable Object member,
      @Nullable JavaView holder,
      Object key) {
    JsValue value = values.read(reader, member);
    if (!(value instanceof JavaView view)) {
      return value;
    }
    if (member instanceof JavaView) {
      if (reader == null || Changes.arePossibleIn(view)) {
        return view;
      }
      view = view.twin(reader);
      view.evaluation = reader;
    }
    return view.foundAt(holder, key);
  }

  /** The property that holds a member. One that cannot be read fails only when it is. */
  private PropertyDescriptor holding(
      PropertyDescriptor attributes, Object member, PropertyKey key) {
    try {
      return attributes.withValue(read(member, key));
    } catch (UnreadableValue unreadable) {
      return PropertyDescriptor.accessor(new LateRead(member), UNDEFINED)
          .withEnumerable(attributes.isEnumerable())
          .withConfigurable(attributes.isConfigurable());
    }
  }

  final @Nullable PropertyDescriptor attributes(PropertyKey key) {
    Copy copy = copy();
    if (copy != null) {
      return stored(copy, key);
    }
    Object member = member(key);
    if (member instanceof PropertyDescriptor ready) {
      return ready;
    }
    return member == null ? null : describe(key);
  }

  private boolean isEntity() {
    return origin instanceof Record || (origin instanceof Map<?, ?> map && !map.isEmpty());
  }
}
