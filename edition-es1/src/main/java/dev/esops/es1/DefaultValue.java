package dev.esops.es1;

import dev.esops.Hint;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 8.6.2.6: how an object becomes a primitive. Its two lists differ only in the methods' order. */
@SuppressWarnings("LabelledBreakTarget") // Each label is the target of a jump in the text.
final class DefaultValue {
  static final Topic TOPIC = GotoEdition.newTopic();

  private static final JsString TO_STRING = JsValue.of("toString");
  private static final JsString VALUE_OF = JsValue.of("valueOf");
  private static final String STEPS =
      """
      1  ~ method = look up FIRST on {O}
      2  if its FIRST is {method} and not an object: go to step 5
      3  value = call its FIRST method
      4  if {value} is a primitive: it is the answer; otherwise: {value} is still an object, so it is passed over
      5  ~ method = look up SECOND on {O}
      6  if its SECOND is {method} and not an object: go to step 9
      7  value = no primitive came from FIRST, so call its SECOND method
      8  if {value} is a primitive: it is the answer
      9  neither method gave a primitive, which is an error
      """;
  private static final Clause STRING_FIRST = declare(TO_STRING, VALUE_OF);
  private static final Clause NUMBER_FIRST = declare(VALUE_OF, TO_STRING);

  private DefaultValue() {}

  static JsValue of(Operations ops, JsObject o, Hint hint) {
    boolean stringFirst =
        hint == Hint.STRING || (hint == Hint.DEFAULT && o.className().equals("Date"));
    JsString firstName = stringFirst ? TO_STRING : VALUE_OF;
    JsString secondName = stringFirst ? VALUE_OF : TO_STRING;
    Steps s = (stringFirst ? STRING_FIRST : NUMBER_FIRST).enter(ops, o, hint);
    step5:
    {
      JsValue first = s.step("1").gives(Perform.get(ops, o, firstName));
      if (s.step("2").holds(!first.isObject())) {
        break step5;
      }
      JsValue value = s.step("3").gives(call(ops, o, firstName, first));
      if (s.step("4").holds(!value.isObject())) {
        return s.returns(value);
      }
    }
    step9:
    {
      JsValue second = s.step("5").gives(Perform.get(ops, o, secondName));
      if (s.step("6").holds(!second.isObject())) {
        break step9;
      }
      JsValue value = s.step("7").gives(call(ops, o, secondName, second));
      if (s.step("8").holds(!value.isObject())) {
        return s.returns(value);
      }
    }
    s.step("9");
    throw Errors.noPrimitive(ops, o);
  }

  /** Any object gets this far, and by 8.6.2 using an internal method that it lacks is an error. */
  private static JsValue call(Operations ops, JsObject o, JsString name, JsValue method) {
    if (method instanceof JsFunction function) {
      return function.call(ops, o);
    }
    throw Errors.notMethod(ops, o, name, method);
  }

  private static Clause declare(JsString first, JsString second) {
    String steps = STEPS.replace("FIRST", first.value()).replace("SECOND", second.value());
    return TOPIC.at("8.6.2.6").declare(Operation.DEFAULT_VALUE, "O, hint", steps);
  }
}
