package dev.esops.es2019;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.OrdinaryToPrimitive;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.OlderConversions;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.1.1: how an object becomes a primitive, and 7.3.9, by which it finds the object's own way. */
final class ToPrimitive {
  static final Topic TOPIC = Text.newTopic();

  static final Clause TO_PRIMITIVE =
      OlderConversions.declareToPrimitive(TOPIC.at("7.1.1", "toprimitive"));

  static final Clause ORDINARY =
      OrdinaryToPrimitive.declare(
          TOPIC
              .at("7.1.1.1", "ordinarytoprimitive")
              .with(
                  """
      before 1  ~ {O} is an object
      before 1  ~ the hint is string or number
      """));

  private static final Clause GET_METHOD =
      TOPIC
          .at("7.3.9", "getmethod")
          .declare(
              "GetMethod",
              "V, P",
              """
      1  ~ {P} is a property key
      2  func = read {P} from {V}
      3  if it is undefined or null: there is no such method
      4  if {func} is not a function: throw a TypeError
      5  the method is {func}
      """);

  private ToPrimitive() {}

  static JsValue getMethod(Operations ops, JsObject v, PropertyKey p) {
    Steps s = GET_METHOD.enter(ops, v, p).step("1");
    JsValue func = s.step("2").gives(v.get(ops, p));
    if (s.step("3").holds(func.isNullish())) {
      return s.returns(JsValue.UNDEFINED);
    }
    if (s.step("4").holds(!ops.isCallable(func))) {
      throw Errors.notMethod(ops, v, p, func);
    }
    return s.step("5").returns(func);
  }
}
