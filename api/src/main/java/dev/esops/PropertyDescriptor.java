package dev.esops;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a property, or a change to some of them. Immutable. A descriptor that an object
 * reports is complete; in one built up from {@link #EMPTY} an absent field reads as its default.
 */
public final class PropertyDescriptor {
  /** The descriptor with no field. */
  public static final PropertyDescriptor EMPTY = new PropertyDescriptor(null, null, null, 0, 0);

  private static final int WRITABLE = 1;
  private static final int ENUMERABLE = 2;
  private static final int CONFIGURABLE = 4;
  private static final int ALL = WRITABLE | ENUMERABLE | CONFIGURABLE;

  private final @Nullable JsValue value;
  private final @Nullable JsValue getter;
  private final @Nullable JsValue setter;
  private final int present;
  private final int flags;

  private PropertyDescriptor(
      @Nullable JsValue value,
      @Nullable JsValue getter,
      @Nullable JsValue setter,
      int present,
      int flags) {
    this.value = value;
    this.getter = getter;
    this.setter = setter;
    this.present = present;
    this.flags = flags;
  }

  /** A property as assignment makes it: writable, enumerable and configurable. */
  public static PropertyDescriptor data(JsValue value) {
    return new PropertyDescriptor(value, null, null, ALL, ALL);
  }

  /** A property like a built-in method: writable and configurable, but not enumerable. */
  public static PropertyDescriptor hidden(JsValue value) {
    return new PropertyDescriptor(value, null, null, ALL, WRITABLE | CONFIGURABLE);
  }

  /** A property that is not writable, enumerable or configurable. */
  public static PropertyDescriptor constant(JsValue value) {
    return new PropertyDescriptor(value, null, null, ALL, 0);
  }

  /** An enumerable, configurable accessor. Each half is a function or {@code undefined}. */
  public static PropertyDescriptor accessor(JsValue getter, JsValue setter) {
    return EMPTY.withGetter(getter).withSetter(setter).withEnumerable(true).withConfigurable(true);
  }

  /** A copy with this value. */
  public PropertyDescriptor withValue(JsValue value) {
    return new PropertyDescriptor(value, getter, setter, present, flags);
  }

  /** A copy with this getter: a function or {@code undefined}. */
  public PropertyDescriptor withGetter(JsValue getter) {
    return new PropertyDescriptor(value, accessorHalf(getter), setter, present, flags);
  }

  /** A copy with this setter: a function or {@code undefined}. */
  public PropertyDescriptor withSetter(JsValue setter) {
    return new PropertyDescriptor(value, getter, accessorHalf(setter), present, flags);
  }

  /** A copy with this [[Writable]]. */
  public PropertyDescriptor withWritable(boolean writable) {
    return with(WRITABLE, writable);
  }

  /** Whether [[Writable]] is present. */
  public boolean hasWritable() {
    return (present & WRITABLE) != 0;
  }

  /** Whether [[Writable]] is present and true. */
  public boolean isWritable() {
    return (flags & WRITABLE) != 0;
  }

  /** A copy with this [[Enumerable]]. */
  public PropertyDescriptor withEnumerable(boolean enumerable) {
    return with(ENUMERABLE, enumerable);
  }

  /** Whether [[Enumerable]] is present. */
  public boolean hasEnumerable() {
    return (present & ENUMERABLE) != 0;
  }

  /** Whether [[Enumerable]] is present and true. */
  public boolean isEnumerable() {
    return (flags & ENUMERABLE) != 0;
  }

  /** A copy with this [[Configurable]]. */
  public PropertyDescriptor withConfigurable(boolean configurable) {
    return with(CONFIGURABLE, configurable);
  }

  /** Whether [[Configurable]] is present. */
  public boolean hasConfigurable() {
    return (present & CONFIGURABLE) != 0;
  }

  /** Whether [[Configurable]] is present and true. */
  public boolean isConfigurable() {
    return (flags & CONFIGURABLE) != 0;
  }

  /** Whether the value is present. */
  public boolean hasValue() {
    return value != null;
  }

  /** The value, or {@code undefined}. */
  public JsValue value() {
    return value != null ? value : JsValue.UNDEFINED;
  }

  /** Whether the getter is present. */
  public boolean hasGetter() {
    return getter != null;
  }

  /** The getter, or {@code undefined}. */
  public JsValue getter() {
    return getter != null ? getter : JsValue.UNDEFINED;
  }

  /** Whether the setter is present. */
  public boolean hasSetter() {
    return setter != null;
  }

  /** The setter, or {@code undefined}. */
  public JsValue setter() {
    return setter != null ? setter : JsValue.UNDEFINED;
  }

  /** Whether it has a getter or setter field. */
  public boolean isAccessor() {
    return getter != null || setter != null;
  }

  /** Whether it has a value or [[Writable]] field. */
  public boolean isData() {
    return value != null || hasWritable();
  }

  /** The complete descriptor that results from applying {@code change} to this one. */
  public PropertyDescriptor updatedBy(PropertyDescriptor change) {
    int merged = (flags & ~change.present) | change.flags;
    if (change.isAccessor() || (isAccessor() && !change.isData())) {
      return new PropertyDescriptor(
          null,
          change.hasGetter() ? change.getter : getter(),
          change.hasSetter() ? change.setter : setter(),
          ALL & ~WRITABLE,
          merged & ~WRITABLE);
    }
    return new PropertyDescriptor(
        change.hasValue() ? change.value : value(), null, null, ALL, merged);
  }

  /**
   * Whether a property with these attributes accepts {@code change}. Only one that is not
   * configurable ever refuses, and SameValue decides whether its value would change.
   */
  public boolean permits(Operations ops, PropertyDescriptor change) {
    if (isConfigurable()) {
      return true;
    }
    if (change.isConfigurable()
        || (change.hasEnumerable() && change.isEnumerable() != isEnumerable())) {
      return false;
    }
    if (isAccessor()) {
      return !change.isData()
          && (!change.hasSetter() || same(ops, change.setter(), setter()))
          && (!change.hasGetter() || same(ops, change.getter(), getter()));
    }
    if (change.isAccessor()) {
      return false;
    }
    return isWritable()
        || (!change.isWritable() && (!change.hasValue() || same(ops, change.value(), value())));
  }

  /** An embedder may define properties under an edition from before SameValue. */
  private static boolean same(Operations ops, JsValue x, JsValue y) {
    return ops.edition().supports(Operation.SAME_VALUE) ? ops.sameValue(x, y) : x.equals(y);
  }

  private PropertyDescriptor with(int flag, boolean on) {
    return new PropertyDescriptor(
        value, getter, setter, present | flag, on ? flags | flag : flags & ~flag);
  }

  private static JsValue accessorHalf(JsValue half) {
    if (half instanceof JsFunction || half.isUndefined()) {
      return half;
    }
    throw new IllegalArgumentException(
        "A getter or setter must be a function or undefined, not " + half);
  }

  /** The fields that are present, such as <code>{value: 1, writable: false}</code>. */
  @Override
  public String toString() {
    StringJoiner fields = new StringJoiner(", ", "{", "}");
    show(fields, hasValue(), "value", value());
    show(fields, hasWritable(), "writable", JsValue.of(isWritable()));
    show(fields, hasGetter(), "get", getter());
    show(fields, hasSetter(), "set", setter());
    show(fields, hasEnumerable(), "enumerable", JsValue.of(isEnumerable()));
    show(fields, hasConfigurable(), "configurable", JsValue.of(isConfigurable()));
    return fields.toString();
  }

  private static void show(StringJoiner fields, boolean present, String name, JsValue value) {
    if (present) {
      fields.add(name + ": " + Printing.brief(value));
    }
  }
}
