package dev.esops.common.operation;

import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.KeyedGroup;
import dev.esops.Operations;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.Caught;
import dev.esops.common.realm.DenseArray;
import dev.esops.common.realm.HashKey;
import dev.esops.common.realm.Iteration;
import dev.esops.common.realm.Properties;
import dev.esops.spi.Budget;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** 7.3.34 and 7.3.35: sorting the values of an iterable into groups. */
public final class Groups {
  static final SharedClauses CLAUSES = new SharedClauses();

  private static final Clause ADD =
      CLAUSES.quiet(
          "AddValueToKeyedGroup",
          "groups, key, value",
          """
      1        ~ take the groups in turn
      1.a      ~ if this one has the key {key}
      1.a.i    ~ no other has it
      1.a.ii   add {value} to the group for {key}
      1.a.iii  ~ that is all
      2        start a group for {key}, with {value} in it
      3        ~ it goes after the others
      4        ~ that is all
      """);

  private static final Clause GROUP_BY =
      CLAUSES.quiet(
          "GroupBy",
          "items, callback, keyCoercion",
          """
      1       ~ refuse undefined and null
      2       if {callback} is not a function: throw a TypeError
      3       ~ start with no groups
      4       ~ start to iterate over {items}
      5       ~ count from 0
      6       ~ go on until the values end
      6.a     ~ the count is below 2^53 - 1
      6.b     ~ take the next value
      6.c     ~ if there is none
      6.c.i   the groups are {result}
      6.d     ~ value = keep it
      6.e     key = call the callback with {value}
      6.f     ~ had that thrown, the iterator would be closed
      6.g     ~ if keys must be strings or symbols
      6.g.i   key = turn {key} into a property key
      6.g.ii  ~ had that thrown, the iterator would be closed
      6.h     ~ any value may be a key
      6.h.i   ~ as it may in a Map
      6.h.ii  ~ key = take negative zero as zero
      6.i     ~ add {value} to the group for {key}
      6.j     ~ count it
      """);

  private Groups() {}

  public static void addValueToKeyedGroup(
      Operations ops, List<KeyedGroup> groups, JsValue key, JsValue value) {
    Steps s = ADD.enter(ops, groups, key, value).step("1");
    for (KeyedGroup g : groups) {
      if (s.step("1.a").holds(ops.sameValue(g.key(), key))) {
        s.step("1.a.i").step("1.a.ii");
        g.elements().add(value);
        s.step("1.a.iii").done();
        return;
      }
    }
    s.step("2").step("3");
    newGroup(ops, groups, key).elements().add(value);
    s.step("4").done();
  }

  public static List<KeyedGroup> groupBy(
      Operations ops, JsValue items, JsValue callback, boolean propertyKeys) {
    Steps s =
        GROUP_BY.enter(ops, items, callback, propertyKeys ? "property" : "collection").step("1");
    ops.requireObjectCoercible(items);
    if (s.step("2").holds(!Perform.isCallable(ops, callback))) {
      throw Refusals.mustBe(ops, "The callback of groupBy", "a function", callback);
    }
    List<KeyedGroup> groups = new ArrayList<>();
    Map<HashKey, KeyedGroup> byKey = new HashMap<>();
    s.step("3").step("4");
    Iteration iteration = Iteration.open(ops, items);
    s.step("5").step("6");
    for (double k = 0; ; k++) {
      s.step("6.a").step("6.b");
      JsValue value = iteration.next();
      s.step("6.c").holds(value == null);
      if (value == null) {
        return s.step("6.c.i").returns(groups);
      }
      s.step("6.d").gives(value);
      Caught caught = Caught.here(ops);
      JsValue key;
      try {
        key = keyOf(ops, s, callback, value, k, propertyKeys);
      } catch (JsException thrown) {
        caught.note(thrown);
        iteration.closeQuietly();
        throw thrown;
      }
      s.step("6.i");
      ops.budget().spend(2);
      ops.budget().allocate(DenseArray.SLOT_BYTES, groups);
      if (Dispatch.isDirect(ops)) {
        // Comparing with every key, as the text does, would take quadratic time.
        ops.budget().spendOnReading(key);
        HashKey sought = new HashKey(key);
        byKey.computeIfAbsent(sought, first -> newGroup(ops, groups, key)).elements().add(value);
        ops.budget().spend(sought.collisions());
      } else {
        Perform.addValueToKeyedGroup(ops, groups, key, value);
      }
      s.step("6.j");
    }
  }

  private static JsValue keyOf(
      Operations ops, Steps s, JsValue callback, JsValue value, double k, boolean propertyKeys) {
    JsValue key =
        s.step("6.e").gives(Perform.call(ops, callback, JsValue.UNDEFINED, value, JsValue.of(k)));
    if (s.step("6.f").step("6.g").holds(propertyKeys)) {
      key = s.step("6.g.i").gives(Properties.key(ops, key).asValue());
      s.step("6.g.ii");
      return key;
    }
    return s.step("6.h").step("6.h.i").step("6.h.ii").gives(HashKey.canonical(key));
  }

  private static KeyedGroup newGroup(Operations ops, List<KeyedGroup> groups, JsValue key) {
    KeyedGroup group = new KeyedGroup(key, new ArrayList<>());
    ops.budget().allocate(3 * Budget.OBJECT_BYTES, group);
    groups.add(group);
    return group;
  }
}
