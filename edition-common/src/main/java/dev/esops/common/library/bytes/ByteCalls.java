package dev.esops.common.library.bytes;

import static dev.esops.common.realm.Declaration.getter;

import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.internal.ByteRange;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** What the built-ins of this family share in reading their arguments and paying their way. */
final class ByteCalls {
  private static final int BYTES_PER_WORK = 256;
  private static final int ELEMENTS_PER_WORK = 8;

  private ByteCalls() {}

  /** An argument that is the size of something new, or a position in a DataView. */
  static long index(BuiltinCall in, int position) {
    if (!in.has(LibraryRule.EXACT_BYTE_COUNTS)) {
      return toIndex(in, position);
    }
    double number = in.number(position);
    return checked(in, number, number == Math.rint(number));
  }

  /** An argument that says where in its buffer a typed array starts. */
  static long offset(BuiltinCall in, int position) {
    return in.has(LibraryRule.EXACT_BYTE_COUNTS)
        ? checked(in, in.integer(in.arg(position)), /* whole= */ true)
        : toIndex(in, position);
  }

  /** An argument that says how long a view of a buffer is. */
  static long length(BuiltinCall in, int position) {
    return in.has(LibraryRule.EXACT_BYTE_COUNTS)
        ? in.ops().toLength(in.arg(position))
        : toIndex(in, position);
  }

  private static long toIndex(BuiltinCall in, int position) {
    return in.arg(position) instanceof JsNumber number
            && number.value() >= 0
            && number.value() <= Integer.MAX_VALUE
            && in.takesShortcuts()
        ? (long) number.value()
        : in.ops().toIndex(in.arg(position));
  }

  private static long checked(BuiltinCall in, double number, boolean whole) {
    if (!whole || number < 0) {
      throw in.rangeError(
          in.name() + " needs a whole number of 0 or more, not " + JsValue.of(number));
    }
    return (long) Math.min(number, 0x1p53);
  }

  /** The getters that typed arrays and DataViews both have, given the check of their receiver. */
  static List<Declaration> viewGetters(Function<BuiltinCall, ByteRange> receiver) {
    Function<BuiltinCall, ByteRange> view =
        in ->
            isView(in.self()) && in.has(LibraryRule.SHARED_VIEW_GETTERS)
                ? (ByteRange) in.self()
                : receiver.apply(in);
    return List.of(
        getter("buffer", 2015, in -> bufferOf(view.apply(in))),
        getter("byteLength", 2015, in -> measure(in, view.apply(in), ByteRange::byteLength)),
        getter("byteOffset", 2015, in -> measure(in, view.apply(in), range -> range.byteOffset)));
  }

  /** A typed array that is out of bounds measures 0, where a DataView throws. */
  private static JsValue measure(BuiltinCall in, ByteRange view, ToIntFunction<ByteRange> size) {
    if (view instanceof DataViewObject) {
      view.requireInBounds(in.ops());
    }
    return JsValue.of(view.isOutOfBounds() ? 0 : size.applyAsInt(view));
  }

  static boolean isView(JsValue value) {
    return value instanceof TypedArray || value instanceof DataViewObject;
  }

  private static BufferObject bufferOf(ByteRange view) {
    return view instanceof TypedArray array ? array.buffer : ((DataViewObject) view).buffer;
  }

  /** An argument that starts a range, counted from the end if negative. */
  static int start(BuiltinCall in, int position, int length) {
    return (int) in.relative(in.arg(position), length);
  }

  /** The same for the end of a range, which may be left out. */
  static int end(BuiltinCall in, int position, int length) {
    return in.arg(position).isUndefined() ? length : start(in, position, length);
  }

  /** Refuses {@code count} bytes from {@code offset} on, in a buffer or view of this size. */
  static void requireWithin(BuiltinCall in, long offset, long count, int size) {
    if (offset + count > size) {
      throw in.rangeError(
          in.name()
              + " needs "
              + count
              + " bytes at offset "
              + offset
              + ", but there are "
              + size
              + " in all");
    }
  }

  /** The same for the present size of a buffer or view, which must be in bounds. */
  static void requireWithin(BuiltinCall in, long offset, long count, ByteRange range) {
    range.requireInBounds(in.ops());
    requireWithin(in, offset, count, range.byteLength());
  }

  static JsFunction constructor(BuiltinCall in, JsValue value) {
    JsFunction function = in.ifConstructor(value);
    if (function != null) {
      return function;
    }
    throw in.typeError(in.name() + " needs a constructor, not " + Printing.brief(value));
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
