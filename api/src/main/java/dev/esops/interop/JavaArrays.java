package dev.esops.interop;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** Shows any Java array as a list, without copying or reflection. */
final class JavaArrays {
  private JavaArrays() {}

  static List<?> asList(Object array) {
    if (array instanceof int[] ints) {
      return view(ints.length, i -> ints[i]);
    }
    if (array instanceof long[] longs) {
      return view(longs.length, i -> longs[i]);
    }
    if (array instanceof double[] doubles) {
      return view(doubles.length, i -> doubles[i]);
    }
    if (array instanceof float[] floats) {
      return view(floats.length, i -> floats[i]);
    }
    if (array instanceof short[] shorts) {
      return view(shorts.length, i -> shorts[i]);
    }
    if (array instanceof byte[] bytes) {
      return view(bytes.length, i -> bytes[i]);
    }
    if (array instanceof char[] chars) {
      return view(chars.length, i -> chars[i]);
    }
    if (array instanceof boolean[] booleans) {
      return view(booleans.length, i -> booleans[i]);
    }
    return Arrays.asList((Object[]) array);
  }

  private static List<Object> view(int length, IntFunction<Object> element) {
    class Elements extends AbstractList<Object> implements RandomAccess {
      @Override
      public Object get(int index) {
        return element.apply(index);
      }

      @Override
      public int size() {
        return length;
      }
    }
    return new Elements();
  }
}
