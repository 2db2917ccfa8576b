package dev.esops.common.operation;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.PropertyPart;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.OwnKeys;
import dev.esops.common.realm.Properties;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** 7.3.23 and 7.3.25: listing and copying the own properties that are enumerable. */
public final class OwnProperties {
  static final SharedClauses CLAUSES = new SharedClauses();

  private static final Clause NAMES =
      CLAUSES.quiet(
          "EnumerableOwnNames",
          "O",
          """
      1         ~ {O} is an object
      2         ~ ownKeys = list its own keys
      3         ~ start an empty list
      4         ~ take the keys in turn
      4.a       ~ if {key} is a string
      4.a.i     ~ look it up
      4.a.ii    ~ if it is still there
      4.a.ii.1  if {key} is enumerable: list it
      5         ~ the names are in the order that for-in has
      6         the names are {result}
      """);

  private static final Clause PROPERTIES =
      CLAUSES.quiet(
          "EnumerableOwnProperties",
          "O, kind",
          """
      1               ~ ownKeys = list the own keys of {O}
      2               ~ start an empty list
      3               ~ take the keys in turn
      3.a             ~ if {key} is a string
      3.a.i           ~ look it up
      3.a.ii          ~ if it is still there, and enumerable
      3.a.ii.1        ~ if keys are wanted
      3.a.ii.1.a      list {key}
      3.a.ii.2        ~ its value is needed
      3.a.ii.2.a      value = read {key}
      3.a.ii.2.b      ~ if values are wanted
      3.a.ii.2.b.i    list {value}
      3.a.ii.2.c      ~ more than the value is wanted
      3.a.ii.2.c.i    ~ that can only be the key too
      3.a.ii.2.c.ii   ~ entry = make an array of the two
      3.a.ii.2.c.iii  list {entry}
      4               the list is {result}
      """);

  private static final Clause COPY =
      CLAUSES.quiet(
          "CopyDataProperties",
          "target, source, excludedItems",
          """
      1         if the source is undefined or null: there is nothing to copy
      2         ~ from = take {source} as an object
      3         ~ keys = list its own keys
      4         ~ take them in turn
      4.a       ~ nothing excludes {nextKey} so far
      4.b       ~ compare it with each key to leave out
      4.b.i     ~ if it is that key
      4.b.i.1   leave out {nextKey}
      4.c       ~ if it is not left out
      4.c.i     ~ look it up
      4.c.ii    ~ if it is still there, and enumerable
      4.c.ii.1  ~ propValue = read {nextKey}
      4.c.ii.2  ~ give the target {nextKey}, with the value {propValue}
      5         all else that is enumerable has been copied
      """);

  private OwnProperties() {}

  public static List<JsValue> enumerableOwnNames(Operations ops, JsObject o) {
    Steps s = NAMES.enter(ops, o);
    List<PropertyKey> ownKeys = s.step("1").step("2").gives(OwnKeys.of(ops, o));
    List<JsValue> names = new ArrayList<>();
    s.step("3").step("4");
    for (PropertyKey key : ownKeys) {
      if (s.step("4.a").holds(s.bind("key", key) instanceof JsString)) {
        PropertyDescriptor desc = InternalMethods.attributes(ops, o, key);
        s.step("4.a.i").step("4.a.ii").holds(desc != null);
        if (desc != null && s.step("4.a.ii.1").holds(desc.isEnumerable())) {
          names.add(key.asValue());
        }
      }
    }
    return s.step("5").step("6").returns(names);
  }

  public static List<JsValue> enumerableOwnProperties(
      Operations ops, JsObject o, PropertyPart kind) {
    Steps s = PROPERTIES.enter(ops, o, kind);
    List<PropertyKey> ownKeys = s.step("1").gives(OwnKeys.of(ops, o));
    List<JsValue> results = new ArrayList<>(ownKeys.size());
    s.step("2").step("3");
    for (PropertyKey key : ownKeys) {
      if (!s.step("3.a").holds(s.bind("key", key) instanceof JsString)
          || !s.step("3.a.i").step("3.a.ii").holds(Properties.isEnumerable(ops, o, key))) {
        continue;
      }
      if (s.step("3.a.ii.1").holds(kind == PropertyPart.KEY)) {
        s.step("3.a.ii.1.a");
        results.add(key.asValue());
        continue;
      }
      JsValue value = s.step("3.a.ii.2").step("3.a.ii.2.a").gives(Perform.get(ops, o, key));
      if (s.step("3.a.ii.2.b").holds(kind == PropertyPart.VALUE)) {
        s.step("3.a.ii.2.b.i");
        results.add(value);
      } else {
        s.step("3.a.ii.2.c").step("3.a.ii.2.c.i").step("3.a.ii.2.c.ii");
        results.add(s.gives(Perform.createArrayFromList(ops, List.of(key.asValue(), value))));
        s.step("3.a.ii.2.c.iii");
      }
    }
    return s.step("4").returns(results);
  }

  public static void copyDataProperties(
      Operations ops, JsObject target, JsValue source, Collection<PropertyKey> excludedItems) {
    Steps s = COPY.enter(ops, target, source, excludedItems);
    if (s.step("1").holds(source.isNullish())) {
      s.done();
      return;
    }
    JsObject from = s.step("2").gives(ops.toObject(source));
    List<PropertyKey> keys = s.step("3").gives(OwnKeys.of(ops, from));
    s.step("4");
    for (PropertyKey nextKey : keys) {
      s.step("4.a").bind("nextKey", nextKey);
      boolean excluded = isAmong(ops, s.step("4.b"), nextKey, excludedItems);
      if (s.step("4.c").holds(!excluded)
          && s.step("4.c.i").step("4.c.ii").holds(Properties.isEnumerable(ops, from, nextKey))) {
        JsValue propValue = s.step("4.c.ii.1").gives(Perform.get(ops, from, nextKey));
        s.step("4.c.ii.2");
        Perform.fill(ops, target, nextKey, propValue);
      }
    }
    s.step("5").done();
  }

  private static boolean isAmong(
      Operations ops, Steps s, PropertyKey nextKey, Collection<PropertyKey> excludedItems) {
    if (Dispatch.isDirect(ops)) {
      return excludedItems.contains(nextKey);
    }
    boolean excluded = false;
    for (PropertyKey e : excludedItems) {
      if (s.step("4.b.i").holds(ops.sameValue(e, nextKey))) {
        s.step("4.b.i.1");
        excluded = true;
      }
    }
    return excluded;
  }
}
