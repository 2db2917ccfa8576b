package dev.esops.common.library.bytes;

import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.internal.ByteRange;

/** What the built-ins of this family share in reading their arguments and paying their way. */
final class ByteCalls {
  private static final int BYTES_PER_WORK = 256;
  private static final int ELEMENTS_PER_WORK = 8;

  private ByteCalls() {}

  /** ToIndex of an argument. */
  static long index(BuiltinCall in, int position) {
    return in.arg(position) instanceof JsNumber number
            && number.value() >= 0
            && number.value() <= Integer.MAX_VALUE
            && in.takesShortcuts()
        ? (long) number.value()
        : in.ops().toIndex(in.arg(position));
  }

  /** An argument that starts a range, counted from the end if negative. */
  static int start(BuiltinCall in, int position, int length) {
    return (int) in.relative(in.arg(position), length);
  }

  /** The same for the end of a range, which may be left out. */
  static int end(BuiltinCall in, int position, int length) {
    return in.arg(position).isUndefined() ? length : start(in, position, length);
  }

  /** Refuses {@code count} bytes from {@code offset} on, unless the buffer or view has them. */
  static void requireWithin(BuiltinCall in, long offset, long count, ByteRange range) {
    if (offset + count > range.byteLength) {
      throw in.rangeError(
          in.name()
              + " needs "
              + count
              + " bytes at offset "
              + offset
              + ", but the "
              + range.className()
              + " has "
              + range.byteLength
              + " in all");
    }
  }

  static JsFunction constructor(BuiltinCall in, JsValue value) {
    if (value instanceof JsFunction function && function.isConstructor()) {
      return function;
    }
    throw in.typeError(in.name() + " needs a constructor, not " + Printing.brief(value));
  }

  @SuppressWarnings("DoNotCallSuggester") // Throwing is its job.
  static JsValue requireNew(BuiltinCall in) {
    throw in.typeError(in.name() + " must be called with new");
  }

  /** Pays for clearing or copying bytes in bulk. */
  static void payForBytes(BuiltinCall in, long count) {
    in.budget().spend(count / BYTES_PER_WORK);
  }

  /** Pays for moving elements one by one, with no value made of each. */
  static void payForElements(BuiltinCall in, long count) {
    in.budget().spend(count / ELEMENTS_PER_WORK);
  }
}
