package dev.esops.script.runtime;

import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.IntegerIndexed;
import dev.esops.internal.Internals;
import dev.esops.internal.Shape;
import dev.esops.internal.SharedShape;
import dev.esops.internal.StoredProperties;
import dev.esops.script.eval.Names;
import dev.esops.script.ir.Action;
import dev.esops.script.ir.Case;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cases that an inline cache of {@link GetNamed} can learn. */
final class Reads {
  /** Stands where a chain of prototypes has ended. */
  private static final Object END = new Object();

  private Reads() {}

  /** A part of a case for one operand. */
  interface Step extends Action.Test1<Object>, Action.Of1<Object> {}

  /** Where a search starts for a string or number that Java has added nothing to; else null. */
  static @Nullable JsObject prototypeOf(Operations ops, Object primitive) {
    return (primitive.getClass() == JsString.class || primitive.getClass() == JsNumber.class)
            && ops.realm() instanceof StandardRealm realm
        ? realm.wrapperPrototype((JsValue) primitive)
        : null;
  }

  /** The case for a property that is stored in the owner or a near prototype, or in none. */
  static @Nullable Case of(Operations ops, JsValue owner, NameLookup name) {
    if (name.name.length() >= Budget.BULK_CHARACTERS_PER_WORK) {
      return null; // Reading it may be charged.
    }
    List<Action> path = new ArrayList<>();
    Object link = owner;
    while (link != END && !(link instanceof JsObject object && name.positionIn(object) >= 0)) {
      Step past = path.size() < NameLookup.FREE_LINKS - 1 ? past(ops, link, name) : null;
      if (past == null || !past.holds(ops, link)) {
        return null;
      }
      path.add(past);
      link = past.apply(ops, link);
    }
    if (!(link instanceof JsObject holder)) {
      // Any other kind of object may have members that Java adds, behind all its prototypes.
      return owner.getClass() == JsObject.class ? new Case(path, new Missing(), null) : null;
    }
    Position position = Position.of(holder, name);
    Object stored = position.in(holder);
    return stored instanceof PropertyDescriptor property
        ? new Case(
            path, property.isAccessor() ? new Getter(position) : new Described(position), null)
        : Accesses.toProperty(path, position, stored, null);
  }

  /** The step past a value that lacks the property, or null. */
  private static @Nullable Step past(Operations ops, Object value, NameLookup name) {
    if (!(value instanceof JsObject object)) {
      return prototypeOf(ops, value) == null || name.key.equals(Names.LENGTH)
          ? null
          : new PastPrimitive(value.getClass());
    }
    if (object.getClass() == JsObject.class) {
      return Internals.ACCESS.shape(object) instanceof SharedShape shape
          ? new PastShape(shape)
          : new PastDictionary(name.name, name.bit);
    }
    return object instanceof StoredProperties
            && !(object instanceof IntegerIndexed && name.name.matches("NaN|Infinity"))
        ? new PastOther(object.getClass(), name.key)
        : null;
  }

  private static Object orEnd(@Nullable Object prototype) {
    return prototype != null ? prototype : END;
  }

  /**
   * Where a property is. A dictionary has no {@code shape}, and is known by the name that is there.
   */
  record Position(@Nullable Shape shape, Object name, int index) {
    static Position of(JsObject object, NameLookup lookup) {
      Shape shape = Internals.ACCESS.shape(object);
      int index = lookup.positionIn(object);
      return new Position(shape instanceof SharedShape ? shape : null, shape.nameAt(index), index);
    }

    /** What is stored there; null if the value is no object, or has another layout. */
    @Nullable Object find(Object value) {
      return fits(value) ? in(value) : null;
    }

    boolean fits(Object value) {
      return value instanceof JsObject object
          && (shape != null ? Internals.ACCESS.shape(object) == shape : isNamedIn(object));
    }

    private boolean isNamedIn(JsObject object) {
      return Internals.ACCESS.shape(object).hasAt(index, name)
          && Internals.ACCESS.isTransparent(object);
    }

    @SuppressWarnings("NullAway") // A slot that has a name has a value.
    Object in(Object object) {
      return Internals.ACCESS.slots((JsObject) object)[index];
    }
  }

  private record Described(Position position) implements Step {
    @Override
    public boolean holds(Operations ops, Object value) {
      return position.find(value) instanceof PropertyDescriptor property && property.hasValue();
    }

    @Override
    public Object apply(Operations ops, Object object) {
      return ((PropertyDescriptor) position.in(object)).value();
    }
  }

  private record Getter(Position position)
      implements Action.Test1<Object>, Action.Of2<Object, JsValue>, Case.TakesReceiver {
    @Override
    public boolean holds(Operations ops, Object value) {
      return position.find(value) instanceof PropertyDescriptor property
          && property.getter() instanceof JsFunction;
    }

    @Override
    public Object apply(Operations ops, Object object, JsValue receiver) {
      return ((JsFunction) ((PropertyDescriptor) position.in(object)).getter()).call(ops, receiver);
    }
  }

  private record Missing() implements Step {
    @Override
    public boolean holds(Operations ops, Object value) {
      return value == END;
    }

    @Override
    public Object apply(Operations ops, Object end) {
      return JsValue.UNDEFINED;
    }
  }

  private record PastShape(Shape shape) implements Step {
    @Override
    public boolean holds(Operations ops, Object value) {
      return value.getClass() == JsObject.class
          && Internals.ACCESS.shape((JsObject) value) == shape;
    }

    @Override
    public Object apply(Operations ops, Object object) {
      return orEnd(Internals.ACCESS.ownPrototype((JsObject) object));
    }
  }

  private record PastDictionary(String name, long bit) implements Step {
    @Override
    public boolean holds(Operations ops, Object value) {
      return value.getClass() == JsObject.class
          && Internals.ACCESS.shape((JsObject) value).positionOf(name, bit) < 0;
    }

    @Override
    public Object apply(Operations ops, Object object) {
      return orEnd(Internals.ACCESS.ownPrototype((JsObject) object));
    }
  }

  /** An object that may have properties which it does not store. */
  private record PastOther(Class<?> type, JsString key) implements Step {
    @Override
    public boolean holds(Operations ops, Object value) {
      return value.getClass() == type && ((JsObject) value).getOwnProperty(key) == null;
    }

    @Override
    public Object apply(Operations ops, Object object) {
      return orEnd(((JsObject) object).getPrototypeOf(ops));
    }
  }

  private record PastPrimitive(Class<?> type) implements Step {
    @Override
    public boolean holds(Operations ops, Object value) {
      return value.getClass() == type;
    }

    @Override
    public Object apply(Operations ops, Object primitive) {
      return orEnd(prototypeOf(ops, primitive));
    }
  }
}
