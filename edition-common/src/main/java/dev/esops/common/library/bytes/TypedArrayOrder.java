package dev.esops.common.library.bytes;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import java.util.Arrays;
import java.util.List;

/** The methods of typed arrays that sort and reverse. */
final class TypedArrayOrder {
  private static final int COMPARISONS_PER_WORK = 4;

  private TypedArrayOrder() {}

  static List<Declaration> members() {
    Builtin.Code byComparator = TypedArrayMethods.ofArrays("sort").function().code();
    return List.of(
        method("reverse", 0, 2015, in -> reverse(in, TypedArray.receiver(in))),
        method("sort", 1, 2015, in -> sort(in, TypedArray.receiver(in), byComparator)),
        method("toReversed", 0, 2023, in -> reverse(in, copy(in))),
        method("toSorted", 1, 2023, in -> sort(in, copy(in), byComparator)));
  }

  private static TypedArray copy(BuiltinCall in) {
    return TypedArrayFactories.copyOf(in, TypedArray.receiver(in));
  }

  private static JsValue reverse(BuiltinCall in, TypedArray array) {
    ByteCalls.payForElements(in, array.length());
    for (int lower = 0, upper = array.length() - 1; lower < upper; lower++, upper--) {
      long bits = array.bits(lower);
      array.setBits(lower, array.bits(upper));
      array.setBits(upper, bits);
    }
    return array;
  }

  private static JsValue sort(BuiltinCall in, TypedArray array, Builtin.Code byComparator) {
    if (!in.arg(0).isUndefined()) {
      if (!in.has(LibraryRule.SORT_CHECKS_COMPARATOR_LATE)) {
        in.function(0);
      }
      return byComparator.run(in.onTypedArray(array));
    }
    long length = array.length();
    in.budget()
        .spend(length * (Long.SIZE - Long.numberOfLeadingZeros(length)) / COMPARISONS_PER_WORK);
    in.budget().checkRoom(length * Long.BYTES);
    if (array.type.isBigInt()) {
      sortBigInts(array);
    } else {
      sortNumbers(array);
    }
    return array;
  }

  /** Java's order is the text's: -0 before 0, and NaN last. */
  private static void sortNumbers(TypedArray array) {
    double[] numbers = new double[array.length()];
    Arrays.setAll(numbers, k -> array.type.decodeNumber(array.bits(k)));
    Arrays.sort(numbers);
    for (int k = 0; k < numbers.length; k++) {
      array.setBits(k, array.type.encode(numbers[k]));
    }
  }

  private static void sortBigInts(TypedArray array) {
    // With the top bit flipped, unsigned values are in signed order.
    long flip = array.type == ElementType.BIGUINT64 ? Long.MIN_VALUE : 0;
    long[] keys = new long[array.length()];
    Arrays.setAll(keys, k -> array.bits(k) ^ flip);
    Arrays.sort(keys);
    for (int k = 0; k < keys.length; k++) {
      array.setBits(k, keys[k] ^ flip);
    }
  }
}
