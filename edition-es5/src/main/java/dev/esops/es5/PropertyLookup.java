package dev.esops.es5;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import org.jspecify.annotations.Nullable;

/**
 * 8.12.1 to 8.12.4, and 8.12.6: finding a property of a native object. An object that Java supplied
 * is a host object, and answers for itself.
 */
final class PropertyLookup {
  static final Topic TOPIC = Text.newTopic();

  private static final Clause GET_OWN_PROPERTY =
      TOPIC
          .at("8.12.1")
          .quietly()
          .declare(
              Operation.GET_OWN_PROPERTY,
              "O, P",
              """
      1    if {O} has no {P} of its own: the answer is undefined
      2    ~ start a descriptor
      3    ~ take the property
      4    ~ if it holds a value
      4.a  ~ copy the value
      4.b  ~ copy whether it is writable
      5    ~ it is an accessor
      5.a  ~ copy the getter
      5.b  ~ copy the setter
      6    ~ copy whether it is enumerable
      7    ~ copy whether it is configurable
      8    the descriptor is {result}
      """);

  private static final Clause GET_PROPERTY =
      TOPIC
          .at("8.12.2")
          .quietly()
          .declare(
              Operation.GET_PROPERTY,
              "O, P",
              """
      1  ~ look for {P} on {O} itself
      2  if {O} has its own {P}: that is the property
      3  ~ proto = take its prototype
      4  if it has no prototype: there is no such property
      5  ask {proto}
      """);

  private static final Clause GET =
      TOPIC
          .at("8.12.3")
          .quietly()
          .declare(
              Operation.GET,
              "[[Get]]",
              "O, P",
              """
      1  ~ look for {P} on {O} and its prototypes
      2  if there is no property {P}: the answer is undefined
      3  if {P} holds a value: the answer is {result}
      4  ~ getter = take the property's getter
      5  if it has no getter: the answer is undefined
      6  call the getter, with {O} as this
      """);

  private static final Clause CAN_PUT =
      TOPIC
          .at("8.12.4")
          .quietly()
          .declare(
              Operation.CAN_PUT,
              "O, P",
              """
      1       ~ look for {P} on {O} itself
      2       ~ if it is there
      2.a     ~ if it is an accessor
      2.a.i   if {P} has no setter: the answer is false
      2.a.ii  {P} has a setter
      2.b     see whether {P} of {O} is writable, giving {result}
      3       ~ proto = take its prototype
      4       if it has no prototype: see whether {O} is extensible, giving {result}
      5       ~ look for {P} on the prototypes
      6       if {P} would be a new property: see whether {O} is extensible, giving {result}
      7       ~ if it inherits an accessor
      7.a     if the inherited {P} has no setter: the answer is false
      7.b     the inherited {P} has a setter
      8       ~ it inherits a value
      8.a     if {O} is not extensible: the answer is false
      8.b     see whether the inherited {P} is writable, giving {result}
      """);

  private static final Clause HAS_PROPERTY =
      TOPIC
          .at("8.12.6")
          .quietly()
          .declare(
              Operation.HAS_PROPERTY,
              "[[HasProperty]]",
              "O, P",
              """
      1  ~ look for {P} on {O} and its prototypes
      2  if there is no property {P}: the answer is false
      3  {O} has or inherits {P}
      """);

  private PropertyLookup() {}

  static @Nullable PropertyDescriptor getOwnProperty(Operations ops, JsObject o, PropertyKey p) {
    Steps s = GET_OWN_PROPERTY.enter(ops, o, p);
    PropertyDescriptor x = o.getOwnProperty(ops, p);
    s.step("1").holds(x == null);
    if (x == null) {
      return ending(s, null);
    }
    if (s.step("2").step("3").step("4").holds(x.isData())) {
      s.step("4.a").step("4.b");
    } else {
      s.step("5").step("5.a").step("5.b");
    }
    return s.step("6").step("7").step("8").returns(x);
  }

