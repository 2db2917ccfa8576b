package dev.esops.internal;

import dev.esops.JsNumber;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import java.util.Objects;

/**
 * A stored form of a property that is writable and enumerable, in which a number is not boxed. A
 * global variable has one, and code that holds it needs no lookup.
 */
public final class PropertyCell {
  /** Stands for a property that has no cell. */
  public static final PropertyCell NONE = new PropertyCell(JsValue.UNDEFINED, false);

  private static final byte DETACHED = 0;
  private static final byte INT = 1;
  private static final byte NUMBER = 2;
  private static final byte OTHER = 3;

  static {
    NONE.detach();
  }

  private final boolean configurable;
  private byte state;
  private int whole;
  private double number;
  private JsValue other = JsValue.UNDEFINED;

  public PropertyCell(JsValue value, boolean configurable) {
    this.configurable = configurable;
    set(value);
  }

  /**
   * Whether the property is still here, which it is until its attributes change or it is deleted.
   */
  public boolean isAttached() {
    return state != DETACHED;
  }

  /** Whether it has only had ints, since it last had no number. */
  public boolean holdsInt() {
    return state == INT;
  }

  /** Whether it has a number, and is past that. */
  public boolean holdsNumber() {
    return state == NUMBER;
  }

  public boolean holdsOther() {
    return state == OTHER;
  }

  /** The value, if it {@link #holdsInt}. */
  public int whole() {
    return whole;
  }

  /** The value, if it {@link #holdsNumber}. */
  public double number() {
    return number;
  }

  /** The value, if it {@link #holdsOther}. */
  public JsValue other() {
    return other;
  }

  public JsValue value() {
    return state == OTHER || state == DETACHED ? other : JsValue.of(state == INT ? whole : number);
  }

  /** Assigns a cell that {@link #holdsInt}. */
  public void setInt(int value) {
    whole = value;
  }

  /** Assigns a cell that {@link #holdsNumber}. */
  public void setNumber(double value) {
    number = value;
  }

  /** Assigns a cell that {@link #isAttached}. */
  public void set(JsValue value) {
    // A subclass remembers the Java object that it came from.
    if (value.getClass() == JsNumber.class) {
      number = ((JsNumber) value).value();
      whole = (int) number;
      other = JsValue.UNDEFINED;
      state = state != NUMBER && Double.compare(whole, number) == 0 ? INT : NUMBER;
    } else {
      other = value;
      state = OTHER;
    }
  }

  /** The property as {@link Slots#get} gives it. */
  Object stored() {
    return configurable ? value() : PropertyDescriptor.data(value()).withConfigurable(false);
  }

  /** Takes a new form of the property if its attributes are the same, or else lets it go. */
  boolean keep(Object stored) {
    PropertyDescriptor property = Objects.requireNonNull(Slots.describe(stored));
    if (property.isWritable()
        && property.isEnumerable()
        && property.isConfigurable() == configurable) {
      set(property.value());
    } else {
      detach();
    }
    return isAttached();
  }

  void detach() {
    state = DETACHED;
    other = JsValue.UNDEFINED;
  }
}
