package dev.esops.common.library.array;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.operation.Refusals;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.DenseArray;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.NativeFunction;
import dev.esops.common.realm.Properties;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.IntegerIndexed;
import dev.esops.interop.JavaData;
import org.jspecify.annotations.Nullable;

/**
 * An array or array-like object as the array methods use it. Every access costs work, and more if
 * it needs a key.
 */
final class Elements {
  private static final long MAX_LENGTH = (1L << 53) - 1;
  private static final int WORK_OF_KEY = 3;
  private static final JsString CONSTRUCTOR = JsValue.of("constructor");

  /** How many elements a result may get room for as it is made. */
  private static final int FIRST_ROOM = 16;

  final JsObject object;

  private final BuiltinCall in;

  /** Whether every access must go through the operations, which a dialect may have replaced. */
  private final boolean byKeys;

  /** Whether the method has made this array itself, so that no script has seen it. */
  private final boolean fresh;

  Elements(BuiltinCall in, JsObject object) {
    this(in, object, false);
  }

  private Elements(BuiltinCall in, JsObject object, boolean fresh) {
    this.in = in;
    this.object = object;
    this.byKeys = Dispatch.needsKeys(in.ops());
    this.fresh = fresh && !byKeys;
  }

  /** The receiver of a method. */
  static Elements of(BuiltinCall in) {
    return new Elements(in, in.thisObject());
  }

  /** The value, if it is an array whose slots may be moved without the steps; else null. */
  static @Nullable ArrayObject dense(BuiltinCall in, JsValue value) {
    return value instanceof ArrayObject array && array.isDense() && in.takesShortcuts()
        ? array
        : null;
  }

  /**
   * As {@link #dense}, for a method that is about to change the array. For Java's list it is the
   * script's copy, so what is taken from it must go through {@link #resolve}.
   */
  static @Nullable ArrayObject denseToChange(BuiltinCall in, JsValue value) {
    JsValue holder = value instanceof JavaData view ? view.elementsToChange(in.ops()) : value;
    return holder == null ? null : dense(in, holder);
  }

  static JsValue resolve(JsValue array, JsValue stored) {
    return array instanceof JavaData view ? view.resolve(stored) : stored;
  }

  static Elements newArray(BuiltinCall in, long length) {
    return newArray(in, length, 0);
  }

  private static Elements newArray(BuiltinCall in, long length, int room) {
    if (length > ArrayObject.MAX_LENGTH) {
      throw in.rangeError(length + " is not a valid array length");
    }
    return new Elements(in, in.array(length, room), true);
  }

  /** Whether {@link #newOfSameKind} is sure to make an ordinary array, and to run no script. */
  boolean hasUsualSpecies() {
    return in.realm().isPristine() && ArrayObject.isUsual(in, object) && in.takesShortcuts();
  }

  /** A new array to hold a method's result, of the kind that Symbol.species asks for. */
  Elements newOfSameKind(long length) {
    return newOfSameKind(length, length <= FIRST_ROOM ? length : 0);
  }

  /** The same, for a result that will get at most {@code most} elements. */
  Elements newOfSameKind(long length, long most) {
    return hasUsualSpecies()
        ? newArray(in, length, (int) Math.min(most, FIRST_ROOM))
        : newOfSpecies(length);
  }

  private Elements newOfSpecies(long length) {
    JsValue species =
        (in.hasSymbols() && Perform.isArray(in.ops(), object))
            ? Perform.get(in.ops(), object, CONSTRUCTOR)
            : JsValue.UNDEFINED;
    if (species instanceof NativeFunction builtIn && isArrayOfOtherRealm(builtIn)) {
      return newArray(in, length);
    }
    if (species instanceof JsObject holder) {
      species = Perform.get(in.ops(), holder, JsSymbol.SPECIES);
      species = species.isNull() ? JsValue.UNDEFINED : species;
    }
    if (species.isUndefined()
        || (!byKeys && species.equals(in.realm().object(ArrayConstructor.ARRAY)))) {
      return newArray(in, length);
    }
    JsFunction constructor = in.ifConstructor(species);
    if (constructor == null) {
      throw Refusals.mustBe(in.ops(), "Symbol.species", "a constructor", species);
    }
    JsObject made = Perform.construct(in.ops(), constructor, JsValue.of((double) length));
    return new Elements(in, made);
  }

  private boolean isArrayOfOtherRealm(NativeFunction function) {
    StandardRealm home = (StandardRealm) function.realm();
    return home != in.realm() && function.equals(home.object(ArrayConstructor.ARRAY));
  }

  /** A plain array of this length, which is to get all its elements from this one. */
  Elements newCopy(long length) {
    Elements copy = newArray(in, length);
    if (dense(in, object) != null) {
      copy.expect(length);
    }
    return copy;
  }

  long length() {
    return in.lengthOf(object);
  }

  void setLength(long length) {
    // Adding elements to an array has usually set it already.
    if (!(object instanceof ArrayObject array
        && array.hasWritableLength(length)
        && in.takesShortcuts())) {
      Properties.set(in, object, LibraryObject.LENGTH, JsValue.of((double) length));
    }
  }

  void requireRoomFor(long length) {
    if (length > MAX_LENGTH) {
      throw in.typeError(in.name() + " would make a length above 2^53 - 1");
    }
  }

