package dev.esops.interop;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.Internals;
import dev.esops.internal.PropertyTable;
import dev.esops.spi.Budget;
import dev.esops.spi.Intrinsic;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Java object seen as a JavaScript one. Views of one Java object are the same object.
 *
 * <p>The Java object is never changed. The first write makes a {@link Copy}, which all views of it
 * in that evaluation then show. A view that belongs to no evaluation may be shared, and is frozen.
 * A subclass only says what the Java object holds.
 */
public abstract class JavaView extends JsObject implements Cloneable {
  private final Object origin;
  private @Nullable Operations evaluation;

  JavaView(Object origin, Intrinsic prototype) {
    super(prototype, false);
    this.origin = origin;
  }

  /**
   * What the Java object holds under a key, unconverted: {@link #NULL} for null, null for none. An
   * accessor or method is given as its {@link PropertyDescriptor}.
   */
  abstract @Nullable Object member(PropertyKey key);

  /** A new list of the Java object's keys, in the order of {@link #ownKeys}. */
  abstract List<PropertyKey> memberKeys();

  /** The value for a {@link #member}. */
  abstract JsValue convert(@Nullable Object member);

  /** Every member that might be an object. */
  Iterable<?> members() {
    return memberKeys().stream()
        .map(this::member)
        .filter(member -> !(member instanceof PropertyDescriptor))
        .toList();
  }

  /** Gives {@code value}, which was just converted from {@code given}, to an evaluation. */
  public static JsValue within(
      @Nullable Operations evaluation, JsValue value, @Nullable Object given) {
    if (!(value instanceof JavaView view)
        || evaluation == null
        || view.evaluation != null
        || given instanceof JsValue) {
      return value;
    }
    // A view that was not made for this very read may be in use elsewhere.
    JavaView own = view.origin == given ? view : view.twin();
    own.evaluation = evaluation;
    return own;
  }

  /**
   * A variable's value. A view that the caller made beforehand starts afresh in each evaluation,
   * unless it is the result of one that changed something.
   */
  public static JsValue variable(Operations ops, Object given) {
    if (!(given instanceof JavaView view) || Changes.arePossibleIn(view)) {
      return ops.fromJava(given);
    }
    JavaView own = view.twin();
    own.evaluation = ops;
    return own;
  }

  /** As {@link #getOwnProperty}, with no promise about the value, so that no member is read. */
  public static @Nullable PropertyDescriptor attributesOf(JsObject object, PropertyKey key) {
    return object instanceof JavaView view ? view.attributes(key) : object.getOwnProperty(key);
  }

  /** The Java object that this stands for. */
  public final Object origin() {
    return origin;
  }

  /** Whether a script has written to this object, so that the Java one no longer describes it. */
  public final boolean isChanged() {
    return copy() != null;
  }

  /** The Java object behind a view, if {@code ops} may read that in its place; else the value. */
  public static @Nullable Object dataOf(Operations ops, @Nullable Object value) {
    return value instanceof JavaView view && view.standsForOrigin(ops) ? view.origin : value;
  }

  boolean standsForOrigin(Operations ops) {
    return false;
  }

  /** Whether {@code ops} may read the Java object as if it had been given that. */
  @SuppressWarnings("ReferenceEquality")
  final boolean isInPlaceFor(Operations ops, JavaValues values) {
    return ops == evaluation && Internals.ACCESS.valuesInPlace(ops) == values;
  }

  /** Assigns an own writable property without reading it; false to go the general way. */
  public final boolean assign(Operations ops, PropertyKey key, JsValue value) {
    PropertyDescriptor current = evaluation == null ? null : attributes(key);
    return current != null
        && current.isWritable()
        && current.isEnumerable()
        && defineOwnProperty(ops, key, PropertyDescriptor.EMPTY.withValue(value));
  }

  /** The object that holds this one's private fields, or null. */
  public final @Nullable JsObject fields() {
    Copy copy = copy();
    return copy == null ? null : copy.object;
  }

