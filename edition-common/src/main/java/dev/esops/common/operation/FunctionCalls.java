package dev.esops.common.operation;

import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.Perform;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.3: calling and constructing, and finding the constructor to use. */
public final class FunctionCalls {
  static final SharedClauses CLAUSES = new SharedClauses();

  private static final JsString CONSTRUCTOR = JsValue.of("constructor");

  private static final Clause CALL =
      CLAUSES.quiet(
          "Call",
          "F, V, argumentsList",
          """
      1  ~ the arguments are {argumentsList}
      2  if {F} is not a function: throw a TypeError
      3  call {F}, with {V} as this
      """);

  private static final Clause CONSTRUCT =
      CLAUSES.quiet(
          "Construct",
          "F, argumentsList, newTarget",
          """
      1  ~ new.target is {newTarget}
      2  ~ the arguments are {argumentsList}
      3  have {F} construct an object
      """);

  private static final Clause INVOKE =
      CLAUSES.quiet(
          "Invoke",
          "V, P, argumentsList",
          """
      1  ~ the arguments are {argumentsList}
      2  ~ func = read {P} from {V}
      3  call it, with {V} as this
      """);

  private static final Clause SPECIES =
      CLAUSES.quiet(
          "SpeciesConstructor",
          "O, defaultConstructor",
          """
      1  C = read the constructor property of {O}
      2  if it is undefined: use {defaultConstructor}
      3  if {C} is not an object: throw a TypeError
      4  S = read Symbol.species from {C}
      5  if it is undefined or null: use {defaultConstructor}
      6  if {S} is a constructor: use it
      7  {S} is no constructor, so throw a TypeError
      """);

  private FunctionCalls() {}

  public static JsValue call(Operations ops, JsValue f, JsValue v, JsValue[] argumentsList) {
    Steps s = CALL.enter(ops, f, v, argumentsList);
    if (s.step("1").step("2").holds(!Perform.isCallable(ops, f))) {
      throw Refusals.of(ops, Printing.brief(f) + " is not a function");
    }
    return s.step("3").returns(((JsFunction) f).call(ops, v, argumentsList));
  }

  public static JsObject construct(
      Operations ops, JsFunction f, JsValue[] argumentsList, JsFunction newTarget) {
    Steps s = CONSTRUCT.enter(ops, f, argumentsList, newTarget).step("1").step("2");
    return s.step("3").returns(f.constructAs(ops, newTarget, argumentsList));
  }

  public static JsValue invoke(Operations ops, JsValue v, PropertyKey p, JsValue[] argumentsList) {
    Steps s = INVOKE.enter(ops, v, p, argumentsList);
    JsValue func = s.step("1").step("2").gives(Perform.getV(ops, v, p));
    // ES5.1 has no Call, and asks for itself.
    if (Dispatch.isReplaceable(ops)
        && !ops.edition().supports(Operation.CALL)
        && !Perform.isCallable(ops, func)) {
      throw Errors.notMethod(ops, v, p, func);
    }
    return s.step("3").returns(callMethod(ops, func, v, p, argumentsList));
  }

  /** Call, on what {@code owner} had under {@code key}, which an error mentions. */
  static JsValue callMethod(
      Operations ops, JsValue method, JsValue owner, PropertyKey key, JsValue... arguments) {
    try {
      return Perform.call(ops, method, owner, arguments);
    } catch (JsException refusal) {
      throw method instanceof JsFunction ? refusal : Errors.notMethod(ops, owner, key, method);
    }
  }

  public static JsFunction speciesConstructor(
      Operations ops, JsObject o, JsFunction defaultConstructor) {
    Steps s = SPECIES.enter(ops, o, defaultConstructor);
    JsValue c = s.step("1").gives(Perform.get(ops, o, CONSTRUCTOR));
    if (s.step("2").holds(c.isUndefined())) {
      return s.returns(defaultConstructor);
    }
    if (s.step("3").holds(!c.isObject())) {
      throw Refusals.mustBe(ops, "The constructor property", "an object", c);
    }
    JsValue species = s.step("4").gives(Perform.get(ops, (JsObject) c, JsSymbol.SPECIES));
    if (s.step("5").holds(species.isNullish())) {
      return s.returns(defaultConstructor);
    }
    if (s.step("6").holds(Perform.isConstructor(ops, species))) {
      return (species.equals(defaultConstructor) ? s : s.matters()).returns((JsFunction) species);
    }
    s.step("7");
    throw Refusals.mustBe(ops, "Symbol.species", "a constructor", species);
  }
}
