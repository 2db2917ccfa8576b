package dev.esops.common.library.bytes;

import static dev.esops.common.realm.Declaration.constant;
import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.prototype;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.NativeFunction;
import dev.esops.internal.ByteRange;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The constructor for one element type, such as Uint8Array, and its prototype. */
public final class TypedArrayConstructor {
  private static final Map<ElementType, TypedArrayConstructor> ALL =
      new EnumMap<>(ElementType.class);

  static {
    for (ElementType type : ElementType.values()) {
      ALL.put(type, new TypedArrayConstructor(type));
    }
  }

  private final ElementType type;
  private final Blueprint function;
  private final Blueprint prototype;

  private TypedArrayConstructor(ElementType type) {
    this.type = type;
    Declaration size = constant("BYTES_PER_ELEMENT", 2015, type.size);
    this.prototype =
        Blueprint.object(
                type.arrayName.concat(".prototype"),
                () ->
                    Declaration.all(
                        List.of(constructor(() -> of(type)), size),
                        type == ElementType.UINT8 ? ByteText.methods() : List.of()))
            .madeBy(
                realm -> new LibraryObject(realm.object(TypedArrayMethods.PROTOTYPE), "Object"));
    this.function =
        Blueprint.constructor(
                type.arrayName,
                3,
                BuiltinCall::requireNew,
                this::construct,
                () ->
                    Declaration.all(
                        List.of(prototype(prototype), size),
                        type == ElementType.UINT8 ? ByteText.functions() : List.of()))
            .inheriting(realm -> realm.object(TypedArrayFactories.TYPED_ARRAY));
  }

  public static Blueprint of(ElementType type) {
    return Objects.requireNonNull(ALL.get(type)).function;
  }

  /** The nearest constructor of an element type that this function is, or inherits from. */
  static TypedArrayConstructor inheritedBy(BuiltinCall in, JsFunction subclass) {
    for (JsObject link = subclass; link != null; link = link.getPrototypeOf(in.ops())) {
      in.budget().spend(1);
      for (TypedArrayConstructor each : ALL.values()) {
        if (link instanceof NativeFunction builtIn
            && builtIn.name().equals(each.type.arrayName)
            && builtIn.isConstructor()) {
          return each;
        }
      }
    }
    throw in.typeError(
        Printing.brief(subclass) + " does not inherit from a constructor such as Uint8Array");
  }

  /** An array of this type as {@code subclass} would have it, without running that function. */
  JsObject makeFor(BuiltinCall in, JsFunction subclass, JsValue length) {
    return Perform.constructAs(
        in.ops(), (JsFunction) in.realm().object(function), subclass, length);
  }

  private JsValue construct(BuiltinCall in) {
    return in.has(LibraryRule.ONE_TYPED_CONSTRUCTOR) && in.isForSubclass()
        ? inheritedBy(in, Objects.requireNonNull(in.newTarget())).fromArguments(in)
        : fromArguments(in);
  }

  JsValue fromArguments(BuiltinCall in) {
    if (!(in.arg(0) instanceof JsObject source)) {
      if (in.count() > 0 && in.arg(0).isUndefined() && in.has(LibraryRule.EXACT_BYTE_COUNTS)) {
        throw in.typeError(type.arrayName + " needs a length, not undefined");
      }
      long length = in.count() == 0 ? 0 : ByteCalls.index(in, 0);
      return allocate(in, in.prototypeFor(prototype), length);
    }
    JsObject parent = in.prototypeFor(prototype);
    if (source instanceof TypedArray array) {
      return fromTypedArray(in, parent, array);
    }
    if (source instanceof BufferObject buffer) {
      return fromBuffer(in, parent, buffer);
    }
    JsObject values = TypedArrayFactories.valuesOf(in, source);
    TypedArray array = allocate(in, parent, in.lengthOf(values));
    TypedArrayCopies.fromArrayLike(in, values, array.length(), array, 0);
    return array;
  }

  private TypedArray allocate(BuiltinCall in, JsObject parent, long length) {
    return new TypedArray(
        in, parent, type, BufferObject.allocate(in, length * type.size), 0, (int) length);
  }

  /** InitializeTypedArrayFromTypedArray. */
  private TypedArray fromTypedArray(BuiltinCall in, JsObject parent, TypedArray source) {
    int length = source.checkedLength(in);
    JsObject bufferParent =
        (in.has(LibraryRule.TYPED_COPIES_IGNORE_SPECIES) || source.buffer.shared)
            ? in.realm().object(ArrayBufferBuiltins.PROTOTYPE)
            : in.prototypeFrom(
                in.speciesOf(source.buffer, ArrayBufferBuiltins.ARRAY_BUFFER),
                ArrayBufferBuiltins.PROTOTYPE);
    source.requireInBounds(in.ops());
    boolean keepsTail = source.type == type && in.has(LibraryRule.TYPED_COPIES_KEEP_TAIL);
    long size =
        keepsTail ? source.buffer.byteLength() - source.byteOffset : (long) length * type.size;
    BufferObject buffer =
        BufferObject.allocate(in, bufferParent, size, BufferObject.FIXED, /* shared= */ false);
    TypedArray array = new TypedArray(in, parent, type, buffer, 0, length);
    if (keepsTail) {
      System.arraycopy(source.data(), source.byteOffset, buffer.data(), 0, (int) size);
    } else {
      TypedArrayCopies.fromTypedArray(in, source, array, 0);
    }
    return array;
  }

  /** InitializeTypedArrayFromArrayBuffer. */
  private TypedArray fromBuffer(BuiltinCall in, JsObject parent, BufferObject buffer) {
    long offset = ByteCalls.offset(in, 1);
    requireAligned(in, "offset", offset);
    boolean toTheEnd = in.arg(2).isUndefined();
    boolean checksFirst = toTheEnd || in.has(LibraryRule.DETACHMENT_CHECKED_BEFORE_LENGTH);
    long length = checksFirst ? 0 : ByteCalls.length(in, 2);
    buffer.requireInBounds(in.ops());
    int size = buffer.byteLength();
    if (toTheEnd && buffer.isResizable()) {
      ByteCalls.requireWithin(in, offset, 0, size);
      return new TypedArray(in, parent, type, buffer, (int) offset, ByteRange.AUTO);
    }
    if (toTheEnd) {
      requireAligned(in, "buffer's length", size);
      length = Math.max(size - offset, 0) / type.size;
    } else if (checksFirst) {
      length = ByteCalls.length(in, 2);
    }
    ByteCalls.requireWithin(in, offset, length * type.size, size);
    return new TypedArray(in, parent, type, buffer, (int) offset, (int) length);
  }

  private void requireAligned(BuiltinCall in, String what, long bytes) {
    if (bytes % type.size != 0) {
      throw in.rangeError(
          type.arrayName
              + " needs the "
              + what
              + " to be a multiple of "
              + type.size
              + ", not "
              + bytes);
    }
  }
}
