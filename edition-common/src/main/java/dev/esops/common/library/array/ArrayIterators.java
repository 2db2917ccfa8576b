package dev.esops.common.library.array;

import static dev.esops.common.realm.Declaration.alias;
import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.library.iterator.Iterators;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.IteratorObject;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.IntegerIndexed;
import java.util.List;

/** The iterators over arrays. */
public final class ArrayIterators {
  public static final Iterators KIND = new Iterators("Array");

  private ArrayIterators() {}

  static List<Declaration> members() {
    Declaration.Method values = method("values", 0, 2015, in -> create(in, Iterators.Part.VALUES));
    return List.of(
        method("keys", 0, 2015, in -> create(in, Iterators.Part.KEYS)),
        values,
        method("entries", 0, 2015, in -> create(in, Iterators.Part.ENTRIES)),
        alias(JsSymbol.ITERATOR, 2015, values.function()));
  }

  /** An iterator that has given the values before {@code index}. */
  public static JsObject values(StandardRealm realm, JsObject array, long index) {
    return KIND.create(realm, source(array, Iterators.Part.VALUES, index));
  }

  private static JsValue create(BuiltinCall in, Iterators.Part wanted) {
    return KIND.create(in, source(in.thisObject(), wanted, 0));
  }

  private static IteratorObject.Source source(JsObject array, Iterators.Part wanted, long from) {
    long[] next = {from};
    return step -> {
      long index = next[0];
      if (index >= lengthOf(step, array)) {
        return null;
      }
      next[0]++;
      JsValue key = JsValue.of((double) index);
      return wanted == Iterators.Part.KEYS
          ? key
          : wanted.of(step, key, new Elements(step, array).get(index));
    };
  }

  private static long lengthOf(BuiltinCall step, JsObject array) {
    if (!(array instanceof IntegerIndexed typed)) {
      return step.lengthOf(array);
    }
    if (!step.has(LibraryRule.ITERATORS_MISS_DETACHMENT)) {
      typed.requireInBounds(step.ops());
    }
    return typed.indexCount();
  }
}
