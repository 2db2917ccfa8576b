package dev.esops.all.es2021;

import dev.esops.Hint;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.all.Texts;
import dev.esops.all.es2022.FormerIntegers;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.1.1, 7.1.5 and 7.1.22 of ES2020, the last edition with ToInteger. */
final class FormerConversions {
  static final Topic TOPIC = Texts.newTopic(11);

  private static final Clause TO_PRIMITIVE =
      TOPIC
          .at("7.1.1", "toprimitive")
          .declare(
              Operation.TO_PRIMITIVE,
              "input, PreferredType",
              """
      1        ~ {input} is a value of the language
      2        ~ if {input} is an object
      2.a      ~ if no type is preferred: choose the word for that
      2.b      ~ if a string is preferred: choose the word for that
      2.c      ~ some other type is preferred
      2.c.i    ~ that can only be a number
      2.c.ii   ~ choose the word for a number
      2.d      ~ exoticToPrim = look up Symbol.toPrimitive on it
      2.e      ~ if it has that method
      2.e.i    value = call its Symbol.toPrimitive method with {hint}
      2.e.ii   if {value} is a primitive: it is the answer
      2.e.iii  {value} is still an object, so throw a TypeError
      2.f      ~ if no type is preferred: prefer a number
      2.g      {input} has no Symbol.toPrimitive method, so try its valueOf and toString
      3        {input} is already a primitive
      """);

  private static final Clause TO_INTEGER =
      TOPIC
          .at("7.1.5", "tointeger")
          .declare(
              Operation.TO_INTEGER,
              "argument",
              """
      1  number = turn {argument} into a number
      2  if {number} is NaN or a zero: the answer is 0
      3  if the number is infinite: it stays as it is
      4  integer = drop any fraction from {number}
      5  if that leaves -0: the answer is 0
      6  ~ the answer is {integer}
      """);

  private static final Clause TO_INDEX =
      TOPIC
          .at("7.1.22", "toindex")
          .declare(
              Operation.TO_INDEX,
              "value",
              """
      1    ~ if the value is undefined
      1.a  a missing value stands for index 0
      2    ~ a value was given
      2.a  integerIndex = turn {value} into an integer
      2.b  if {integerIndex} is negative: throw a RangeError
      2.c  index = limit {integerIndex} to the largest length
      2.d  if that changed it: throw a RangeError
      3    ~ the answer is {result}
      """);

  private FormerConversions() {}

  static JsValue toPrimitive(Operations ops, JsValue input, Hint preferredType) {
    Steps s = TO_PRIMITIVE.enter(ops, input, preferredType).step("1");
    if (!s.step("2").holds(input.isObject())) {
      return s.step("3").returns(input);
    }
    String hint;
    if (s.step("2.a").holds(preferredType == Hint.DEFAULT)) {
      hint = "default";
    } else if (s.step("2.b").holds(preferredType == Hint.STRING)) {
      hint = "string";
    } else {
      hint = s.step("2.c").step("2.c.i").step("2.c.ii").gives("number");
    }
    s.bind("hint", hint);
    JsObject object = (JsObject) input;
    JsValue exoticToPrim =
        s.step("2.d").gives(ops.edition().provider().getMethod(ops, object, JsSymbol.TO_PRIMITIVE));
    if (s.step("2.e").holds(!exoticToPrim.isUndefined())) {
      JsValue result =
          s.step("2.e.i").gives(((JsFunction) exoticToPrim).call(ops, input, JsValue.of(hint)));
      if (s.step("2.e.ii").holds(!result.isObject())) {
        return s.returns(result);
      }
      s.step("2.e.iii");
      throw Errors.noPrimitiveFromHook(ops, object);
    }
    Hint settled = s.step("2.f").holds(preferredType == Hint.DEFAULT) ? Hint.NUMBER : preferredType;
    return s.step("2.g").returns(ops.ordinaryToPrimitive(object, settled));
  }

  static double toInteger(Operations ops, JsValue argument) {
    Steps s = TO_INTEGER.enter(ops, argument);
    double number = s.step("1").gives(ops.toNumber(argument));
    if (s.step("2").holds(Double.isNaN(number) || number == 0)) {
      return s.returns(0.0);
    }
    if (s.step("3").holds(Double.isInfinite(number))) {
      return s.returns(number);
    }
    double integer = s.step("4").gives(NumberValues.truncate(number));
    if (s.step("5").holds(NumberValues.isMinusZero(integer))) {
      return s.returns(0.0);
    }
    return s.step("6").returns(integer);
  }

  static long toIndex(Operations ops, JsValue value) {
    Steps s = TO_INDEX.enter(ops, value);
    long index =
        s.step("1").holds(value.isUndefined())
            ? s.step("1.a").gives(0L)
            : FormerIntegers.inRange(ops, s, s.step("2").step("2.a").gives(ops.toInteger(value)));
    return s.step("3").returns(index);
  }
}
