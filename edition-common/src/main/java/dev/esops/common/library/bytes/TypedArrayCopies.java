package dev.esops.common.library.bytes;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Replaceable;
import dev.esops.interop.JavaData;
import dev.esops.spi.Intrinsic;
import java.util.List;

/** The methods of typed arrays that move or share ranges of elements. */
final class TypedArrayCopies {
  private static final int WORK_OF_KEY = 3;

  private TypedArrayCopies() {}

  static List<Declaration> members() {
    return List.of(
        method("set", 1, 2015, TypedArrayCopies::set).lengthBefore(2016, 2),
        method("slice", 2, 2015, TypedArrayCopies::slice),
        method("subarray", 2, 2015, TypedArrayCopies::subarray),
        method("copyWithin", 2, 2015, TypedArrayCopies::copyWithin),
        method("fill", 1, 2015, TypedArrayCopies::fill),
        method("with", 2, 2023, TypedArrayCopies::with));
  }

  private static JsValue set(BuiltinCall in) {
    TypedArray target = TypedArray.anyReceiver(in);
    double offset = in.integer(in.arg(1));
    if (offset < 0) {
      throw in.rangeError("set needs an offset of 0 or more, not " + JsValue.of(offset));
    }
    int room = target.checkedLength(in);
    JsObject source = in.toObject(in.arg(0));
    long count = source instanceof TypedArray typed ? typed.checkedLength(in) : in.lengthOf(source);
    if (count + offset > room) {
      throw in.rangeError(
          count + " elements at offset " + JsValue.of(offset) + " do not fit in " + room);
    }
    if (source instanceof TypedArray typed) {
      boolean mayOverwrite = typed.buffer.equals(target.buffer) && typed.type != target.type;
      fromTypedArray(
          in, mayOverwrite ? TypedArrayFactories.copyOf(in, typed) : typed, target, (int) offset);
    } else {
      fromArrayLike(in, source, (int) count, target, (int) offset);
    }
    return JsValue.UNDEFINED;
  }

  private static JsValue slice(BuiltinCall in) {
    TypedArray array = TypedArray.receiver(in);
    int length = array.length();
    int start = ByteCalls.start(in, 0, length);
    int end = ByteCalls.end(in, 1, length);
    TypedArray result =
        TypedArrayFactories.ofSpecies(in, array, JsValue.of(Math.max(end - start, 0)));
    int count = end > start ? Math.min(end, array.checkedLength(in)) - start : 0;
    if (result.type == array.type && result.buffer.equals(array.buffer)) {
      // The text copies upwards, and so reads again what it has written.
      ByteCalls.payForElements(in, Math.max(count, 0));
      for (int k = 0; k < count; k++) {
        result.setBits(k, array.bits(start + k));
      }
    } else {
      copy(in, array, start, result, 0, count);
    }
    return result;
  }

  private static JsValue subarray(BuiltinCall in) {
    TypedArray array = TypedArray.anyReceiver(in);
    int length =
        in.has(LibraryRule.SUBARRAY_SEES_PRESENT_LENGTH) ? array.length() : array.firstLength();
    int start = ByteCalls.start(in, 0, length);
    JsValue byteOffset = JsValue.of(array.byteIndex(start));
    if (array.tracksLength() && in.arg(1).isUndefined()) {
      return TypedArrayFactories.ofSpecies(in, array, array.buffer, byteOffset);
    }
    int count = Math.max(ByteCalls.end(in, 1, length) - start, 0);
    return TypedArrayFactories.ofSpecies(in, array, array.buffer, byteOffset, JsValue.of(count));
  }

  private static JsValue copyWithin(BuiltinCall in) {
    TypedArray array = TypedArray.receiver(in);
    int length = array.length();
    int to = ByteCalls.start(in, 0, length);
    int from = ByteCalls.start(in, 1, length);
    int count = Math.min(ByteCalls.end(in, 2, length) - from, length - to);
    if (count > 0) {
      int fitting = Math.min(count, array.checkedLength(in) - Math.max(from, to));
      // The older steps stop at the first byte beyond the end, which going downwards is the first.
      boolean downwards = from < to && to < from + count;
      if (fitting == count || !downwards || in.has(LibraryRule.COPY_WITHIN_TRUNCATES)) {
        copy(in, array, from, array, to, fitting);
      }
    }
    return array;
  }