  /** The same, made if need be, for a view that belongs to an evaluation. */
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
      return member == null ? null : holding(describe(key), member);
    }
    PropertyDescriptor property = copy.object.getOwnProperty(key);
    return property != null && Copy.isUnread(property)
        ? holding(property, Objects.requireNonNullElse(member(key), UNDEFINED))
        : property;
  }

  @Override
  public final List<PropertyKey> ownKeys() {
    Copy copy = copy();
    return copy == null ? memberKeys() : copy.object.ownKeys();
  }

  @Override
  public final boolean defineOwnProperty(
      Operations ops, PropertyKey key, PropertyDescriptor change) {
    PropertyDescriptor current = attributes(key);
    if (current != null && current.isData() && !current.isConfigurable() && !current.isWritable()) {
      // Only a change that changes nothing is permitted, so there is nothing to store.
      if (evaluation == null || Copy.isUnread(current)) {
        return (change.hasValue() ? Objects.requireNonNull(getOwnProperty(key)) : current)
            .permits(ops, change);
      }
    }
    return evaluation != null && copyToChange(ops).object.defineOwnProperty(ops, key, change);
  }

  @Override
  public final boolean delete(PropertyKey key) {
    PropertyDescriptor current = attributes(key);
    return current == null
        || (evaluation != null
            && current.isConfigurable()
            && copyToChange(null).object.delete(key));
  }

  @Override
  public final boolean isExtensible() {
    Copy copy = copy();
    return copy == null ? evaluation != null : copy.object.isExtensible();
  }

  @Override
  public final void preventExtensions() {
    if (evaluation != null) {
      copyToChange(null).object.preventExtensions();
    }
  }

  @Override
  public final @Nullable JsObject getPrototypeOf(Operations ops) {
    Copy copy = copy();
    return copy != null && copy.reparented ? copy.prototype : super.getPrototypeOf(ops);
  }

  @Override
  public final boolean setPrototypeOf(Operations ops, @Nullable JsObject parent) {
    if (Objects.equals(parent, getPrototypeOf(ops))) {
      return true;
    }
    if (!isExtensible()) {
      return false;
    }
    for (JsObject link = parent; link != null; link = link.getPrototypeOf(ops)) {
      ops.budget().spend(1);
      if (link.equals(this)) {
        return false;
      }
    }
    Copy copy = copyToChange(ops);
    copy.reparented = true;
    copy.prototype = parent;
    return true;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof JavaView view && origin == view.origin;
  }

  @Override
  public final int hashCode() {
    return System.identityHashCode(origin);
  }

  /** A member as a value of this view's evaluation. */
  final JsValue read(@Nullable Object member) {
    return within(evaluation, convert(member), member);
  }

  /** The member under this key, unless a script has replaced or removed it. */
  final @Nullable Object untouchedMember(PropertyKey key) {
    PropertyDescriptor property = attributes(key);
    return property != null && Copy.isUnread(property) ? member(key) : null;
  }

  /** The attributes of a member that no script has touched. */
  PropertyDescriptor describe(PropertyKey key) {
    return evaluation != null ? Copy.WRITABLE : Copy.FROZEN;
  }

  /** An ordinary object with this one's keys, each holding {@link Copy#UNREAD}. */
  JsObject newCopy(Operations owner, @Nullable Operations writer) {
    List<PropertyKey> keys = memberKeys();
    Copies.pay(owner, writer, 2L * keys.size(), (long) Budget.PROPERTY_BYTES * keys.size());
    JsObject object = new JsObject(null);
    PropertyTable table = Internals.ACCESS.table(object);
    for (PropertyKey key : keys) {
      table.put(
          PropertyTable.nameOf(key),
          member(key) instanceof PropertyDescriptor ready
              ? PropertyTable.compact(ready)
              : Copy.UNREAD);
    }
    return object;
  }

  final @Nullable Operations evaluation() {
    return evaluation;
  }

  final @Nullable Copy copy() {
    Copies copies = evaluation == null ? null : Internals.ACCESS.copiesIfMade(evaluation);
    return copies == null ? null : copies.of(origin);
  }

  /** The copy, made if need be; {@code writer} is the evaluation under way, where that is known. */
  final Copy copyToChange(@Nullable Operations writer) {
    Copy copy = copy();
    if (copy == null) {
      Operations owner = Objects.requireNonNull(evaluation);
      Copies.pay(owner, writer, Copy.WORK, Copy.BYTES);
      copy = new Copy(newCopy(owner, writer));
      Internals.ACCESS.copies(owner).add(origin, copy);
    }
    return copy;
  }

  /** The property that holds a member. One that cannot be read fails only when it is. */
  private PropertyDescriptor holding(PropertyDescriptor attributes, Object member) {
    try {
      return attributes.withValue(read(member));
    } catch (UnreadableValue unreadable) {
      return PropertyDescriptor.accessor(new LateRead(member), UNDEFINED)
          .withEnumerable(attributes.isEnumerable())
          .withConfigurable(attributes.isConfigurable());
    }
  }

  private @Nullable PropertyDescriptor attributes(PropertyKey key) {
    Copy copy = copy();
    if (copy != null) {
      return copy.object.getOwnProperty(key);
    }
    Object member = member(key);
    if (member instanceof PropertyDescriptor ready) {
      return ready;
    }
    return member == null ? null : describe(key);
  }

  private JavaView twin() {
    try {
      return (JavaView) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new LinkageError("JavaView is Cloneable", impossible);
    }
  }
}
