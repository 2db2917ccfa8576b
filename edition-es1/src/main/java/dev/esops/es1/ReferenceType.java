package dev.esops.es1;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.References;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/**
 * 8.7: reading and assigning, whose clauses the two editions number differently. In their terms a
 * variable is a property of some object in the scope chain, and an undeclared name has a null base.
 */
@SuppressWarnings("LabelledBreakTarget") // Each label is the target of a jump in the text.
final class ReferenceType {
  private final Clause getValue;
  private final Clause putValue;

  ReferenceType(Place getValueAt, Place putValueAt) {
    getValue =
        getValueAt.declare(
            ExpressionKind.GET_VALUE,
            "V",
            """
        1  ~ if {V} is already a value
        2  ~ find the object that it belongs to
        3  if nothing declares the name: reading it is an error
        4  value = read {V}
        5  ~ the answer is {value}
        """);
    putValue =
        putValueAt.declare(
            ExpressionKind.PUT_VALUE,
            "V, W",
            """
        1  if {V} is only a value: assigning to it is an error
        2  ~ find the object that it belongs to
        3  if nothing declares the name: go to step 6
        4  set {V} to {W}, unless it is read-only
        5  ~ that is all
        6  create a global with the value {W}
        7  ~ that is all
        """);
  }

  /** [[Delete]] on the base of a reference that has one. */
  static boolean delete(Operations ops, Reference v) {
    return v.isVariable()
        ? v.environment().delete(ops, v.identifier())
        : InternalMethods.delete(ops, owner(v), References.keyToDelete(ops, v), false);
  }

  JsValue getValue(Operations ops, Reference v) {
    Steps s = getValue.enter(ops, v);
    if (s.step("1").holds(v.isValue())) {
      return s.returns(v.base());
    }
    if (s.step("2").step("3").holds(v.isUnresolvable())) {
      throw Errors.undeclared(ops, v);
    }
    JsValue value = s.step("4").gives(get(ops, v));
    return s.step("5").returns(value);
  }

  void putValue(Operations ops, Reference v, JsValue w) {
    Steps s = putValue.enter(ops, v, w);
    if (s.step("1").holds(v.isValue())) {
      throw Errors.notAssignable(ops, v);
    }
    step6:
    {
      if (s.step("2").step("3").holds(v.isUnresolvable())) {
        break step6;
      }
      s.step("4");
      put(ops, v, w);
      s.step("5").done();
      return;
    }
    s.step("6");
    Perform.set(ops, ops.realm().globalObject(), v.key(), w, false);
    s.step("7").done();
  }

  private static JsValue get(Operations ops, Reference v) {
    if (v.isVariable()) {
      return v.environment().get(ops, v.identifier(), false);
    }
    return Perform.get(ops, owner(v), v.key());
  }

  private static void put(Operations ops, Reference v, JsValue w) {
    if (v.isVariable()) {
      v.environment().set(ops, v.identifier(), w, false);
    } else {
      Perform.set(ops, owner(v), v.key(), w, false);
    }
  }

  /** Property access wraps a primitive before it makes the reference. */
  private static JsObject owner(Reference property) {
    return (JsObject) property.base();
  }
}
