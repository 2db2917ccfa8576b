package dev.esops.common.algorithm;

import static dev.esops.Printing.brief;

import dev.esops.BinaryOp;
import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyKey;
import dev.esops.common.realm.LaterBuiltins;
import dev.esops.interop.JavaClasses;
import dev.esops.interop.JavaMembers;
import dev.esops.spi.CallSite;
import dev.esops.spi.Reference;

/** The errors that the algorithms throw, worded alike in every edition. */
public final class Errors {
  private Errors() {}

  /** A name that no scope declares was read, or assigned in strict code. */
  public static JsException undeclared(Operations ops, Reference reference) {
    String name = Printing.shorten(reference.identifier().value());
    String advice =
        name.equals("undefined")
            ? " in " + ops.edition().id() + "; write void 0 instead"
            : LaterBuiltins.aboutGlobal(ops, reference.identifier())
                + JavaClasses.aboutGlobal(ops, name);
    return ops.error(ErrorType.REFERENCE, name + " is not defined" + advice);
  }

  /** The target of an assignment is only a value. */
  public static JsException notAssignable(Operations ops, Reference target) {
    return ops.error(
        ErrorType.REFERENCE,
        "Cannot assign to " + target + ", which is a value and not a variable or property");
  }

  /** Strict code assigned a property that refused the value. */
  public static JsException refusedAssignment(Operations ops, Reference target) {
    String cause =
        target.base().isObject()
            ? "it is read-only, has no setter, or cannot be added"
            : "a primitive cannot be changed";
    return ops.error(ErrorType.TYPE, "Cannot assign to " + target + ": " + cause);
  }

  /** A write that must succeed was refused. */
  public static JsException refusedAssignment(Operations ops, JsObject owner, PropertyKey key) {
    return refusedAssignment(ops, Reference.property(owner, key.asValue(), true));
  }

  /** Strict code deleted a property that cannot be removed. */
  public static JsException refusedDeletion(Operations ops, Reference target) {
    return ops.error(ErrorType.TYPE, "Cannot delete " + target + ": it is not configurable");
  }

  /** A deletion that must succeed was refused. */
  public static JsException refusedDeletion(Operations ops, JsObject owner, PropertyKey key) {
    return refusedDeletion(ops, Reference.property(owner, key.asValue(), true));
  }

  /** A definition that must succeed was refused. */
  public static JsException refusedDefinition(Operations ops, JsObject owner, PropertyKey key) {
    return ops.error(
        ErrorType.TYPE, "Cannot define property " + brief(key.asValue()) + " of " + brief(owner));
  }

  /** {@code delete} was applied to a property reached through {@code super}. */
  public static JsException superDeletion(Operations ops) {
    return ops.error(ErrorType.REFERENCE, "A property cannot be deleted through super");
  }

  /** A value has no counterpart in another type, such as {@code a number}. */
  public static JsException cannotConvert(Operations ops, JsValue value, String type) {
    return ops.error(ErrorType.TYPE, "Cannot convert " + brief(value) + " to " + type);
  }

  /** Neither {@code valueOf} nor {@code toString} gave a primitive. */
  public static JsException noPrimitive(Operations ops, JsObject object) {
    return cannotConvert(
        ops, object, "a primitive: neither its valueOf nor its toString returns one");
  }

  /** The {@code Symbol.toPrimitive} method of {@code object} gave an object. */
  public static JsException noPrimitiveFromHook(Operations ops, JsObject object) {
    return cannotConvert(
        ops, object, "a primitive: its Symbol.toPrimitive method returned an object");
  }

  /** What was called is no function. */
  public static JsException notCallable(Operations ops, CallSite site, JsValue callee) {
    return isNot(ops, site, callee, "a function");
  }

  /**
   * The error for calling what is not a function, which may be a method of {@code owner} that a
   * later edition or Java has.
   */
  public static JsException notCallable(
      Operations ops, CallSite site, JsValue callee, JsValue owner) {
    JsString name = site.methodName();
    String later =
        name != null && callee.isUndefined() ? LaterBuiltins.aboutMember(ops, owner, name) : "";
    String advice =
        name != null && later.isEmpty() ? JavaMembers.aboutMethod(ops, owner, name) : later;
    return advice.isEmpty()
        ? notCallable(ops, site, callee)
        : ops.error(ErrorType.TYPE, written(site) + " is not a function" + advice);
  }

  /** What follows {@code new} is no constructor. */
  public static JsException notConstructor(Operations ops, CallSite site, JsValue callee) {
    String later =
        callee.isUndefined() ? LaterBuiltins.aboutConstructor(ops, site.calleeText()) : "";
    return later.isEmpty()
        ? isNot(ops, site, callee, "a constructor")
        : ops.error(ErrorType.TYPE, written(site) + " is not a constructor" + later);
  }

  /** A property that the language calls by itself holds something that cannot be called. */
  public static JsException notMethod(
      Operations ops, JsValue owner, PropertyKey key, JsValue found) {
    return ops.error(
        ErrorType.TYPE,
        "The property "
            + brief(key.asValue())
            + " of "
            + brief(owner)
            + " must be a function, but is "
            + brief(found));
  }

  /** The right side of {@code in} or {@code instanceof} is of the wrong kind. */
  public static JsException wrongRightSide(Operations ops, BinaryOp op, JsValue value) {
    String needed = op == BinaryOp.IN ? "an object" : "a function";
    return ops.error(
        ErrorType.TYPE,
        "The right side of " + op.symbol() + " must be " + needed + ", but is " + brief(value));
  }

  /** The function on the right of {@code instanceof} has no object as its {@code prototype}. */
  public static JsException noPrototype(Operations ops, JsValue function, JsValue prototype) {
    return ops.error(
        ErrorType.TYPE,
        "instanceof needs the prototype property of "
            + brief(function)
            + " to be an object, but it is "
            + brief(prototype));
  }

  /** {@code instanceof} followed bound functions past the limit on call depth. */
  public static JsException boundTooDeeply(Operations ops) {
    return ops.error(
        ErrorType.RANGE, "Too much recursion: instanceof met too long a chain of bound functions");
  }

  /** A value is outside the range of ToIndex. */
  public static JsException notAnIndex(Operations ops, double integer) {
    return ops.error(
        ErrorType.RANGE,
        JsValue.of(integer)
            + " is not an index: it must be from 0 to "
            + NumberValues.MAX_SAFE_INTEGER);
  }

  static JsException noProperties(Operations ops, JsValue base, JsValue name) {
    return ops.error(
        ErrorType.TYPE,
        "Cannot use the property " + brief(name) + " of " + base + ", which has no properties");
  }

  private static String written(CallSite site) {
    return Printing.visible(Printing.shorten(site.calleeText()));
  }

  private static JsException isNot(Operations ops, CallSite site, JsValue callee, String kind) {
    String written = written(site);
    String found = brief(callee);
    return ops.error(
        ErrorType.TYPE,
        written + " is not " + kind + (written.equals(found) ? "" : "; it is " + found));
  }

  /** An operator was given a BigInt and a number. */
  public static JsException mixedTypes(Operations ops, JsValue lNum, BinaryOp op, JsValue rNum) {
    String expression = Printing.brief(lNum) + " " + op.symbol() + " " + Printing.brief(rNum);
    return ops.error(
        ErrorType.TYPE,
        "Cannot mix a BigInt and a number in "
            + expression
            + "; convert one with BigInt() or Number()");
  }
}
