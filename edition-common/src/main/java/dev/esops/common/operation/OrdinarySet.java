package dev.esops.common.operation;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Perform;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import org.jspecify.annotations.Nullable;

/** 10.1.9: the [[Set]] of an ordinary object, whose steps say why a write was refused. */
public final class OrdinarySet {
  static final SharedClauses CLAUSES = new SharedClauses();

  private static final PropertyDescriptor ASSIGNABLE = PropertyDescriptor.data(JsValue.UNDEFINED);

  private static final Clause SET =
      CLAUSES.quiet(
          "OrdinarySet",
          "O, P, V, Receiver",
          """
      1  ~ look for {P} on {O} itself
      2  go on with what was found
      """);

  private static final Clause WITH_DESCRIPTOR =
      CLAUSES.quiet(
          "OrdinarySetWithOwnDescriptor",
          "O, P, V, Receiver, ownDesc",
          """
      1        ~ if {O} has no {P} of its own
      1.a      ~ parent = take its prototype
      1.b      ~ if it has one
      1.b.i    {O} has no {P} of its own, so ask its prototype
      1.c      ~ the chain of prototypes has ended
      1.c.i    ~ nothing on it stands in the way
      2        ~ if the property is one that holds a value
      2.a      if {P} of {O} is read-only: the write is refused
      2.b      if {Receiver} is a primitive: it cannot keep a property, and the write is refused
      2.c      ~ look for {P} on {Receiver} itself
      2.d      ~ if it is there
      2.d.i    if {P} of {Receiver} is an accessor: the write is refused
      2.d.ii   if {P} of {Receiver} is read-only: the write is refused
      2.d.iii  ~ only the value is to change
      2.d.iv   change {P} of {Receiver} to {V}
      2.e      ~ the property would be a new one
      2.e.i    ~ {Receiver} does not have it
      2.e.ii   try to add {P} to {Receiver}
      3        ~ the property is an accessor
      4        ~ setter = take its setter
      5        if {P} has no setter: the write is refused
      6        call the setter with {V}
      7        ~ the write has succeeded
      """);

  private OrdinarySet() {}

  public static boolean set(
      Operations ops, JsObject o, PropertyKey p, JsValue v, JsValue receiver) {
    Steps s = SET.enter(ops, o, p, v);
    s.argument(receiver);
    s.step("1");
    PropertyDescriptor ownDesc = o.getOwnProperty(ops, p);
    return s.step("2").returns(withOwnDescriptor(ops, o, p, v, receiver, ownDesc));
  }

  private static boolean withOwnDescriptor(
      Operations ops,
      JsObject o,
      PropertyKey p,
      JsValue v,
      JsValue receiver,
      @Nullable PropertyDescriptor own) {
    Steps s = WITH_DESCRIPTOR.enter(ops, o, p, v);
    s.argument(receiver);
    s.argument(own != null ? own : JsValue.UNDEFINED);
    if (s.step("1").holds(own == null)) {
      JsObject parent = o.getPrototypeOf(ops);
      s.step("1.a").gives(parent != null ? parent : JsValue.NULL);
      s.step("1.b").holds(parent != null);
      if (parent != null) {
        return s.step("1.b.i").returns(set(ops, parent, p, v, receiver));
      }
      s.step("1.c").step("1.c.i");
    }
    PropertyDescriptor ownDesc = own != null ? own : ASSIGNABLE;
    if (s.step("2").holds(ownDesc.isData())) {
      if (s.step("2.a").holds(!ownDesc.isWritable()) || s.step("2.b").holds(!receiver.isObject())) {
        return s.matters().returns(false);
      }
      JsObject target = (JsObject) receiver;
      PropertyDescriptor existing = target.getOwnProperty(ops, p);
      s.step("2.c").step("2.d").holds(existing != null);
      if (existing == null) {
        return s.step("2.e")
            .step("2.e.i")
            .step("2.e.ii")
            .returns(Perform.createDataProperty(ops, target, p, v));
      }
      if (s.step("2.d.i").holds(existing.isAccessor())
          || s.step("2.d.ii").holds(!existing.isWritable())) {
        return s.matters().returns(false);
      }
      PropertyDescriptor valueDesc = PropertyDescriptor.EMPTY.withValue(v);
      return s.step("2.d.iii").step("2.d.iv").returns(target.defineOwnProperty(ops, p, valueDesc));
    }
    JsValue setter = s.step("3").step("4").gives(ownDesc.setter());
    if (s.step("5").holds(setter.isUndefined())) {
      return s.matters().returns(false);
    }
    s.step("6");
    Perform.call(ops, setter, receiver, v);
    return s.step("7").returns(true);
  }
}
