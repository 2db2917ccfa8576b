package dev.esops.es5;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 8.12.9: which changes to a property are allowed. */
final class PropertyDefinition {
  static final Topic TOPIC = Text.newTopic();

  private static final JsString LENGTH = JsValue.of("length");

  private static final Clause DEFINE =
      TOPIC
          .at("8.12.9")
          .quietly()
          .declare(
              Operation.DEFINE_OWN_PROPERTY,
              "O, P, Desc, Throw",
              """
      1          ~ look for {P} on {O} itself
      2          ~ see whether {O} is extensible
      3          if {P} would be new, and {O} is not extensible: refuse
      4          ~ if {P} is new
      4.a        ~ if it is not to be an accessor
      4.a.i      add {P}, to hold a value
      4.b        ~ it is to be an accessor
      4.b.i      add {P} as an accessor
      4.c        ~ the answer is true
      5          if {Desc} asks for nothing: the answer is true
      6          if {P} is as {Desc} already: the answer is true
      7          ~ if {P} is not configurable
      7.a        if it is to become configurable: refuse
      7.b        if enumerable is to change: refuse
      8          ~ if no value, writable, get or set is given: nothing more needs checking
      9          ~ if it is to change between a value and an accessor
      9.a        if {P} is not configurable: refuse
      9.b        ~ if it holds a value
      9.b.i      make {P} an accessor
      9.c        ~ it is an accessor
      9.c.i      make {P} hold a value
      10         ~ if it holds a value, and still will
      10.a       ~ if it is not configurable
      10.a.i     if it is to become writable: refuse
      10.a.ii    ~ if it is read-only
      10.a.ii.1  if its value is to change: refuse
      10.b       ~ it is configurable, so anything may change
      11         ~ it is an accessor, and stays one
      11.a       ~ if it is not configurable
      11.a.i     if its setter is to change: refuse
      11.a.ii    if its getter is to change: refuse
      12         change {P} by {Desc}
      13         ~ the answer is true
      """);

  private PropertyDefinition() {}

  static boolean define(
      Operations ops, JsObject o, PropertyKey p, PropertyDescriptor desc, boolean throwing) {
    // An array converts a new length before these steps, and a host object has steps of its own.
    if (InternalMethods.isExotic(o)
        || (o.className().equals("Array") && p.asValue().equals(LENGTH))) {
      return o.defineOwnProperty(ops, p, desc) || reject(ops, o, p, throwing);
    }
    Steps s = DEFINE.enter(ops, o, p, desc);
    s.argument(throwing);
    if (isDefined(ops, s, o, p, desc)) {
      return s.returns(true);
    }
    return s.matters().returns(reject(ops, o, p, throwing));
  }

  private static boolean isDefined(
      Operations ops, Steps s, JsObject o, PropertyKey p, PropertyDescriptor desc) {
    s.step("1");
    PropertyDescriptor current = InternalMethods.getOwnProperty(ops, o, p);
    if (s.step("2").step("3").holds(current == null && !o.isExtensible())) {
      return false;
    }
    s.step("4").holds(current == null);
    if (current == null) {
      if (s.step("4.a").holds(!desc.isAccessor())) {
        s.step("4.a.i");
      } else {
        s.step("4.b").step("4.b.i");
      }
      return o.defineOwnProperty(ops, p, desc) && s.step("4.c").gives(true);
    }
    boolean generic = !desc.isData() && !desc.isAccessor();
    if (s.step("5").holds(generic && !desc.hasEnumerable() && !desc.hasConfigurable())
        || s.step("6").holds(changesNothing(ops, current, desc))) {
      return true;
    }
    if (s.step("7").holds(!current.isConfigurable())
        && (s.step("7.a").holds(desc.isConfigurable())
            || s.step("7.b")
                .holds(desc.hasEnumerable() && desc.isEnumerable() != current.isEnumerable()))) {
      return false;
    }
    if (!s.step("8").holds(generic) && !allowsContents(ops, s, current, desc)) {
      return false;
    }
    s.step("12");
    return o.defineOwnProperty(ops, p, desc) && s.step("13").gives(true);
  }

  /** Steps 9 to 11. */
  private static boolean allowsContents(
      Operations ops, Steps s, PropertyDescriptor current, PropertyDescriptor desc) {
    boolean fixed = !current.isConfigurable();
    if (s.step("9").holds(current.isData() != desc.isData())) {
      if (s.step("9.a").holds(fixed)) {
        return false;
      }
      if (s.step("9.b").holds(current.isData())) {
        s.step("9.b.i");
      } else {
        s.step("9.c").step("9.c.i");
      }
      return true;
    }
    if (s.step("10").holds(current.isData())) {
      if (!s.step("10.a").holds(fixed)) {
        return s.step("10.b").gives(true);
      }
      return !s.step("10.a.i").holds(!current.isWritable() && desc.isWritable())
          && !(s.step("10.a.ii").holds(!current.isWritable())
              && s.step("10.a.ii.1")
                  .holds(desc.hasValue() && !ops.sameValue(desc.value(), current.value())));
    }
    return !(s.step("11").step("11.a").holds(fixed)
        && (s.step("11.a.i")
                .holds(desc.hasSetter() && !ops.sameValue(desc.setter(), current.setter()))
            || s.step("11.a.ii")
                .holds(desc.hasGetter() && !ops.sameValue(desc.getter(), current.getter()))));
  }

  private static boolean changesNothing(
      Operations ops, PropertyDescriptor current, PropertyDescriptor desc) {
    return !(current.isData() ? desc.isAccessor() : desc.isData())
        && (!desc.hasWritable() || desc.isWritable() == current.isWritable())
        && (!desc.hasEnumerable() || desc.isEnumerable() == current.isEnumerable())
        && (!desc.hasConfigurable() || desc.isConfigurable() == current.isConfigurable())
        && (!desc.hasValue() || ops.sameValue(desc.value(), current.value()))
        && (!desc.hasGetter() || ops.sameValue(desc.getter(), current.getter()))
        && (!desc.hasSetter() || ops.sameValue(desc.setter(), current.setter()));
  }

  private static boolean reject(Operations ops, JsObject o, PropertyKey p, boolean throwing) {
    if (throwing) {
      throw Errors.refusedDefinition(ops, o, p);
    }
    return false;
  }
}
