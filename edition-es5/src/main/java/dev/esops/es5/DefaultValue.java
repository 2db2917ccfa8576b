package dev.esops.es5;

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

/**
 * 8.12.8: how an object becomes a primitive. Its two lists differ only in which method is first.
 */
final class DefaultValue {
  static final Topic TOPIC = Text.newTopic();

  private static final JsString TO_STRING = JsValue.of("toString");
  private static final JsString VALUE_OF = JsValue.of("valueOf");
  private static final String STEPS =
      """
      1    ~ method = look up FIRST on {O}
      2    ~ if its FIRST is a function
      2.a  value = call its FIRST method
      2.b  if {value} is a primitive: it is the answer; otherwise: {value} is still an object, so it is passed over
      3    ~ method = look up SECOND on {O}
      4    ~ if its SECOND is a function
      4.a  value = no primitive came from FIRST, so call its SECOND method
      4.b  if {value} is a primitive: it is the answer
      5    neither method gave a primitive, so throw a TypeError
      """;
  private static final Clause STRING_FIRST = declare(TO_STRING, VALUE_OF);
  private static final Clause NUMBER_FIRST = declare(VALUE_OF, TO_STRING);

  private DefaultValue() {}

  static JsValue of(Operations ops, JsObject o, Hint hint) {
    boolean stringFirst =
        hint == Hint.STRING || (hint == Hint.DEFAULT && o.className().equals("Date"));
    Steps s = (stringFirst ? STRING_FIRST : NUMBER_FIRST).enter(ops, o, hint);
    JsValue first = s.step("1").gives(Perform.get(ops, o, stringFirst ? TO_STRING : VALUE_OF));
    if (s.step("2").holds(ops.isCallable(first))) {
      JsValue value = s.step("2.a").gives(((JsFunction) first).call(ops, o));
      if (s.step("2.b").holds(!value.isObject())) {
        return s.returns(value);
      }
    }
    JsValue second = s.step("3").gives(Perform.get(ops, o, stringFirst ? VALUE_OF : TO_STRING));
    if (s.step("4").holds(ops.isCallable(second))) {
      JsValue value = s.step("4.a").gives(((JsFunction) second).call(ops, o));
      if (s.step("4.b").holds(!value.isObject())) {
        return s.returns(value);
      }
    }
    s.step("5");
    throw Errors.noPrimitive(ops, o);
  }

  private static Clause declare(JsString first, JsString second) {
    String steps = STEPS.replace("FIRST", first.value()).replace("SECOND", second.value());
    return TOPIC.at("8.12.8").declare(Operation.DEFAULT_VALUE, "O, hint", steps);
  }
}
