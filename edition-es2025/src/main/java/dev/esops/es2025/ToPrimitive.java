package dev.esops.es2025;

import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.OrdinaryToPrimitive;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 7.1.1: how an object becomes a primitive. */
final class ToPrimitive {
  static final Topic TOPIC = Text.newTopic();

  private static final Clause TO_PRIMITIVE =
      TOPIC
          .at("7.1.1", "toprimitive")
          .declare(
              Operation.TO_PRIMITIVE,
              "input, preferredType",
              """
      1          ~ if {input} is an object
      1.a        ~ exoticToPrim = look up Symbol.toPrimitive on it
      1.b        ~ if it has that method
      1.b.i      ~ if no type is preferred
      1.b.i.1    ~ hint = choose the word for no preference
      1.b.ii     ~ if a string is preferred
      1.b.ii.1   ~ hint = choose the word for a string
      1.b.iii    ~ some other type is preferred
      1.b.iii.1  ~ that can only be a number
      1.b.iii.2  ~ hint = choose the word for a number
      1.b.iv     value = call its Symbol.toPrimitive method with {hint}
      1.b.v      if {value} is a primitive: it is the answer
      1.b.vi     {value} is still an object, so throw a TypeError
      1.c        ~ if no type is preferred: prefer a number
      1.d        {input} has no Symbol.toPrimitive method, so try its valueOf and toString
      2          {input} is already a primitive
      """);

  static final Clause ORDINARY =
      OrdinaryToPrimitive.declare(TOPIC.at("7.1.1.1", "ordinarytoprimitive"));

  private ToPrimitive() {}

  static JsValue toPrimitive(Operations ops, JsValue input, Hint preferredType) {
    Steps s = TO_PRIMITIVE.enter(ops, input, preferredType);
    if (s.step("1").holds(input.isObject())) {
      JsObject object = (JsObject) input;
      JsValue exoticToPrim =
          s.step("1.a").gives(Perform.getMethod(ops, object, JsSymbol.TO_PRIMITIVE));
      if (s.step("1.b").holds(!exoticToPrim.isUndefined())) {
        String hint;
        if (s.step("1.b.i").holds(preferredType == Hint.DEFAULT)) {
          hint = s.step("1.b.i.1").gives("default");
        } else if (s.step("1.b.ii").holds(preferredType == Hint.STRING)) {
          hint = s.step("1.b.ii.1").gives("string");
        } else {
          hint = s.step("1.b.iii").step("1.b.iii.1").step("1.b.iii.2").gives("number");
        }
        JsValue result =
            s.step("1.b.iv").gives(Perform.call(ops, exoticToPrim, input, JsValue.of(hint)));
        if (s.step("1.b.v").holds(!result.isObject())) {
          return s.returns(result);
        }
        s.step("1.b.vi");
        throw Errors.noPrimitiveFromHook(ops, object);
      }
      Hint settled =
          s.step("1.c").holds(preferredType == Hint.DEFAULT) ? Hint.NUMBER : preferredType;
      return s.step("1.d").returns(ops.ordinaryToPrimitive(object, settled));
    }
    return s.step("2").returns(input);
  }
}