  boolean has(long index) {
    return inPlace(index) != null
        || (!isEmptyHole(index) && Perform.hasProperty(in.ops(), object, key(index)));
  }

  JsValue get(long index) {
    JsValue element = inPlace(index);
    return element != null
        ? element
        : isEmptyHole(index) ? JsValue.UNDEFINED : Perform.get(in.ops(), object, key(index));
  }

  /** The element, or null for a hole. */
  @Nullable JsValue find(long index) {
    JsValue element = inPlace(index);
    if (element != null || isEmptyHole(index)) {
      return element;
    }
    PropertyKey key = key(index);
    return Perform.hasProperty(in.ops(), object, key) ? Perform.get(in.ops(), object, key) : null;
  }

  /** As {@link #find}, for an element that is only to be put elsewhere in this array. */
  @Nullable JsValue findToMove(long index) {
    ArrayObject copy = denseCopy();
    if (copy == null) {
      return find(index);
    }
    in.budget().spend(1);
    return copy.plain(index);
  }

  /**
   * Whether it is Java's list, whose elements are moved unread so that they go back as they were.
   */
  boolean movesUnread() {
    return denseCopy() != null;
  }

  void set(long index, JsValue value) {
    in.budget().spend(1);
    if (!putInPlace(index, value)) {
      Properties.set(in, object, key(index), value);
    }
  }

  /** Assigns an element, or for null deletes it. */
  void put(long index, @Nullable JsValue value) {
    if (value != null) {
      set(index, value);
    } else {
      Properties.delete(in, object, key(index));
    }
  }

  /** Adds an element to a result, or for null leaves a hole. Reading it has paid for this. */
  void add(long index, @Nullable JsValue value) {
    if (value != null && !(fresh && ((ArrayObject) object).fillIn(in.budget(), index, value))) {
      addWithoutRoom(index, value);
    }
  }

  private void addWithoutRoom(long index, JsValue value) {
    if (putInPlace(index, value)) {
      return;
    }
    if (in.has(LibraryRule.THROWING_WRITES)) {
      Properties.create(in, object, key(index), value);
    } else {
      set(index, value);
    }
  }

  /** Makes room in a result for the elements that it is likely to get. */
  void expect(long count) {
    if (fresh && count < DenseArray.MAX_CAPACITY) {
      ((ArrayObject) object).reserve(in.budget(), (int) count);
    }
  }

  /** Adds a range of {@code source} to a result, holes included. */
  void addAll(long at, Elements source, long from, long count) {
    ArrayObject dense = dense(in, source.object);
    if (fresh
        && dense != null
        && from + count <= dense.length()
        && at + count < DenseArray.MAX_CAPACITY
        && at <= ((ArrayObject) object).length()
        && (at == 0 || ((ArrayObject) object).isDense())) {
      ((ArrayObject) object).copyIn(in.budget(), (int) at, dense, (int) from, (int) count);
      return;
    }
    for (long k = 0; k < count; k++) {
      add(at + k, source.find(from + k));
    }
  }

  /** Adds a range of {@code source} to a {@linkplain #newCopy copy}, with undefined for a hole. */
  void addValues(long at, Elements source, long from, long count) {
    ArrayObject dense = dense(in, source.object);
    ArrayObject copy = dense(in, object);
    if (dense != null && copy != null && from + count <= dense.length()) {
      copy.copyIn(in.budget(), (int) at, dense, (int) from, (int) count);
      copy.fillHoles(in.budget(), (int) at, (int) (at + count));
      return;
    }
    for (long k = 0; k < count; k++) {
      add(at + k, source.get(from + k));
    }
  }

  /** Moves {@code count} elements, holes included, starting from the end that overwrites none. */
  void move(long from, long to, long count) {
    for (long i = 0; i < count; i++) {
      long offset = to < from ? i : count - 1 - i;
      put(to + offset, findToMove(from + offset));
    }
  }

  private @Nullable ArrayObject denseCopy() {
    return object instanceof JavaData data
            && data.elementsToChange(in.ops()) instanceof ArrayObject copy
            && copy.isDense()
        ? copy
        : null;
  }

  /** An element that can be read without a key, or null. */
  private @Nullable JsValue inPlace(long index) {
    in.budget().spend(1);
    if (byKeys) {
      return null;
    }
    if (object instanceof ArrayObject array) {
      return array.plain(index);
    }
    if (object instanceof IntegerIndexed typed && index < typed.length()) {
      return typed.read(in.ops(), (double) index);
    }
    return object instanceof JavaData view ? view.element(index) : null;
  }

  private boolean isEmptyHole(long index) {
    return !byKeys
        && object instanceof ArrayObject array
        && array.holesAreEmpty()
        && index < ArrayObject.MAX_LENGTH;
  }

  private boolean putInPlace(long index, JsValue value) {
    if (byKeys && !(object instanceof JavaData)) {
      return false;
    }
    if (object instanceof IntegerIndexed typed) {
      return index < typed.length() && in.takesShortcuts() && typed.putNumber((int) index, value);
    }
    JsObject holder = object instanceof JavaData view ? view.elementsToChange(in.ops()) : object;
    return holder instanceof ArrayObject array
        && index == (int) index
        && array.put(in.ops(), (int) index, value);
  }

  private PropertyKey key(long index) {
    in.budget().spend(WORK_OF_KEY);
    return Perform.keyOf(in.ops(), index);
  }
}
