package dev.esops.common.library.regexp;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Properties;
import dev.esops.common.regexp.Regex;
import dev.esops.internal.SharedShape;
import dev.esops.internal.Slots;
import dev.esops.spi.Budget;
import java.util.Map;

/** The values that a script sees of a match, made from its bounds. */
final class MatchResults {
  private static final SharedShape OLDER = SharedShape.of("index", "input");
  private static final SharedShape WITH_GROUPS = SharedShape.of("index", "input", "groups");
  private static final SharedShape WITH_INDICES =
      SharedShape.of("index", "input", "groups", "indices");
  private static final SharedShape OF_INDICES = SharedShape.of("groups");

  private MatchResults() {}

  /** What {@code exec} gives. */
  static JsValue array(BuiltinCall in, Regex regex, JsString subject, int[] bounds) {
    JsValue[] captures = captures(in, subject, bounds);
    JsValue index = JsValue.of(bounds[0]);
    if (regex.hasFlag('d')) {
      JsValue indices = indices(in, regex, bounds);
      return array(
          in, captures, WITH_INDICES, index, subject, groups(in, regex, captures), indices);
    }
    return in.has(LibraryRule.MATCH_GROUPS)
        ? array(in, captures, WITH_GROUPS, index, subject, groups(in, regex, captures))
        : array(in, captures, OLDER, index, subject);
  }

  /** The matched text, and then each group's or undefined. */
  static JsValue[] captures(BuiltinCall in, JsString subject, int[] bounds) {
    JsValue[] captures = new JsValue[bounds.length / 2];
    for (int group = 0; group < captures.length; group++) {
      captures[group] = capture(in, subject, bounds, group);
    }
    return captures;
  }

  static JsValue capture(BuiltinCall in, JsString subject, int[] bounds, int group) {
    in.budget().spend(1);
    int start = bounds[2 * group];
    return start < 0
        ? JsValue.UNDEFINED
        : subject.substring(in.ops(), start, bounds[2 * group + 1]);
  }

  /** Each name with the value of its group that took part; undefined if no group has a name. */
  static JsValue groups(BuiltinCall in, Regex regex, JsValue[] values) {
    Map<String, int[]> names = regex.groupNames();
    if (names.isEmpty()) {
      return JsValue.UNDEFINED;
    }
    JsObject groups = in.made(Budget.OBJECT_BYTES, new JsObject(null));
    for (Map.Entry<String, int[]> name : names.entrySet()) {
      JsValue value = JsValue.UNDEFINED;
      for (int group : name.getValue()) {
        value = value.isUndefined() ? values[group] : value;
      }
      Properties.create(in, groups, JsValue.of(name.getKey()), value);
    }
    return groups;
  }

  /** MakeMatchIndicesIndexPairArray. */
  private static JsValue indices(BuiltinCall in, Regex regex, int[] bounds) {
    JsValue[] pairs = new JsValue[bounds.length / 2];
    in.budget().spend(pairs.length);
    for (int group = 0; group < pairs.length; group++) {
      int start = bounds[2 * group];
      pairs[group] =
          start < 0
              ? JsValue.UNDEFINED
              : in.array(JsValue.of(start), JsValue.of(bounds[2 * group + 1]));
    }
    return array(in, pairs, OF_INDICES, groups(in, regex, pairs));
  }

  private static JsValue array(
      BuiltinCall in, JsValue[] elements, SharedShape names, Object... properties) {
    ArrayObject array = in.array(elements);
    array.startWithNamed(names, properties);
    in.budget().spend(2);
    return in.made(Slots.BYTES + (long) Slots.PROPERTY_BYTES * properties.length, array);
  }
}
