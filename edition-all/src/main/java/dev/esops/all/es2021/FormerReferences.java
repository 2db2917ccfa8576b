package dev.esops.all.es2021;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.all.Texts;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** 6.2.4 of ES2020: reading and assigning variables and properties. */
final class FormerReferences {
  static final Topic TOPIC = Texts.newTopic(11);

  private static final Clause GET_VALUE =
      TOPIC
          .at("6.2.4.8", "getvalue")
          .declare(
              ExpressionKind.GET_VALUE,
              "V",
              """
      1       ~ evaluating it did not throw
      2       ~ if {V} is already a value
      3       ~ find what it belongs to
      4       if nothing declares the name: throw a ReferenceError
      5       ~ if it is a property
      5.a     ~ if its owner is a primitive
      5.a.i   ~ the owner is neither undefined nor null
      5.a.ii  base = wrap the primitive in a temporary object
      5.b     read {V}
      6       ~ it is a variable
      6.a     ~ it belongs to a scope
      6.b     read {V}
      """);

  private static final Clause PUT_VALUE =
      TOPIC
          .at("6.2.4.9", "putvalue")
          .declare(
              ExpressionKind.PUT_VALUE,
              "V, W",
              """
      1       ~ evaluating the target did not throw
      2       ~ evaluating the value did not throw
      3       if {V} is only a value: throw a ReferenceError
      4       ~ find what it belongs to
      5       if nothing declares the name
      5.a     ~ if the code is strict
      5.a.i   strict code may not create a global this way, so throw a ReferenceError
      5.b     ~ take the global object
      5.c     create a global with the value {W}
      6       ~ if it is a property
      6.a     ~ if its owner is a primitive
      6.a.i   ~ the owner is neither undefined nor null
      6.a.ii  base = wrap the primitive in a temporary object
      6.b     succeeded = try to set {V} to {W}
      6.c     if that was refused and the code is strict: throw a TypeError
      6.d     ~ that is all
      7       ~ it is a variable
      7.a     ~ it belongs to a scope
      7.b     set {V} to {W}
      """);

  private FormerReferences() {}

  static JsValue getValue(Operations ops, Reference v) {
    Steps s = GET_VALUE.enter(ops, v).step("1");
    if (s.step("2").holds(v.isValue())) {
      return s.returns(v.base());
    }
    if (s.step("3").step("4").holds(v.isUnresolvable())) {
      throw Errors.undeclared(ops, v);
    }
    if (s.step("5").holds(v.isProperty())) {
      JsValue base = v.base();
      if (s.step("5.a").holds(!base.isObject())) {
        base = s.step("5.a.i").step("5.a.ii").gives(ops.toObject(base));
      }
      return s.step("5.b").returns(((JsObject) base).get(ops, v.key(), v.thisValue()));
    }
    s.step("6").step("6.a");
    return s.step("6.b").returns(v.environment().get(ops, v.identifier(), v.isStrict()));
  }

  static void putValue(Operations ops, Reference v, JsValue w) {
    Steps s = PUT_VALUE.enter(ops, v, w).step("1").step("2");
    if (s.step("3").holds(v.isValue())) {
      throw Errors.notAssignable(ops, v);
    }
    if (s.step("4").step("5").holds(v.isUnresolvable())) {
      if (s.step("5.a").holds(v.isStrict())) {
        s.step("5.a.i");
        throw Errors.undeclared(ops, v);
      }
      s.step("5.b").step("5.c");
      ops.realm().globalObject().set(ops, v.key(), w);
    } else if (s.step("6").holds(v.isProperty())) {
      JsValue base = v.base();
      if (s.step("6.a").holds(!base.isObject())) {
        base = s.step("6.a.i").step("6.a.ii").gives(ops.toObject(base));
      }
      boolean succeeded =
          s.step("6.b").gives(((JsObject) base).set(ops, v.key(), w, v.thisValue()));
      if (s.step("6.c").holds(!succeeded && v.isStrict())) {
        throw Errors.refusedAssignment(ops, v);
      }
      s.step("6.d");
    } else {
      s.step("7").step("7.a").step("7.b");
      v.environment().set(ops, v.identifier(), w, v.isStrict());
    }
    s.done();
  }
}
