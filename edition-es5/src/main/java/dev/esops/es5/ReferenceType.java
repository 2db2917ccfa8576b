package dev.esops.es5;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** 8.7: reading and assigning variables and properties. */
final class ReferenceType extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new ReferenceType();

  private static final Clause GET_VALUE =
      TOPIC
          .at("8.7.1")
          .declare(
              ExpressionKind.GET_VALUE,
              "V",
              """
      1    ~ if {V} is already a value
      2    ~ find what it belongs to
      3    if nothing declares the name: throw a ReferenceError
      4    ~ if it is a property
      4.a  ~ an object reads its own properties, and a primitive borrows a wrapper's
      4.b  read {V}
      5    ~ it is a variable
      5.a  read {V}
      """);

  private static final Clause PRIMITIVE_GET =
      TOPIC
          .at("8.7.1")
          .declare(
              "[[Get]] on a primitive",
              "base, P",
              """
      1  O = wrap {base} in a temporary object
      2  ~ look for {P} on it and its prototypes
      3  if there is no property {P}: the answer is undefined
      4  if {P} holds a value: the answer is {result}
      5  ~ getter = take the property's getter
      6  if it has no getter: the answer is undefined
      7  call the getter, with {base} itself as this
      """);

  private static final Clause PUT_VALUE =
      TOPIC
          .at("8.7.2")
          .declare(
              ExpressionKind.PUT_VALUE,
              "V, W",
              """
      1      if {V} is only a value: throw a ReferenceError
      2      ~ find what it belongs to
      3      if nothing declares the name
      3.a    ~ if the code is strict
      3.a.i  strict code may not create a global this way, so throw a ReferenceError
      3.b    create a global with the value {W}
      4      ~ if it is a property
      4.a    ~ an object sets its own properties, and a primitive borrows a wrapper's
      4.b    set {V} to {W}
      5      ~ it is a variable
      5.a    set {V} to {W}
      6      ~ that is all
      """);

  private static final Clause PRIMITIVE_PUT =
      TOPIC
          .at("8.7.2")
          .declare(
              "[[Put]] on a primitive",
              "base, P, W, Throw",
              """
      1    O = wrap {base} in a temporary object
      2    if {P} is read-only or has no setter
      2.a  if the code is strict: throw a TypeError
      2.b  nothing happens
      3    ~ look for {P} on the wrapper itself
      4    if the wrapper holds {P} itself
      4.a  if the code is strict: throw a TypeError
      4.b  nothing happens
      5    ~ look for {P} on its prototypes too
      6    if {P} has a setter
      6.a  ~ setter = take the setter
      6.b  call it with {W}, and with {base} itself as this
      7    the new property would vanish with the wrapper, so none is made
      7.a  if the code is strict: throw a TypeError
      8    ~ that is all
      """);

  private ReferenceType() {}

  @Override
  public JsValue getValue(Operations ops, Reference v) {
    Steps s = GET_VALUE.enter(ops, v);
    if (s.step("1").holds(v.isValue())) {
      return s.returns(v.base());
    }
    s.step("2");
    if (s.step("3").holds(v.isUnresolvable())) {
      throw Errors.undeclared(ops, v);
    }
    if (s.step("4").holds(v.isProperty())) {

      s.step("4.a").step("4.b");
      PropertyKey p = v.key();
      return s.returns(
          v.base() instanceof JsObject base
              ? Perform.get(ops, base, p)
              : getOnPrimitive(ops, v.base(), p));
    }
    return s.step("5").step("5.a").returns(v.environment().get(ops, v.identifier(), v.isStrict()));
  }

  private static JsValue getOnPrimitive(Operations ops, JsValue base, PropertyKey p) {
    Steps s = PRIMITIVE_GET.enter(ops, base, p);
    JsObject o = s.step("1").gives(ops.toObject(base));
    s.step("2");
    PropertyDescriptor desc = ops.edition().provider().getProperty(ops, o, p);
    s.step("3").holds(desc == null);
    if (desc == null) {
      return s.returns(JsValue.UNDEFINED);
    }
    if (s.step("4").holds(desc.isData())) {
      return s.returns(desc.value());
    }
    JsValue getter = s.step("5").gives(desc.getter());
    if (s.step("6").holds(getter.isUndefined())) {
      return s.returns(JsValue.UNDEFINED);
    }
    return s.step("7").returns(((JsFunction) getter).call(ops, base));
  }

  @Override
  public void putValue(Operations ops, Reference v, JsValue w) {
    Steps s = PUT_VALUE.enter(ops, v, w);
    if (s.step("1").holds(v.isValue())) {
      throw Errors.notAssignable(ops, v);
    }
    s.step("2");
    if (s.step("3").holds(v.isUnresolvable())) {
      if (s.step("3.a").holds(v.isStrict())) {
        s.step("3.a.i");
        throw Errors.undeclared(ops, v);
      }
      s.step("3.b");
      Perform.set(ops, ops.realm().globalObject(), v.key(), w, false);
    } else if (s.step("4").holds(v.isProperty())) {
      s.step("4.a").step("4.b");
      if (!(v.base() instanceof JsObject base)) {
        putOnPrimitive(ops, v, w);
      } else {
        Perform.set(ops, base, v.key(), w, v.isStrict());
      }
    } else {
      s.step("5").step("5.a");
      v.environment().set(ops, v.identifier(), w, v.isStrict());
    }
    s.step("6").done();
  }

  private static void putOnPrimitive(Operations ops, Reference v, JsValue w) {
    PropertyKey p = v.key();
    Steps s = PRIMITIVE_PUT.enter(ops, v.base(), p, w);
    s.argument(v.isStrict());
    JsObject o = s.step("1").gives(ops.toObject(v.base()));
    EditionProvider methods = ops.edition().provider();
    if (s.step("2").holds(!methods.canPut(ops, o, p))) {
      refuseIfStrict(ops, s.step("2.a"), v);
      s.step("2.b").done();
      return;
    }
    s.step("3");
    PropertyDescriptor ownDesc = methods.getOwnProperty(ops, o, p);
    if (s.step("4").holds(ownDesc != null && ownDesc.isData())) {
      refuseIfStrict(ops, s.step("4.a"), v);
      s.step("4.b").done();
      return;
    }
    s.step("5");
    PropertyDescriptor desc = methods.getProperty(ops, o, p);
    JsValue setter = desc == null ? JsValue.UNDEFINED : desc.setter();
    if (s.step("6").holds(!setter.isUndefined())) {
      s.step("6.a").gives(setter);
      s.step("6.b");
      ((JsFunction) setter).call(ops, v.base(), w);
    } else {
      refuseIfStrict(ops, s.step("7").step("7.a"), v);
    }
    s.step("8").done();
  }

  private static void refuseIfStrict(Operations ops, Steps s, Reference v) {
    if (s.holds(v.isStrict())) {
      throw Errors.refusedAssignment(ops, v);
    }
  }
}
