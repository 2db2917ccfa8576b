package dev.esops.common.operation;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Perform;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.3: assigning, defining and deleting a property. */
public final class PropertyWrites {
  static final SharedClauses CLAUSES = new SharedClauses();

  private static final Clause SET =
      CLAUSES.quiet(
          "Set",
          "O, P, V, Throw",
          """
      1  success = try to set {P} of {O} to {V}
      2  if that was refused, and a refusal is to be an error: throw a TypeError
      3  ~ that is all
      """);

  private static final Clause CREATE =
      CLAUSES.quiet(
          "CreateDataProperty",
          "O, P, V",
          """
      1  ~ describe {V} as writable, enumerable and configurable
      2  try to define {P} on {O}, which must be extensible or let {P} change, giving {result}
      """);

  private static final Clause CREATE_METHOD =
      CLAUSES.quiet(
          "CreateMethodProperty",
          "O, P, V",
          """
      1  ~ {O} is an ordinary object that takes any property
      2  ~ describe {V} as writable and configurable, but not enumerable
      3  define {P} on {O} so
      4  ~ that is all
      """);

  private static final Clause CREATE_OR_THROW =
      CLAUSES.quiet(
          "CreateDataPropertyOrThrow",
          "O, P, V",
          """
      1  success = try to give {O} the property {P}
      2  if that was refused: throw a TypeError
      3  ~ that is all
      """);

  private static final Clause CREATE_HIDDEN =
      CLAUSES.quiet(
          "CreateNonEnumerableDataPropertyOrThrow",
          "O, P, V",
          """
      1  ~ {O} is an ordinary object that takes any property
      2  ~ describe {V} as writable and configurable, but not enumerable
      3  define {P} on {O} so
      4  ~ that is all
      """);

  private static final Clause DEFINE =
      CLAUSES.quiet(
          "DefinePropertyOrThrow",
          "O, P, desc",
          """
      1  success = try to define {P} on {O} as {desc}
      2  if that was refused: throw a TypeError
      3  ~ that is all
      """);

  private static final Clause DELETE =
      CLAUSES.quiet(
          "DeletePropertyOrThrow",
          "O, P",
          """
      1  success = try to remove {P} from {O}
      2  if it is not configurable: throw a TypeError
      3  ~ that is all
      """);

  private static final Clause SETTER =
      CLAUSES.quiet(
          "SetterThatIgnoresPrototypeProperties",
          "thisValue, home, p, v",
          """
      1    ~ if {thisValue} is not an object
      1.a  it cannot have {p}, so throw a TypeError
      2    ~ if it is the prototype that has this setter
      2.a  ~ there, the property acts as if it were read-only
      2.b  {p} cannot be assigned on {home}, so throw a TypeError
      3    ~ look for {p} on {thisValue} itself
      4    ~ if it is not there
      4.a  give {thisValue} its own {p}
      5    ~ it is there
      5.a  set it to {v}
      6    ~ that is all
      """);

  private PropertyWrites() {}

  public static boolean set(
      Operations ops, JsObject o, PropertyKey p, JsValue v, boolean throwing) {
    Steps s = SET.enter(ops, o, p, v);
    s.argument(throwing);
    boolean success = s.step("1").gives(InternalMethods.set(ops, o, p, v, o));
    if (s.step("2").holds(!success && throwing)) {
      throw Errors.refusedAssignment(ops, o, p);
    }
    s.step("3").done();
    return success;
  }

  public static boolean createDataProperty(Operations ops, JsObject o, PropertyKey p, JsValue v) {
    Steps s = CREATE.enter(ops, o, p, v).step("1").step("2");
    boolean success = InternalMethods.define(ops, o, p, PropertyDescriptor.data(v), false);
    return (success ? s : s.matters()).returns(success);
  }

  public static boolean createMethodProperty(Operations ops, JsObject o, PropertyKey p, JsValue v) {
    Steps s = CREATE_METHOD.enter(ops, o, p, v).step("1").step("2").step("3");
    boolean success = true;
    if (Phrasing.CHECKED_METHOD_CREATION.isIn(ops)) {
      Perform.definePropertyOrThrow(ops, o, p, PropertyDescriptor.hidden(v));
    } else {
      success = o.defineOwnProperty(ops, p, PropertyDescriptor.hidden(v));
    }
    s.step("4").done();
    return success;
  }

  public static void createDataPropertyOrThrow(
      Operations ops, JsObject o, PropertyKey p, JsValue v) {
    Steps s = CREATE_OR_THROW.enter(ops, o, p, v);
    boolean success = s.step("1").gives(Perform.createDataProperty(ops, o, p, v));
    if (s.step("2").holds(!success)) {
      throw Errors.refusedDefinition(ops, o, p);
    }
    s.step("3").done();
  }

  public static void createNonEnumerableDataPropertyOrThrow(
      Operations ops, JsObject o, PropertyKey p, JsValue v) {
    Steps s = CREATE_HIDDEN.enter(ops, o, p, v).step("1").step("2").step("3");
    Perform.definePropertyOrThrow(ops, o, p, PropertyDescriptor.hidden(v));
    s.step("4").done();
  }

  public static void definePropertyOrThrow(
      Operations ops, JsObject o, PropertyKey p, PropertyDescriptor desc) {
    Steps s = DEFINE.enter(ops, o, p, desc);
    boolean success = s.step("1").gives(o.defineOwnProperty(ops, p, desc));
    if (s.step("2").holds(!success)) {
      throw Errors.refusedDefinition(ops, o, p);
    }
    s.step("3").done();
  }

  public static void deletePropertyOrThrow(Operations ops, JsObject o, PropertyKey p) {
    Steps s = DELETE.enter(ops, o, p);
    boolean success = s.step("1").gives(InternalMethods.delete(ops, o, p, false));
    if (s.step("2").holds(!success)) {
      throw Errors.refusedDeletion(ops, o, p);
    }
    s.step("3").done();
  }

  public static void setterThatIgnoresPrototypeProperties(
      Operations ops, JsValue thisValue, JsObject home, PropertyKey p, JsValue v) {
    Steps s = SETTER.enter(ops, thisValue, home, p);
    s.argument(v);
    if (s.step("1").holds(!thisValue.isObject())) {
      s.step("1.a");
      throw Refusals.mustBe(ops, "The receiver", "an object", thisValue);
    }
    if (s.step("2").holds(ops.sameValue(thisValue, home))) {
      s.step("2.a").step("2.b");
      throw Errors.refusedAssignment(ops, home, p);
    }
    JsObject self = (JsObject) thisValue;
    if (s.step("3").step("4").holds(InternalMethods.attributes(ops, self, p) == null)) {
      s.step("4.a");
      Perform.createDataPropertyOrThrow(ops, self, p, v);
    } else {
      s.step("5").step("5.a");
      Perform.set(ops, self, p, v, true);
    }
    s.step("6").done();
  }
}
