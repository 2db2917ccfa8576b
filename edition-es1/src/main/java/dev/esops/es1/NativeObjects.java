package dev.esops.es1;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/**
 * 8.6.2: the internal methods of a native object, which ES1 to ES3 share step for step. An object
 * that Java supplied is a host object, and answers for itself.
 */
final class NativeObjects {
  static final Topic TOPIC = GotoEdition.newTopic();

  private static final Clause GET =
      TOPIC
          .at("8.6.2.1")
          .quietly()
          .declare(
              Operation.GET,
              "[[Get]]",
              "O, P",
              """
      1  if {O} has no {P} of its own: go to step 4
      2  value = take the value of {P}
      3  ~ the answer is {value}
      4  if it has no prototype: the answer is undefined
      5  value = ask its prototype
      6  ~ the answer is {value}
      """);

  private static final Clause PUT =
      TOPIC
          .at("8.6.2.2")
          .quietly()
          .declare(
              Operation.SET,
              "[[Put]]",
              "O, P, V",
              """
      1  ~ ask whether {P} may be assigned
      2  if {P} may not be assigned: nothing happens
      3  if {O} has no {P} of its own: go to step 6
      4  change {P} to {V}
      5  ~ that is all
      6  add {P}, with the value {V}
      7  ~ that is all
      """);

  private static final String CAN_PUT =
      """
      1  if {O} has no {P} of its own: go to step 4
      2  if {P} of {O} is read-only: the answer is false
      3  {P} of {O} is not read-only
      4  if it has no prototype: the answer is true
      5  ~ its prototype can be asked
      6  ask its prototype
      7  ~ the answer is {result}
      """;

  private static final Clause HAS_PROPERTY =
      TOPIC
          .at("8.6.2.4")
          .quietly()
          .declare(
              Operation.HAS_PROPERTY,
              "[[HasProperty]]",
              "O, P",
              """
      1  if {O} has its own {P}: the answer is true
      2  if it has no prototype: the answer is false
      3  ask its prototype
      4  ~ the answer is {result}
      """);

  private static final Clause DELETE =
      TOPIC
          .at("8.6.2.5")
          .quietly()
          .declare(
              Operation.DELETE,
              "O, P",
              """
      1  if {O} has no {P} of its own: the answer is true
      2  if {P} is marked DontDelete: it stays, and the answer is false
      3  remove {P}
      4  ~ the answer is true
      """);

  private NativeObjects() {}

  static JsValue get(Operations ops, JsObject o, PropertyKey p) {
    if (isHost(ops, o, p)) {
      return o.get(ops, p);
    }
    Steps s = GET.enter(ops, o, p);
    PropertyDescriptor own = o.getOwnProperty(ops, p);
    s.step("1").holds(own == null);
    if (own != null) {
      JsValue value = s.step("2").gives(own.value());
      return s.step("3").returns(value);
    }
    JsObject prototype = o.getPrototypeOf(ops);
    s.step("4").holds(prototype == null);
    if (prototype == null) {
      return s.returns(JsValue.UNDEFINED);
    }
    JsValue value = s.step("5").gives(Perform.get(ops, prototype, p));
    return s.step("6").returns(value);
  }

  static boolean put(Operations ops, JsObject o, PropertyKey p, JsValue v) {
    if (isHost(ops, o, p)) {
      return o.set(ops, p, v);
    }
    Steps s = PUT.enter(ops, o, p, v).step("1");
    boolean canPut = ops.edition().provider().canPut(ops, o, p);
    if (s.step("2").holds(!canPut)) {
      s.matters().done();
      return false;
    }
    boolean absent = s.step("3").holds(o.getOwnProperty(p) == null);
    s.step(absent ? "6" : "4");
    // An array has more to do, and does it for itself.
    boolean stored =
        o.defineOwnProperty(
            ops, p, absent ? PropertyDescriptor.data(v) : PropertyDescriptor.EMPTY.withValue(v));
    s.step(absent ? "7" : "5").done();
    return stored;
  }

  /** Declares [[CanPut]], to which the texts give different steps. */
  static Clause declareCanPut(Place at) {
    return at.quietly().declare(Operation.CAN_PUT, "O, P", CAN_PUT);
  }

  static boolean canPut(Clause clause, Operations ops, JsObject o, PropertyKey p) {
    if (isHost(ops, o, p)) {
      return InternalMethods.acceptsWrite(ops, o, p);
    }
    Steps s = clause.enter(ops, o, p);
    PropertyDescriptor own = o.getOwnProperty(p);
    s.step("1").holds(own == null);
    if (own != null) {
      return s.step("2").holds(!own.isWritable())
          ? s.matters().returns(false)
          : s.step("3").returns(true);
    }
    JsObject prototype = o.getPrototypeOf(ops);
    s.step("4").holds(prototype == null);
    if (prototype == null) {
      return s.returns(true);
    }
    boolean answer =
        s.step("5").step("6").gives(ops.edition().provider().canPut(ops, prototype, p));
    return s.step("7").returns(answer);
  }

  static boolean hasProperty(Operations ops, JsObject o, PropertyKey p) {
    if (isHost(ops, o, p)) {
      return o.hasProperty(ops, p);
    }
    Steps s = HAS_PROPERTY.enter(ops, o, p);
    if (s.step("1").holds(o.getOwnProperty(p) != null)) {
      return s.returns(true);
    }
    JsObject prototype = o.getPrototypeOf(ops);
    s.step("2").holds(prototype == null);
    if (prototype == null) {
      return s.returns(false);
    }
    boolean answer = s.step("3").gives(Perform.hasProperty(ops, prototype, p));
    return s.step("4").returns(answer);
  }

  static boolean delete(Operations ops, JsObject o, PropertyKey p) {
    if (InternalMethods.isExotic(o)) {
      return o.delete(p);
    }
    Steps s = DELETE.enter(ops, o, p);
    PropertyDescriptor own = o.getOwnProperty(p);
    s.step("1").holds(own == null);
    if (own == null) {
      return s.returns(true);
    }
    if (s.step("2").holds(!own.isConfigurable())) {
      return s.matters().returns(false);
    }
    boolean deleted = s.step("3").gives(o.delete(p));
    return s.step("4").returns(deleted);
  }

  /** These texts know of no accessors, so an object that has one is a host's too. */
  private static boolean isHost(Operations ops, JsObject o, PropertyKey p) {
    if (!InternalMethods.isOrdinary(ops, o, p)) {
      return true;
    }
    PropertyDescriptor nearest = InternalMethods.nearest(ops, o, p);
    return nearest != null && nearest.isAccessor();
  }
}
