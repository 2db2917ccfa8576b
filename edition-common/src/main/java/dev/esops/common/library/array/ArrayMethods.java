package dev.esops.common.library.array;

import static dev.esops.common.realm.Declaration.computed;
import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.StandardRealm;
import dev.esops.spi.Intrinsic;
import java.util.List;

/**
 * {@code Array.prototype}: the methods that copy or rearrange. The others are declared in their own
 * files.
 */
public final class ArrayMethods {
  public static final Blueprint PROTOTYPE =
      Blueprint.object("Array.prototype", ArrayMethods::members)
          .madeBy(realm -> new ArrayObject(realm, Intrinsic.OBJECT_PROTOTYPE, new JsValue[0], 0))
          .converting(ArrayText::known);

  private static final int ARGUMENTS_PER_WORK = 4;

  private static final List<String> UNSCOPABLE =
      List.of(
          "at",
          "copyWithin",
          "entries",
          "fill",
          "find",
          "findIndex",
          "findLast",
          "findLastIndex",
          "flat",
          "flatMap",
          "includes",
          "keys",
          "toReversed",
          "toSorted",
          "toSpliced",
          "values");

  private ArrayMethods() {}

  private static List<Declaration> members() {
    return Declaration.all(
        ownMembers(),
        ArrayText.members(),
        ArraySearch.members(),
        ArrayCallbacks.members(),
        ArraySort.members(),
        ArrayOverwriting.members(),
        ArrayCopies.members(),
        Flattening.members(),
        ArrayIterators.members());
  }

  private static List<Declaration> ownMembers() {
    return List.of(
        constructor(() -> ArrayConstructor.ARRAY),
        method("reverse", 0, 1997, ArrayMethods::reverse),
        method("concat", 1, 1999, ArrayMethods::concat),
        method("pop", 0, 1999, in -> removeEnd(in, /* first= */ false)),
        method("push", 1, 1999, ArrayMethods::push),
        method("shift", 0, 1999, in -> removeEnd(in, /* first= */ true)),
        method("slice", 2, 1999, ArrayMethods::slice),
        method("splice", 2, 1999, ArrayMethods::splice),
        method("unshift", 1, 1999, ArrayMethods::unshift),
        computed(JsSymbol.UNSCOPABLES, 2015, ArrayMethods::unscopables));
  }

  private static PropertyDescriptor unscopables(StandardRealm realm) {

    LibraryObject names = new LibraryObject(null, "Object");
    UNSCOPABLE.stream()
        .filter(name -> realm.catalogue().member(PROTOTYPE, JsValue.of(name)) != null)
        .forEach(name -> names.add(name, PropertyDescriptor.data(JsValue.TRUE)));
    return PropertyDescriptor.constant(names).withConfigurable(true);
  }

  private static JsValue concat(BuiltinCall in) {
    Elements array = Elements.of(in);
    Elements result = array.newOfSameKind(0);
    result.expect(likelyLength(in));
    long n = 0;
    for (int i = -1; i < in.count(); i++) {
      JsValue item = i < 0 ? array.object : in.arg(i);
      if (item instanceof JsObject object && isSpreadable(in, object)) {
        Elements source = new Elements(in, object);
        long length = source.length();
        result.requireRoomFor(n + length);
        result.addAll(n, source, 0, length);
        n += length;
      } else {
        result.requireRoomFor(n + 1);
        in.budget().spend(1);
        result.add(n++, item);
      }
    }
    result.setLength(n);
    return result.object;
  }

  private static long likelyLength(BuiltinCall in) {
    long length = 0;
    for (int i = -1; i < in.count(); i++) {
      ArrayObject dense = Elements.dense(in, i < 0 ? in.self() : in.arg(i));
      length += dense == null ? 1 : dense.length();
    }
    return length;
  }

  private static boolean isSpreadable(BuiltinCall in, JsObject object) {
    in.budget().spend(1);
    if (in.realm().isUntouched() && ArrayObject.isUsual(in, object)) {
      return true;
    }
    JsValue wish =
        in.hasSymbols()
            ? Perform.get(in.ops(), object, JsSymbol.IS_CONCAT_SPREADABLE)
            : JsValue.UNDEFINED;
    return wish.isUndefined() ? Perform.isArray(in.ops(), object) : in.ops().toBoolean(wish);
  }

  private static JsValue slice(BuiltinCall in) {
    Elements array = Elements.of(in);
    long length = array.length();
    long start = in.relative(in.arg(0), length);
    long end = in.arg(1).isUndefined() ? length : in.relative(in.arg(1), length);
    return copy(array, start, Math.max(end - start, 0));
  }

  private static JsObject copy(Elements array, long start, long count) {
    Elements result = array.newOfSameKind(count);
    result.addAll(0, array, start, count);
    result.setLength(count);
    return result.object;
  }

