package dev.esops.script.runtime;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.ArrayObject;
import dev.esops.internal.IntegerIndexed;
import dev.esops.internal.Internals;
import dev.esops.internal.PropertyCell;
import dev.esops.internal.Shape;
import dev.esops.script.ir.Access;
import dev.esops.script.ir.Action;
import dev.esops.script.ir.Case;
import dev.esops.script.ir.Feedback;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The places that inline caches load from and store to directly. */
final class Accesses {
  private Accesses() {}

  /** A property of an object whose shape is shared. */
  record Slot(Shape shape, int position) implements Access.ToValue {
    @Override
    public boolean has(Object owner, int index) {
      return owner instanceof JsObject object
          && Internals.ACCESS.shape(object) == shape
          && get(owner, 0) instanceof JsValue;
    }

    @Override
    @SuppressWarnings("NullAway") // A slot that has a name has a value.
    public Object get(Object owner, int index) {
      return Internals.ACCESS.slots((JsObject) owner)[position];
    }

    @Override
    public void set(Object owner, int index, Object value) {
      Internals.ACCESS.slots((JsObject) owner)[position] = value;
    }
  }

  /** The same in a dictionary. */
  record NamedSlot(Reads.Position position) implements Access.ToValue {
    @Override
    public boolean has(Object owner, int index) {
      return position.find(owner) instanceof JsValue;
    }

    @Override
    public Object get(Object owner, int index) {
      return position.in(owner);
    }

    @Override
    public void set(Object owner, int index, Object value) {
      Internals.ACCESS.slots((JsObject) owner)[position.index()] = value;
    }
  }

  /** A step from an object to what it stores for a property. */
  record Stored(Reads.Position position) implements Reads.Step {
    @Override
    public boolean holds(Operations ops, Object owner) {
      return position.fits(owner);
    }

    @Override
    public Object apply(Operations ops, Object owner) {
      return position.in(owner);
    }
  }

  /** The int in a {@link PropertyCell}. */
  record CellInt() implements Access.ToInt {
    @Override
    public boolean has(Object owner, int index) {
      return owner instanceof PropertyCell cell && cell.holdsInt();
    }

    @Override
    public int get(Object owner, int index) {
      return ((PropertyCell) owner).whole();
    }

    @Override
    public void set(Object owner, int index, int value) {
      ((PropertyCell) owner).setInt(value);
    }
  }

  /** Any other number in one. */
  record CellNumber() implements Access.ToNumber {
    @Override
    public boolean has(Object owner, int index) {
      return owner instanceof PropertyCell cell && cell.holdsNumber();
    }

    @Override
    public double get(Object owner, int index) {
      return ((PropertyCell) owner).number();
    }

    @Override
    public void set(Object owner, int index, double value) {
      ((PropertyCell) owner).setNumber(value);
    }
  }

  /** Any other value in one. */
  record CellValue() implements Access.ToValue {
    @Override
    public boolean has(Object owner, int index) {
      return owner instanceof PropertyCell cell && cell.holdsOther();
    }

    @Override
    public boolean takes(Object owner, int index) {
      return owner instanceof PropertyCell cell && cell.isAttached();
    }

    @Override
    public Object get(Object owner, int index) {
      return ((PropertyCell) owner).other();
    }

    @Override
    public void set(Object owner, int index, Object value) {
      ((PropertyCell) owner).set((JsValue) value);
    }
  }

  /** An element of an array of numbers. */
  record ArrayNumber() implements Access.ToNumber {
    @Override
    public boolean has(Object owner, int index) {
      return owner instanceof ArrayObject array && array.hasNumberAt(index);
    }

    @Override
    public boolean takes(Object owner, int index) {
      return owner instanceof ArrayObject array && array.takesNumberAt(index);
    }

    @Override
    public double get(Object owner, int index) {
      return ((ArrayObject) owner).numberAt(index);
    }

    @Override
    public void set(Object owner, int index, double value) {
      ((ArrayObject) owner).setNumberAt(index, value);
    }
  }

  /** An element of any other array. */
  record ArrayValue() implements Access.ToValue {
    @Override
    public boolean has(Object owner, int index) {
      return owner instanceof ArrayObject array && array.hasValueAt(index);
    }

    @Override
    public boolean takes(Object owner, int index) {
      return owner instanceof ArrayObject array && array.takesValueAt(index);
    }

    @Override
    public Object get(Object owner, int index) {
      return ((ArrayObject) owner).valueAt(index);
    }

    @Override
    public void set(Object owner, int index, Object value) {
      ((ArrayObject) owner).setValueAt(index, (JsValue) value);
    }
  }

  /** An element of a typed array. */
  record TypedNumber() implements Access.ToNumber {
    @Override
    public boolean has(Object owner, int index) {
      return owner instanceof IntegerIndexed typed
          && index >= 0
          && index < typed.length()
          && typed.holdsNumbers();
    }

    @Override
    public double get(Object owner, int index) {
      return ((IntegerIndexed) owner).numberAt(index);
    }

    @Override
    public void set(Object owner, int index, double value) {
      ((IntegerIndexed) owner).putNumber(index, JsValue.of(value));
    }
  }

  /** The access to a cell, for a read or else for a write of this value. */
  static Access.Use toCell(PropertyCell cell, @Nullable Object written) {
    int kind = written == null ? Feedback.INT : Feedback.of(written);
    Access access =
        cell.holdsInt() && kind == Feedback.INT
            ? new CellInt()
            : cell.holdsNumber() && kind != Feedback.OTHER ? new CellNumber() : new CellValue();
    return new Access.Use(access, false, written != null);
  }

  /** The same for a property that is stored bare or in a cell, after this path; else null. */
  static @Nullable Case toProperty(
      List<Action> path, Reads.Position position, Object stored, @Nullable Object written) {
    if (stored instanceof PropertyCell cell) {
      return new Case(
          Stream.concat(path.stream(), Stream.of(new Stored(position))).toList(),
          toCell(cell, written),
          null);
    }
    Access slot =
        position.shape() != null
            ? new Slot(position.shape(), position.index())
            : new NamedSlot(position);
    return stored instanceof JsValue
        ? new Case(path, new Access.Use(slot, false, written != null), null)
        : null;
  }

  /** The same for an element of an array or typed array; else null. */
  static @Nullable Case toElement(Object owner, int index, boolean writes) {
    Access access =
        owner instanceof ArrayObject array
            ? (array.hasNumberAt(index) || array.takesNumberAt(index)
                ? new ArrayNumber()
                : new ArrayValue())
            : owner instanceof IntegerIndexed ? new TypedNumber() : null;
    return access == null ? null : Case.of(new Access.Use(access, true, writes));
  }
}
