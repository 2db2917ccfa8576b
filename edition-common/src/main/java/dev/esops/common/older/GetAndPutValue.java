package dev.esops.common.older;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.Place;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** Reading and assigning variables and properties, from ES2015 to ES2020. */
public final class GetAndPutValue extends Algorithms {
  private static final String GET_VALUE =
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
      6.a     read {V}
      """;

  private static final String PUT_VALUE =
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
      7.a     set {V} to {W}
      """;

  private final Clause getValue;
  private final Clause putValue;

  /** Declares the two at their places. */
  public GetAndPutValue(Place getValueAt, Place putValueAt) {
    getValue = getValueAt.declare(ExpressionKind.GET_VALUE, "V", GET_VALUE);
    putValue = putValueAt.declare(ExpressionKind.PUT_VALUE, "V, W", PUT_VALUE);
  }

  @Override
  public JsValue getValue(Operations ops, Reference v) {
    Steps s = getValue.enter(ops, v).step("1");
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
    return s.step("6").step("6.a").returns(v.environment().get(ops, v.identifier(), v.isStrict()));
  }

  @Override
  public void putValue(Operations ops, Reference v, JsValue w) {
    Steps s = putValue.enter(ops, v, w).step("1").step("2");
    if (s.step("3").holds(v.isValue())) {
      throw Errors.notAssignable(ops, v);
    }
    if (s.step("4").step("5").holds(v.isUnresolvable())) {
      if (s.step("5.a").holds(v.isStrict())) {
        s.step("5.a.i");
        throw Errors.undeclared(ops, v);
      }
      s.step("5.b");
      JsObject globalObj = ops.realm().globalObject();
      s.step("5.c");
      Perform.set(ops, globalObj, v.key(), w, false);
    } else if (s.step("6").holds(v.isProperty())) {
      JsValue base = v.base();
      if (s.step("6.a").holds(!base.isObject())) {
        base = s.step("6.a.i").step("6.a.ii").gives(ops.toObject(base));
      }
      boolean succeeded =
          s.step("6.b").gives(InternalMethods.set(ops, (JsObject) base, v.key(), w, v.thisValue()));
      if (s.step("6.c").holds(!succeeded && v.isStrict())) {
        throw Errors.refusedAssignment(ops, v);
      }
      s.step("6.d");
    } else {
      s.step("7").step("7.a");
      v.environment().set(ops, v.identifier(), w, v.isStrict());
    }
    s.done();
  }
}