  private static JsValue fill(BuiltinCall in) {
    TypedArray array = TypedArray.receiver(in);
    if (in.has(LibraryRule.FILL_CONVERTS_EACH_TIME)
        && (in.arg(0).isObject() || in.arg(1).isObject() || in.arg(2).isObject())) {
      return TypedArrayMethods.ofArrays("fill").function().code().run(in.onTypedArray(array));
    }
    int length = array.length();
    JsValue numeric = array.type.numeric(in.ops(), in.arg(0));
    int start = ByteCalls.start(in, 1, length);
    int end = ByteCalls.end(in, 2, length);
    int count = Math.min(end, array.checkedLength(in)) - start;
    if (count > 0) {
      array.setBits(start, array.type.encode(in.ops(), numeric));
    }
    for (int done = 1; done < count; done += Math.min(done, count - done)) {
      copy(in, array, start, array, start + done, Math.min(done, count - done));
    }
    return array;
  }

  private static JsValue with(BuiltinCall in) {
    TypedArray array = TypedArray.receiver(in);
    int length = array.length();
    double relative = in.integer(in.arg(0));
    double index = relative < 0 ? length + relative : relative;
    JsValue numeric = array.type.numeric(in.ops(), in.arg(1));
    if (!array.has(index)) {
      throw in.rangeError(
          "There is no index " + JsValue.of(relative) + " in " + array.length() + " elements");
    }
    TypedArray result = TypedArrayFactories.ofSameType(in, array, length);
    int left = Math.min(length, array.length());
    copy(in, array, 0, result, 0, left);
    for (int k = left; k < length; k++) {
      in.budget().spend(1);
      result.write(in.ops(), k, JsValue.UNDEFINED);
    }
    result.write(in.ops(), index, numeric);
    return result;
  }

  static void fromArrayLike(BuiltinCall in, JsObject source, int count, TypedArray target, int at) {
    boolean checks = !in.has(LibraryRule.SET_AND_SORT_OUTLAST_DETACHMENT);
    for (int k = 0; k < count; k++) {
      target.write(in.ops(), at + k, element(in, source, k));
      if (checks) {
        target.requireInBounds(in.ops());
      }
    }
  }

  static JsValue element(BuiltinCall in, JsObject source, int index) {
    JsValue element = source instanceof ArrayObject array ? array.element(index) : null;
    in.budget()
        .spend(
            element != null || JavaData.isUsual(source, Intrinsic.ARRAY_PROTOTYPE)
                ? 1
                : 1 + WORK_OF_KEY);
    return element != null ? element : Perform.get(in.ops(), source, index);
  }

  static void fromTypedArray(BuiltinCall in, TypedArray source, TypedArray target, int at) {
    requireSameContent(in, source, target);
    copy(in, source, 0, target, at, source.length());
  }

  static void requireSameContent(BuiltinCall in, TypedArray source, TypedArray target) {
    if (source.type.isBigInt() != target.type.isBigInt()) {
      throw in.typeError(
          "Cannot mix BigInts and numbers, as "
              + source.className()
              + " and "
              + target.className()
              + " would");
    }
  }

  /** Elements of one type keep their bits, and may overlap. Others are converted, going upwards. */
  private static void copy(
      BuiltinCall in, TypedArray source, int from, TypedArray target, int to, int count) {
    if (count > 0 && source.type == target.type) {
      ByteCalls.payForBytes(in, (long) count * source.type.size);
      System.arraycopy(
          source.data(),
          source.byteIndex(from),
          target.data(),
          target.byteIndex(to),
          count * source.type.size);
      return;
    }
    for (int k = 0; k < count; k++) {
      in.budget().spend(1);
      target.write(in.ops(), to + k, Replaceable.read(in.ops(), source, from + k));
    }
  }
}
