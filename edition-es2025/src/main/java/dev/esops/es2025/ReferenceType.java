package dev.esops.es2025;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.PrivateName;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/**
 * 6.2.5: reading and assigning variables and properties. A property's name is converted here, at
 * its first use, and only once.
 */
final class ReferenceType extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new ReferenceType();

  private static final Clause GET_VALUE =
      TOPIC
          .at("6.2.5.5", "getvalue")
          .declare(
              ExpressionKind.GET_VALUE,
              "V",
              """
      1      ~ if {V} is already a value
      2      if nothing declares the name: throw a ReferenceError
      3      ~ if it is a property
      3.a    ~ baseObj = take its owner as an object
      3.b    ~ if its name is a private name of a class
      3.b.i  read {V}
      3.c    ~ if its name is not yet a string or symbol
      3.c.i  key = turn its name into a property key
      3.d    read {V}
      4      ~ it is a variable
      4.a    ~ find what it belongs to
      4.b    ~ that is a scope
      4.c    read {V}
      """);

  private static final Clause PUT_VALUE =
      TOPIC
          .at("6.2.5.6", "putvalue")
          .declare(
              ExpressionKind.PUT_VALUE,
              "V, W",
              """
      1      if {V} is only a value: throw a ReferenceError
      2      if nothing declares the name
      2.a    if the code is strict: throw a ReferenceError
      2.b    ~ take the global object
      2.c    create a global with the value {W}
      2.d    ~ that is all
      3      ~ if it is a property
      3.a    ~ baseObj = take its owner as an object
      3.b    ~ if its name is a private name of a class
      3.b.i  set {V} to {W}
      3.c    ~ if its name is not yet a string or symbol
      3.c.i  key = only now turn its name into a property key
      3.d    succeeded = try to set {V} to {W}
      3.e    if that was refused and the code is strict: throw a TypeError
      3.f    ~ that is all
      4      ~ it is a variable
      4.a    ~ find what it belongs to
      4.b    ~ that is a scope
      4.c    set {V} to {W}
      """);

  private ReferenceType() {}

  @Override
  public JsValue getValue(Operations ops, Reference v) {
    Steps s = GET_VALUE.enter(ops, v);
    if (s.step("1").holds(v.isValue())) {
      return s.returns(v.base());
    }
    if (s.step("2").holds(v.isUnresolvable())) {
      throw Errors.undeclared(ops, v);
    }
    if (s.step("3").holds(v.isProperty())) {

      JsObject baseObj = s.step("3.a").gives(References.ownerObject(ops, v.base(), v.name()));
      if (s.step("3.b").holds(v.isPrivate())) {
        return s.step("3.b.i").returns(((PrivateName) v.name()).getFrom(ops, baseObj));
      }
      settleName(ops, s, v, "3.c", "3.c.i");
      return s.step("3.d").returns(baseObj.get(ops, v.key(), v.thisValue()));
    }
    s.step("4").step("4.a").step("4.b");
    return s.step("4.c").returns(v.environment().get(ops, v.identifier(), v.isStrict()));
  }

  @Override
  public void putValue(Operations ops, Reference v, JsValue w) {
    Steps s = PUT_VALUE.enter(ops, v, w);
    if (s.step("1").holds(v.isValue())) {
      throw Errors.notAssignable(ops, v);
    }
    if (s.step("2").holds(v.isUnresolvable())) {
      if (s.step("2.a").holds(v.isStrict())) {
        throw Errors.undeclared(ops, v);
      }
      s.step("2.b").step("2.c");
      Perform.set(ops, ops.realm().globalObject(), v.key(), w, false);
      s.step("2.d");
    } else if (s.step("3").holds(v.isProperty())) {
      JsObject baseObj = s.step("3.a").gives(References.ownerObject(ops, v.base(), v.name()));
      if (s.step("3.b").holds(v.isPrivate())) {
        s.step("3.b.i");
        ((PrivateName) v.name()).setOn(ops, baseObj, w);
        s.done();
        return;
      }
      settleName(ops, s, v, "3.c", "3.c.i");
      boolean succeeded =
          s.step("3.d").gives(InternalMethods.set(ops, baseObj, v.key(), w, v.thisValue()));
      if (s.step("3.e").holds(!succeeded && v.isStrict())) {
        throw Errors.refusedAssignment(ops, v);
      }
      s.step("3.f");
    } else {
      s.step("4").step("4.a").step("4.b").step("4.c");
      v.environment().set(ops, v.identifier(), w, v.isStrict());
    }
    s.done();
  }

  /** The test, and the step beneath it, that turn a property's name into its key for good. */
  static void settleName(
      Operations ops, Steps s, Reference v, String testStep, String convertStep) {
    JsValue name = v.name();
    if (s.step(testStep).holds(!(name instanceof PropertyKey))) {
      v.resolveName(s.step(convertStep).gives(ops.toPropertyKey(name)));
    }
  }
}