  private static JsValue splice(BuiltinCall in) {
    Elements array = Elements.of(in);
    long length = array.length();
    long start = in.relative(in.arg(0), length);
    // The older steps read a missing count as undefined, and so as 0.
    boolean toEnd = in.count() == 1 && in.has(LibraryRule.REVISED_ARRAY_STEPS);
    long removed = toEnd ? length - start : in.clamped(in.arg(1), length - start);
    int added = Math.max(in.count() - 2, 0);
    long newLength = length - removed + added;
    array.requireRoomFor(newLength);
    JsObject result = copy(array, start, removed);
    ArrayObject dense = Elements.denseToChange(in, array.object);
    if (dense != null && dense.length() == length) {
      replace(in, dense, (int) start, (int) removed, 2);
      return result;
    }
    if (added != removed) {
      array.move(start + removed, start + added, length - start - removed);
    }
    for (long k = length; k > newLength; k--) {
      array.put(k - 1, null);
    }
    for (int i = 0; i < added; i++) {
      array.set(start + i, in.arg(i + 2));
    }
    array.setLength(newLength);
    return result;
  }

  /** Puts the arguments from {@code first} on in the place of {@code removed} elements. */
  private static void replace(BuiltinCall in, ArrayObject dense, int at, int removed, int first) {
    int added = Math.max(in.count() - first, 0);
    in.budget().spend(added / ARGUMENTS_PER_WORK);
    dense.resize(in.budget(), at, removed, added);
    for (int i = 0; i < added; i++) {
      dense.setSlot(in.budget(), at + i, in.arg(first + i));
    }
  }

  private static JsValue push(BuiltinCall in) {
    ArrayObject dense = Elements.denseToChange(in, in.self());
    if (dense == null) {
      return pushBySteps(in);
    }
    if (in.count() == 1) {
      dense.append(in.budget(), in.arg(0));
    } else {
      replace(in, dense, (int) dense.length(), 0, 0);
    }
    return JsValue.of((double) dense.length());
  }

  private static JsValue pushBySteps(BuiltinCall in) {
    Elements array = Elements.of(in);
    long length = array.length();
    array.requireRoomFor(length + in.count());
    return insert(in, array, length, length);
  }

  private static JsValue unshift(BuiltinCall in) {
    ArrayObject dense = Elements.denseToChange(in, in.self());
    if (dense != null) {
      replace(in, dense, 0, 0, 0);
      return JsValue.of((double) dense.length());
    }
    Elements array = Elements.of(in);
    long length = array.length();
    array.requireRoomFor(length + in.count());
    if (in.count() > 0 || !in.has(LibraryRule.REVISED_ARRAY_STEPS)) {
      array.move(0, in.count(), length);
    }
    return insert(in, array, 0, length);
  }

  private static JsValue insert(BuiltinCall in, Elements array, long at, long oldLength) {
    for (int i = 0; i < in.count(); i++) {
      array.set(at + i, in.arg(i));
    }
    array.setLength(oldLength + in.count());
    return JsValue.of((double) (oldLength + in.count()));
  }

  private static JsValue removeEnd(BuiltinCall in, boolean first) {
    ArrayObject dense = Elements.denseToChange(in, in.self());
    if (dense == null || dense.length() == 0) {
      return removeEndBySteps(Elements.of(in), first);
    }
    int at = first ? 0 : (int) dense.length() - 1;
    JsValue stored = dense.element(at);
    JsValue removed = stored == null ? JsValue.UNDEFINED : Elements.resolve(in.self(), stored);
    dense.resize(in.budget(), at, 1, 0);
    return removed;
  }

  private static JsValue removeEndBySteps(Elements array, boolean first) {
    long last = array.length() - 1;
    JsValue removed = JsValue.UNDEFINED;
    if (last >= 0) {
      removed = array.get(first ? 0 : last);
      array.move(1, 0, first ? last : 0);
      array.put(last, null);
    }
    array.setLength(Math.max(last, 0));
    return removed;
  }

  private static JsValue reverse(BuiltinCall in) {
    ArrayObject dense = Elements.denseToChange(in, in.self());
    if (dense != null) {
      dense.reverse(in.budget());
      return in.self();
    }
    Elements array = Elements.of(in);
    boolean readsFirst = !in.has(LibraryRule.REVISED_ARRAY_STEPS) && !array.movesUnread();
    for (long lower = 0, upper = array.length() - 1; lower < upper; lower++, upper--) {
      JsValue low = readsFirst ? array.get(lower) : array.findToMove(lower);
      JsValue high = readsFirst ? array.get(upper) : array.findToMove(upper);
      if (readsFirst) {
        low = array.has(lower) ? low : null;
        high = array.has(upper) ? high : null;
      }
      if (low != null || high != null) {
        array.put(lower, high);
        array.put(upper, low);
      }
    }
    return array.object;
  }
}