  static @Nullable PropertyDescriptor getProperty(Operations ops, JsObject o, PropertyKey p) {
    if (!InternalMethods.isOrdinary(ops, o, p)) {
      return InternalMethods.nearest(ops, o, p);
    }
    Steps s = GET_PROPERTY.enter(ops, o, p).step("1");
    PropertyDescriptor prop = InternalMethods.getOwnProperty(ops, o, p);
    if (s.step("2").holds(prop != null)) {
      return ending(s, prop);
    }
    JsObject proto = prototypeOf(ops, s, o);
    if (proto == null) {
      return ending(s, null);
    }
    s.step("5");
    return ending(s, ops.edition().provider().getProperty(ops, proto, p));
  }

  static JsValue get(Operations ops, JsObject o, PropertyKey p) {
    if (!InternalMethods.isOrdinary(ops, o, p)) {
      return o.get(ops, p);
    }
    Steps s = GET.enter(ops, o, p).step("1");
    PropertyDescriptor desc = ops.edition().provider().getProperty(ops, o, p);
    s.step("2").holds(desc == null);
    if (desc == null) {
      return s.returns(JsValue.UNDEFINED);
    }
    if (s.step("3").holds(desc.isData())) {
      return s.returns(desc.value());
    }
    JsValue getter = s.step("4").gives(desc.getter());
    if (s.step("5").holds(getter.isUndefined())) {
      return s.returns(JsValue.UNDEFINED);
    }
    return s.step("6").returns(((JsFunction) getter).call(ops, o));
  }

  static boolean canPut(Operations ops, JsObject o, PropertyKey p) {
    if (!InternalMethods.isOrdinary(ops, o, p)) {
      return InternalMethods.acceptsWrite(ops, o, p);
    }
    Steps s = CAN_PUT.enter(ops, o, p);
    boolean can = decideCanPut(ops, s, o, p);
    return (can ? s : s.matters()).returns(can);
  }

  private static boolean decideCanPut(Operations ops, Steps s, JsObject o, PropertyKey p) {
    s.step("1");
    PropertyDescriptor desc = InternalMethods.getOwnProperty(ops, o, p);
    s.step("2").holds(desc != null);
    if (desc != null) {
      return s.step("2.a").holds(desc.isAccessor())
          ? !s.step("2.a.i").holds(desc.setter().isUndefined()) && s.step("2.a.ii").gives(true)
          : s.step("2.b").gives(desc.isWritable());
    }
    JsObject proto = prototypeOf(ops, s, o);
    if (proto == null) {
      return o.isExtensible();
    }
    s.step("5");
    PropertyDescriptor inherited = ops.edition().provider().getProperty(ops, proto, p);
    s.step("6").holds(inherited == null);
    if (inherited == null) {
      return o.isExtensible();
    }
    if (s.step("7").holds(inherited.isAccessor())) {
      return !s.step("7.a").holds(inherited.setter().isUndefined()) && s.step("7.b").gives(true);
    }
    return !s.step("8").step("8.a").holds(!o.isExtensible())
        && s.step("8.b").gives(inherited.isWritable());
  }

  static boolean hasProperty(Operations ops, JsObject o, PropertyKey p) {
    if (!InternalMethods.isOrdinary(ops, o, p)) {
      return o.hasProperty(ops, p);
    }
    Steps s = HAS_PROPERTY.enter(ops, o, p).step("1");
    PropertyDescriptor desc = ops.edition().provider().getProperty(ops, o, p);
    if (s.step("2").holds(desc == null)) {
      return s.returns(false);
    }
    return s.step("3").returns(true);
  }

  /** Steps 3 and 4 of [[GetProperty]] and of [[CanPut]]. */
  private static @Nullable JsObject prototypeOf(Operations ops, Steps s, JsObject o) {
    JsObject proto = o.getPrototypeOf(ops);
    s.step("3").gives(proto != null ? proto : JsValue.NULL);
    s.step("4").holds(proto == null);
    return proto;
  }

  private static @Nullable PropertyDescriptor ending(Steps s, @Nullable PropertyDescriptor found) {
    s.returns(found != null ? found : JsValue.UNDEFINED);
    return found;
  }
}
