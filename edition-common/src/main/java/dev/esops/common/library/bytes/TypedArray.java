package dev.esops.common.library.bytes;

import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Catalogue;
import dev.esops.internal.IntegerIndexed;
import dev.esops.internal.Internals;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A typed array: the internal methods of an integer-indexed exotic object. */
final class TypedArray extends IntegerIndexed implements Copyable {
  final ElementType type;
  final BufferObject buffer;

  private final Catalogue rules;

  TypedArray(
      BuiltinCall in,
      JsObject prototype,
      ElementType type,
      BufferObject buffer,
      int byteOffset,
      int length) {
    super(
        prototype,
        in.isForSubclass() ? null : in.realm(),
        buffer.block,
        byteOffset,
        length,
        type.size);
    this.type = type;
    this.buffer = buffer;
    this.rules = in.catalogue();
  }

  private TypedArray(TypedArray original, Copier copier) {
    super(original, copier);
    this.type = original.type;
    this.buffer = copier.of(original.buffer);
    this.rules = original.rules;
  }

  @Override
  public TypedArray copy(Copier copier) {
    return new TypedArray(this, copier);
  }

  /** ValidateTypedArray of a method's receiver. */
  static TypedArray receiver(BuiltinCall in) {
    TypedArray array = anyReceiver(in);
    array.requireInBounds(in.ops());
    return array;
  }

  /** The receiver, even if it is out of bounds. */
  static TypedArray anyReceiver(BuiltinCall in) {
    if (in.self() instanceof TypedArray array) {
      return array;
    }
    throw in.wrongReceiver("TypedArray");
  }

  /** TypedArrayLength, or a TypeError if it is out of bounds. */
  int checkedLength(BuiltinCall in) {
    requireInBounds(in.ops());
    return length();
  }

  /** The length that it was made with, which is all that the editions without resizing know. */
  int firstLength() {
    return tracksLength() ? length() : arrayLength;
  }

  @Override
  public int indexCount() {
    return rules.has(LibraryRule.QUIET_DETACHED_BUFFERS) ? length() : firstLength();
  }

  @Override
  public String className() {
    return type.arrayName;
  }

  @Override
  public @Nullable Slot slotOf(Operations ops, PropertyKey key) {
    if (!(key instanceof JsString name)) {
      return null;
    }
    if (Internals.ACCESS.takesShortcuts(ops)
        || !ops.edition().supports(Operation.CANONICAL_NUMERIC_INDEX_STRING)) {
      return name.index() >= 0
          ? new Slot(this, (double) name.index())
          : slotOfName(ops, name.value());
    }
    return ops.canonicalNumericIndexString(name.value()) instanceof JsNumber index
        ? new Slot(this, index.value())
        : null;
  }

  private @Nullable Slot slotOfName(Operations ops, String name) {
    // A number's text starts with a digit, a minus, or the capital of NaN or Infinity.
    if (name.isEmpty() || name.charAt(0) > 'N') {
      return null;
    }
    double index = ops.toNumber(name);
    return name.equals("-0") || ops.toString(index).equals(name) ? new Slot(this, index) : null;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    // No other numeric key is ever stored, so those are absent too.
    return has((double) key.index())
        ? PropertyDescriptor.data(type.decode(bits((int) key.index())))
            .withConfigurable(rules.has(LibraryRule.CONFIGURABLE_ELEMENTS))
        : super.getOwnProperty(key);
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Operations ops, PropertyKey key) {
    if (block.isDetached() && slotOf(ops, key) != null) {
      noteMissingElement(ops);
    }
    return getOwnProperty(key);
  }

  @Override
  public boolean hasElement(Operations ops, double index) {
    if (has(index)) {
      return true;
    }
    noteMissingElement(ops);
    return false;
  }

  /** In the older editions, it is an error to look for an element in a detached buffer. */
  private void noteMissingElement(Operations ops) {
    if (!rules.has(LibraryRule.QUIET_DETACHED_BUFFERS)) {
      requireInBounds(ops);
    }
  }

  @Override
  public void preventExtensions() {
    boolean fixedLength = !tracksLength() && (buffer.shared || !buffer.isResizable());
    if (fixedLength || !rules.has(LibraryRule.RESIZABLE_VIEWS_STAY_EXTENSIBLE)) {
      super.preventExtensions();
    }
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    Slot slot = slotOf(ops, key);
    if (slot == null) {
      return super.defineOwnProperty(ops, key, change);
    }
    if (!isIndex(slot.index(), indexCount())
        || change.isAccessor()
        || (change.hasConfigurable()
            && change.isConfigurable() != rules.has(LibraryRule.CONFIGURABLE_ELEMENTS))
        || (change.hasEnumerable() && !change.isEnumerable())
        || (change.hasWritable() && !change.isWritable())) {
      return false;
    }
    if (change.hasValue()) {
      write(ops, slot.index(), change.value());
    }
    return true;
  }

  @Override
  public boolean delete(PropertyKey key) {
    return !has((double) key.index()) && super.delete(key);
  }

  @Override
  public List<PropertyKey> ownKeys() {
    List<PropertyKey> keys = new ArrayList<>();
    for (int i = 0; i < indexCount(); i++) {
      keys.add(PropertyKey.of(i));
    }
    keys.addAll(super.ownKeys());
    return keys;
  }

  @Override
  public JsValue get(Operations ops, long index) {
    return Internals.ACCESS.takesShortcuts(ops) ? read(ops, (double) index) : super.get(ops, index);
  }

  @Override
  public JsValue read(Operations ops, double index) {
    return hasElement(ops, index) ? type.decode(ops.budget(), bits((int) index)) : UNDEFINED;
  }

  @Override
  public boolean settles(double index, JsValue receiver) {
    return rules.has(LibraryRule.ELEMENTS_ONLY_FOR_OWNER)
        ? equals(receiver)
        : storesFor(receiver) || !has(index);
  }

  @Override
  public boolean assign(Operations ops, double index, JsValue value, JsValue receiver) {
    if (storesFor(receiver)) {
      write(ops, index, value);
    }
    return has(index) || rules.has(LibraryRule.QUIET_ELEMENT_STORES);
  }

  private boolean storesFor(JsValue receiver) {
    return equals(receiver) || !rules.has(LibraryRule.ELEMENT_STORES_HEED_RECEIVER);
  }

  /** TypedArraySetElement, which converts the value even if there is no such element. */
  void write(Operations ops, double index, JsValue value) {
    JsValue numeric = type.numeric(ops, value);
    if (hasElement(ops, index)) {
      setBits((int) index, type.encode(ops, numeric));
    }
  }

  @Override
  public boolean holdsNumbers() {
    return !type.isBigInt();
  }

  @Override
  public double numberAt(int index) {
    return type.decodeNumber(bits(index));
  }

  @Override
  public boolean putNumber(int index, JsValue value) {
    if (index >= 0 && index < length() && !type.isBigInt() && value instanceof JsNumber number) {
      setBits(index, type.encode(number.value()));
      return true;
    }
    return false;
  }

  long bits(int index) {
    return type.load(data(), byteIndex(index));
  }

  void setBits(int index, long bits) {
    type.store(data(), byteIndex(index), bits);
  }

  int byteIndex(int index) {
    return byteOffset + index * type.size;
  }

  /** Set, of an element that is known to be there. */
  void setElement(Operations ops, int index, JsValue value) {
    if (Dispatch.needsKeys(ops)) {
      Perform.set(ops, this, Perform.keyOf(ops, index), value, true);
    } else {
      write(ops, index, value);
    }
  }
}
