package dev.esops.common.library.array;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsValue;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import java.util.List;

/** The array methods that give a changed copy: a plain array, with undefined for each hole. */
final class ArrayCopies {
  private ArrayCopies() {}

  static List<Declaration> members() {
    return List.of(
        method("toReversed", 0, 2023, ArrayCopies::toReversed),
        method("toSpliced", 2, 2023, ArrayCopies::toSpliced),
        method("with", 2, 2023, ArrayCopies::with));
  }

  private static JsValue toReversed(BuiltinCall in) {
    Elements array = Elements.of(in);
    long length = array.length();
    Elements copy = array.newCopy(length);
    if (Elements.dense(in, array.object) != null && Elements.dense(in, copy.object) != null) {
      copy.addValues(0, array, 0, length);
      ((ArrayObject) copy.object).reverse(in.budget());
      return copy.object;
    }
    for (long k = 0; k < length; k++) {
      copy.add(k, array.get(length - 1 - k));
    }
    return copy.object;
  }

  private static JsValue toSpliced(BuiltinCall in) {
    Elements array = Elements.of(in);
    long length = array.length();
    long start = in.relative(in.arg(0), length);
    long skipped = in.count() == 1 ? length - start : in.clamped(in.arg(1), length - start);
    array.requireRoomFor(length - skipped + Math.max(in.count() - 2, 0));
    return replaced(in, array, length, start, skipped, in.argumentsFrom(2));
  }

  private static JsValue with(BuiltinCall in) {
    Elements array = Elements.of(in);
    long length = array.length();
    double relative = in.integer(in.arg(0));
    double index = relative < 0 ? length + relative : relative;
    if (index < 0 || index >= length) {
      throw in.rangeError(
          "with needs an index within the length " + length + ", not " + JsValue.of(relative));
    }
    return replaced(in, array, length, (long) index, 1, in.arg(1));
  }

  /** A copy that has {@code items} in the place of {@code skipped} elements, which are not read. */
  private static JsValue replaced(
      BuiltinCall in, Elements array, long length, long start, long skipped, JsValue... items) {
    Elements copy = array.newCopy(length - skipped + items.length);
    copy.addValues(0, array, 0, start);
    in.budget().spend(items.length);
    for (int i = 0; i < items.length; i++) {
      copy.add(start + i, items[i]);
    }
    copy.addValues(start + items.length, array, start + skipped, length - start - skipped);
    return copy.object;
  }
}
