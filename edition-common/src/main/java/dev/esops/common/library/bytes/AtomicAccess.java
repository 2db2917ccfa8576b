package dev.esops.common.library.bytes;

import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.BuiltinCall;

/** The element that a function of Atomics is given, by its first two arguments. */
record AtomicAccess(TypedArray array, int index) {
  /** ValidateAtomicAccessOnIntegerTypedArray. */
  static AtomicAccess of(BuiltinCall in) {
    return of(in, integerArray(in, /* waitable= */ false));
  }

  /** ValidateAtomicAccess. */
  static AtomicAccess of(BuiltinCall in, TypedArray array) {
    int length = array.length();
    long index = ByteCalls.index(in, 1);
    requireIndex(in, index, length);
    return new AtomicAccess(array, (int) index);
  }

  /** ValidateIntegerTypedArray. */
  static TypedArray integerArray(BuiltinCall in, boolean waitable) {
    if (!(in.arg(0) instanceof TypedArray array) || !takes(array.type, waitable)) {
      throw in.typeError(
          "Atomics."
              + in.name()
              + " needs a typed array of "
              + (waitable ? "signed integers of 32 bits or more" : "integers that wrap")
              + ", not "
              + Printing.brief(in.arg(0)));
    }
    if (!in.has(LibraryRule.ATOMICS_ON_ANY_BUFFER)) {
      requireShared(in, array);
    }
    array.requireInBounds(in.ops());
    return array;
  }

  static void requireShared(BuiltinCall in, TypedArray array) {
    if (!array.buffer.shared) {
      throw in.typeError("Atomics." + in.name() + " needs a view of a SharedArrayBuffer");
    }
  }

  /** An argument as a BigInt or an integer, whichever the array holds. */
  JsValue operand(BuiltinCall in, int position) {
    return array.type.isBigInt()
        ? array.type.numeric(in.ops(), in.arg(position))
        : JsValue.of(in.integer(in.arg(position)));
  }

  /** RevalidateAtomicAccess, as converting the arguments may have changed the buffer. */
  void revalidate(BuiltinCall in) {
    requireIndex(in, index, array.checkedLength(in));
  }

  /** Whether the element has the low bytes of these bits. */
  boolean holds(long bits) {
    return (array.bits(index) ^ bits) << (Long.SIZE - Byte.SIZE * array.type.size) == 0;
  }

  private static boolean takes(ElementType type, boolean waitable) {
    return switch (type) {
      case INT32, BIGINT64 -> true;
      case INT8, UINT8, INT16, UINT16, UINT32, BIGUINT64 -> !waitable;
      case UINT8_CLAMPED, FLOAT16, FLOAT32, FLOAT64 -> false;
    };
  }

  private static void requireIndex(BuiltinCall in, long index, int length) {
    if (index >= length) {
      throw in.rangeError("There is no index " + index + " in " + length + " elements");
    }
  }
}
