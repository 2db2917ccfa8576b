package dev.esops.es2019;

import dev.esops.Hint;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.util.List;

/** 7.1.1: how an object becomes a primitive, and 7.3.9, by which it finds the object's own way. */
final class ToPrimitive {
  static final Topic TOPIC = Text.newTopic();

  private static final List<JsString> STRING_FIRST =
      List.of(JsValue.of("toString"), JsValue.of("valueOf"));
  private static final List<JsString> NUMBER_FIRST =
      List.of(JsValue.of("valueOf"), JsValue.of("toString"));

  private static final Clause TO_PRIMITIVE =
      TOPIC
          .at("7.1.1", "toprimitive")
          .declare(
              Operation.TO_PRIMITIVE,
              "input, PreferredType",
              """
      1        ~ the input is a value of the language
      2        ~ if {input} is an object
      2.a      ~ if no type is preferred: the hint is "default"
      2.b      ~ if a string is preferred: the hint is "string"
      2.c      ~ a number is preferred, so the hint is "number"
      2.d      ~ exoticToPrim = look up Symbol.toPrimitive on it
      2.e      ~ if it has that method
      2.e.i    value = call its Symbol.toPrimitive method with {hint}
      2.e.ii   if {value} is a primitive: it is the answer
      2.e.iii  {value} is still an object, so throw a TypeError
      2.f      ~ if the hint is "default": treat it as "number"
      2.g      {input} has no Symbol.toPrimitive method, so try its valueOf and toString
      3        {input} is already a primitive
      """);

  private static final Clause ORDINARY =
      TOPIC
          .at("7.1.1.1", "ordinarytoprimitive")
          .declare(
              Operation.ORDINARY_TO_PRIMITIVE,
              "O, hint",
              """
      1       ~ {O} is an object
      2       ~ the hint is string or number
      3       ~ if a string is preferred
      3.a     ~ try toString, and then valueOf
      4       ~ a number is preferred
      4.a     ~ try valueOf, and then toString
      5       ~ take the methods in turn
      5.a     ~ method = look up {name}
      5.b     ~ if it is a function
      5.b.i   value = call its {name} method
      5.b.ii  if {value} is a primitive: it is the answer; otherwise: {value} is still an object, so it is passed over
      6       neither method gave a primitive, so throw a TypeError
      """);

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

  static JsValue toPrimitive(Operations ops, JsValue input, Hint preferredType) {
    Steps s = TO_PRIMITIVE.enter(ops, input, preferredType).step("1");
    if (s.step("2").holds(input.isObject())) {
      JsObject object = (JsObject) input;
      String hint;
      if (s.step("2.a").holds(preferredType == Hint.DEFAULT)) {
        hint = "default";
      } else if (s.step("2.b").holds(preferredType == Hint.STRING)) {
        hint = "string";
      } else {
        s.step("2.c");
        hint = "number";
      }
      JsValue exoticToPrim = s.step("2.d").gives(getMethod(ops, object, JsSymbol.TO_PRIMITIVE));
      if (s.step("2.e").holds(!exoticToPrim.isUndefined())) {
        JsValue word = s.step("2.e.i").bind("hint", JsValue.of(hint));
        JsValue result = s.gives(((JsFunction) exoticToPrim).call(ops, input, word));
        if (s.step("2.e.ii").holds(!result.isObject())) {
          return s.returns(result);
        }
        s.step("2.e.iii");
        throw Errors.noPrimitiveFromHook(ops, object);
      }
      Hint settled =
          s.step("2.f").holds(preferredType == Hint.DEFAULT) ? Hint.NUMBER : preferredType;
      return s.step("2.g").returns(ops.ordinaryToPrimitive(object, settled));
    }
    return s.step("3").returns(input);
  }

  static JsValue ordinaryToPrimitive(Operations ops, JsObject o, Hint hint) {
    Steps s = ORDINARY.enter(ops, o, hint).step("1").step("2");
    List<JsString> methodNames;
    if (s.step("3").holds(hint == Hint.STRING)) {
      s.step("3.a");
      methodNames = STRING_FIRST;
    } else {
      s.step("4").step("4.a");
      methodNames = NUMBER_FIRST;
    }
    s.step("5");
    for (JsString name : methodNames) {
      JsValue method = s.step("5.a").gives(o.get(ops, s.bind("name", name)));
      if (s.step("5.b").holds(ops.isCallable(method))) {
        JsValue result = s.step("5.b.i").gives(((JsFunction) method).call(ops, o));
        if (s.step("5.b.ii").holds(!result.isObject())) {
          return s.returns(result);
        }
      }
    }
    s.step("6");
    throw Errors.noPrimitive(ops, o);
  }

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
