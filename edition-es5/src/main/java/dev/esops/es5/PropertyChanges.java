package dev.esops.es5;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.Budget;
import dev.esops.spi.EditionProvider;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import org.jspecify.annotations.Nullable;

/** 8.12.5, 8.12.7 and 8.10.4: assigning and deleting a property, and describing one to a script. */
final class PropertyChanges {
  static final Topic TOPIC = Text.newTopic();

  private static final Clause FROM_DESCRIPTOR =
      TOPIC
          .at("8.10.4")
          .quietly()
          .declare(
              Operation.FROM_PROPERTY_DESCRIPTOR,
              "Desc",
              """
      1    if there is no property: the answer is undefined
      2    ~ make an object
      3    ~ if the property holds a value
      3.a  ~ copy the value
      3.b  ~ copy writable
      4    ~ it is an accessor
      4.a  ~ copy get
      4.b  ~ copy set
      5    ~ copy enumerable
      6    ~ copy configurable
      7    the object is {result}
      """);

  private static final Clause PUT =
      TOPIC
          .at("8.12.5")
          .quietly()
          .declare(
              Operation.SET,
              "[[Put]]",
              "O, P, V, Throw",
              """
      1    if {P} of {O} may not be assigned
      1.a  if a refusal is to be an error: throw a TypeError
      1.b  nothing happens
      2    ~ look for {P} on {O} itself
      3    ~ if it is there, and holds a value
      3.a  ~ only the value is to change
      3.b  change {P} to {V}
      3.c  ~ that is all
      4    ~ look for {P} on its prototypes too
      5    ~ if it is an accessor
      5.a  ~ setter = take the setter
      5.b  call the setter with {V}
      6    ~ the property will be a new one
      6.a  ~ describe it as writable, enumerable and configurable
      6.b  add {P}, with the value {V}
      7    ~ that is all
      """);

  private static final Clause DELETE =
      TOPIC
          .at("8.12.7")
          .quietly()
          .declare(
              Operation.DELETE,
              "O, P, Throw",
              """
      1    ~ look for {P} on {O} itself
      2    if {O} has no {P} of its own: the answer is true
      3    ~ if it is configurable
      3.a  remove {P}
      3.b  ~ the answer is true
      4    if {P} is not configurable, and a refusal is to be an error: throw a TypeError
      5    {P} is not configurable, so it stays
      """);

  private PropertyChanges() {}

  static JsValue fromPropertyDescriptor(Operations ops, @Nullable PropertyDescriptor desc) {
    Steps s = FROM_DESCRIPTOR.enter(ops, desc != null ? desc : JsValue.UNDEFINED);
    s.step("1").holds(desc == null);
    if (desc == null) {
      return s.returns(JsValue.UNDEFINED);
    }
    JsObject obj = ops.realm().newObject();
    ops.budget().allocate(Budget.OBJECT_BYTES, obj);
    if (s.step("2").step("3").holds(desc.isData())) {
      s.step("3.a");
      copy(ops, obj, "value", desc.value());
      s.step("3.b");
      copy(ops, obj, "writable", JsValue.of(desc.isWritable()));
    } else {
      s.step("4").step("4.a");
      copy(ops, obj, "get", desc.getter());
      s.step("4.b");
      copy(ops, obj, "set", desc.setter());
    }
    s.step("5");
    copy(ops, obj, "enumerable", JsValue.of(desc.isEnumerable()));
    s.step("6");
    copy(ops, obj, "configurable", JsValue.of(desc.isConfigurable()));
    return s.step("7").returns(obj);
  }

  static boolean put(Operations ops, JsObject o, PropertyKey p, JsValue v, boolean throwing) {
    boolean stored =
        InternalMethods.isOrdinary(ops, o, p)
            ? putOnNative(ops, o, p, v, throwing)
            : o.set(ops, p, v);
    if (!stored && throwing) {
      throw Errors.refusedAssignment(ops, o, p);
    }
    return stored;
  }

  /** Only an array refuses after [[CanPut]] has agreed, and the caller reports that as a write. */
  private static boolean putOnNative(
      Operations ops, JsObject o, PropertyKey p, JsValue v, boolean throwing) {
    Steps s = PUT.enter(ops, o, p, v);
    s.argument(throwing);
    EditionProvider methods = ops.edition().provider();
    if (s.step("1").holds(!methods.canPut(ops, o, p))) {
      if (s.matters().step("1.a").holds(throwing)) {
        throw Errors.refusedAssignment(ops, o, p);
      }
      s.step("1.b").done();
      return false;
    }
    s.step("2");
    PropertyDescriptor ownDesc = InternalMethods.getOwnProperty(ops, o, p);
    if (s.step("3").holds(ownDesc != null && ownDesc.isData())) {
      s.step("3.a").step("3.b");
      boolean stored =
          methods.defineOwnProperty(ops, o, p, PropertyDescriptor.EMPTY.withValue(v), false);
      s.step("3.c").done();
      return stored;
    }
    s.step("4");
    PropertyDescriptor desc = methods.getProperty(ops, o, p);
    JsValue setter = desc != null ? desc.setter() : JsValue.UNDEFINED;
    boolean stored = true;
    if (s.step("5").holds(setter instanceof JsFunction)) {
      s.step("5.a").gives(setter);
      s.step("5.b");
      ((JsFunction) setter).call(ops, o, v);
    } else {
      s.step("6").step("6.a").step("6.b");
      stored = methods.defineOwnProperty(ops, o, p, PropertyDescriptor.data(v), false);
    }
    s.step("7").done();
    return stored;
  }

  static boolean delete(Operations ops, JsObject o, PropertyKey p, boolean throwing) {
    Steps s = DELETE.enter(ops, o, p, throwing).step("1");
    PropertyDescriptor desc = InternalMethods.attributes(ops, o, p);
    s.step("2").holds(desc == null);
    if (desc == null) {
      return s.returns(true);
    }
    // A host object may keep a property that it says is configurable.
    if (s.step("3").holds(desc.isConfigurable()) && s.step("3.a").gives(o.delete(p))) {
      return s.step("3.b").returns(true);
    }
    if (s.matters().step("4").holds(throwing)) {
      throw Errors.refusedDeletion(ops, o, p);
    }
    return s.step("5").returns(false);
  }

  private static void copy(Operations ops, JsObject obj, String field, JsValue value) {
    InternalMethods.define(ops, obj, JsValue.of(field), PropertyDescriptor.data(value), false);
  }
}
