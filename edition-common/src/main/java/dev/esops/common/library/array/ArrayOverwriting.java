package dev.esops.common.library.array;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsValue;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.trace.Reason;
import java.util.List;

/** The array methods that overwrite a range and leave the length alone. */
final class ArrayOverwriting {
  private ArrayOverwriting() {}

  static List<Declaration> members() {
    return List.of(
        method("copyWithin", 2, 2015, ArrayOverwriting::copyWithin),
        method("fill", 1, 2015, ArrayOverwriting::fill));
  }

  private static JsValue fill(BuiltinCall in) {
    Elements array = Elements.of(in);
    long length = array.length();
    long start = in.relative(in.arg(1), length);
    long end = in.arg(2).isUndefined() ? length : in.relative(in.arg(2), length);
    if (array.object instanceof ArrayObject plain
        && in.takesShortcuts()
        && plain.fill(in.budget(), start, end, in.arg(0))) {
      return plain;
    }
    if (end - start > 1 && in.arg(0).isObject() && Reason.isWanted(in.ops())) {
      ArrayReasons.fillsWithObject(in);
    }
    for (long k = start; k < end; k++) {
      array.set(k, in.arg(0));
    }
    return array.object;
  }

  private static JsValue copyWithin(BuiltinCall in) {
    Elements array = Elements.of(in);
    long length = array.length();
    long to = in.relative(in.arg(0), length);
    long from = in.relative(in.arg(1), length);
    long end = in.arg(2).isUndefined() ? length : in.relative(in.arg(2), length);
    long count = Math.min(end - from, length - to);
    ArrayObject dense = Elements.dense(in, array.object);
    if (dense != null && dense.length() == length && count > 0) {
      dense.copyIn(in.budget(), (int) to, dense, (int) from, (int) count);
      return dense;
    }
    boolean backwards = from < to && to < from + count;
    for (long i = 0; i < count; i++) {
      long offset = backwards ? count - 1 - i : i;
      array.put(to + offset, array.find(from + offset));
    }
    return array.object;
  }
}
