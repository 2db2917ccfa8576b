package dev.esops.common.operation;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.References;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.3: reading a property, and asking whether there is one. */
public final class PropertyReads {
  static final SharedClauses CLAUSES = new SharedClauses();

  private static final Clause GET =
      CLAUSES.quiet("Get", "O, P", "1  read {P} from {O}, giving {result}");

  private static final Clause GET_V =
      CLAUSES.quiet(
          "GetV",
          "V, P",
          """
      1  ~ O = take {V} as an object
      2  read {P} from it, giving {result}
      """);

  private static final Clause GET_METHOD =
      CLAUSES.shown(
          "GetMethod",
          "V, P",
          """
      1  func = read {P} from {V}
      2  if it is undefined or null: there is no such method
      3  if {func} is not a function: throw a TypeError
      4  the method is {func}
      """);

  private static final Clause HAS_PROPERTY =
      CLAUSES.quiet(
          "HasProperty", "O, P", "1  look for {P} on {O} and its prototypes, giving {result}");

  private static final Clause HAS_OWN =
      CLAUSES.quiet(
          "HasOwnProperty",
          "O, P",
          """
      1  ~ look for {P} on {O} itself
      2  if {O} has no {P} of its own: the answer is false
      3  {O} has its own {P}
      """);

  private static final Clause GET_OPTIONS =
      CLAUSES.quiet(
          "GetOptionsObject",
          "options",
          """
      1    ~ if no options are given
      1.a  use an empty object with no prototype
      2    ~ if {options} is an object
      2.a  it holds the options
      3    {options} cannot hold options, so throw a TypeError
      """);

  private PropertyReads() {}

  public static JsValue get(Operations ops, JsObject o, PropertyKey p) {
    return GET.enter(ops, o, p).step("1").returns(o.get(ops, p));
  }

  public static JsValue getV(Operations ops, JsValue v, PropertyKey p) {
    Steps s = GET_V.enter(ops, v, p);
    JsObject o = s.step("1").gives(References.ownerObject(ops, v, p.asValue()));
    return s.step("2").returns(o.get(ops, p, v));
  }

  public static JsValue getMethod(Operations ops, JsValue v, PropertyKey p) {
    Steps s = GET_METHOD.enter(ops, v, p);
    JsValue func = s.step("1").gives(Perform.getV(ops, v, p));
    if (s.step("2").holds(func.isNullish())) {
      return s.returns(JsValue.UNDEFINED);
    }
    if (s.step("3").holds(!Perform.isCallable(ops, func))) {
      throw Errors.notMethod(ops, v, p, func);
    }
    return s.step("4").returns(func);
  }

  public static boolean hasProperty(Operations ops, JsObject o, PropertyKey p) {
    return HAS_PROPERTY.enter(ops, o, p).step("1").returns(o.hasProperty(ops, p));
  }

  public static boolean hasOwnProperty(Operations ops, JsObject o, PropertyKey p) {
    Steps s = HAS_OWN.enter(ops, o, p).step("1");
    PropertyDescriptor desc = InternalMethods.attributes(ops, o, p);
    if (s.step("2").holds(desc == null)) {
      return s.returns(false);
    }
    return s.step("3").returns(true);
  }

  public static JsObject getOptionsObject(Operations ops, JsValue options) {
    Steps s = GET_OPTIONS.enter(ops, options);
    if (s.step("1").holds(options.isUndefined())) {
      return s.step("1.a").returns(new JsObject(null));
    }
    if (s.step("2").holds(options.isObject())) {
      return s.step("2.a").returns((JsObject) options);
    }
    s.step("3");
    throw Refusals.mustBe(ops, "The options", "an object", options);
  }
}
