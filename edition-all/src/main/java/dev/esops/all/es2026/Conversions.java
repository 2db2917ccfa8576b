package dev.esops.all.es2026;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.all.Texts;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.1.18 and 7.2.1 of ES2026: the last two tables of conversions, which became steps. */
final class Conversions {
  static final Topic TOPIC = Texts.newTopic(17);

  private static final Clause TO_OBJECT =
      TOPIC
          .at("7.1.18", "toobject")
          .declare(
              Operation.TO_OBJECT,
              "argument",
              """
      1  if {argument} is undefined or null: throw a TypeError
      2  if {argument} is a boolean: wrap it in a new Boolean object
      3  if {argument} is a number: wrap it in a new Number object
      4  if {argument} is a string: wrap it in a new String object
      5  if {argument} is a symbol: wrap it in a new Symbol object
      6  if {argument} is a BigInt: wrap it in a new BigInt object
      7  ~ only an object is left
      8  {argument} is already an object
      """);

  private static final Clause REQUIRE_OBJECT_COERCIBLE =
      TOPIC
          .at("7.2.1", "requireobjectcoercible")
          .declare(
              Operation.REQUIRE_OBJECT_COERCIBLE,
              "argument",
              """
      1  if {argument} is undefined or null: it has no properties, so throw a TypeError
      2  {argument} can be used like an object
      """);

  private Conversions() {}

  static JsObject toObject(Operations ops, JsValue argument) {
    Steps s = TO_OBJECT.enter(ops, argument);
    if (s.step("1").holds(argument.isNullish())) {
      throw Errors.cannotConvert(ops, argument, "an object");
    }
    if (s.step("2").holds(argument.isBoolean())
        || s.step("3").holds(argument.isNumber())
        || s.step("4").holds(argument.isString())
        || s.step("5").holds(argument.isSymbol())
        || s.step("6").holds(argument.isBigInt())) {
      return s.returns(ops.realm().newWrapper(argument));
    }
    return s.step("7").step("8").returns((JsObject) argument);
  }

  /** The text no longer returns the value, but the operation's callers still get it. */
  static JsValue requireObjectCoercible(Operations ops, JsValue argument) {
    Steps s = REQUIRE_OBJECT_COERCIBLE.enter(ops, argument);
    if (s.step("1").holds(argument.isNullish())) {
      throw Errors.cannotConvert(ops, argument, "an object");
    }
    s.step("2").done();
    return argument;
  }
}
