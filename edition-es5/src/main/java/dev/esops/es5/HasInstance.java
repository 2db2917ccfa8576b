package dev.esops.es5;

import dev.esops.JsFunction;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.Prototypes;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 15.3.5.3 and 15.3.4.5.3: how a function answers {@code instanceof}. */
final class HasInstance {
  static final Topic TOPIC = Text.newTopic();

  private static final JsString PROTOTYPE = JsValue.of("prototype");

  private static final Clause ORDINARY =
      TOPIC
          .at("15.3.5.3")
          .declare(
              "[[HasInstance]]",
              "F, V",
              """
      1    if {V} is not an object: it is an instance of nothing
      2    O = read the prototype property of {F}
      3    if {O} is not an object: throw a TypeError
      4    ~ climb the chain of prototypes
      4.a  V = move up from {V} to its prototype
      4.b  if the chain has ended: the answer is false
      4.c  if that is the function's prototype: the answer is true
      """);

  private static final Clause BOUND =
      TOPIC
          .at("15.3.4.5.3")
          .declare(
              "[[HasInstance]] of a bound function",
              "F, V",
              """
      1  target = take the function that {F} was bound from
      2  ~ only a function can be bound, so it can answer
      3  ask {target} instead
      """);

  private HasInstance() {}

  static boolean of(Operations ops, JsFunction f, JsValue v) {
    JsFunction target = f.boundTarget();
    return target == null ? ordinary(ops, f, v) : bound(ops, f, target, v);
  }

  private static boolean ordinary(Operations ops, JsFunction f, JsValue value) {
    Steps s = ORDINARY.enter(ops, f, value);
    if (s.step("1").holds(!value.isObject())) {
      return s.returns(false);
    }
    JsValue o = s.step("2").gives(Perform.get(ops, f, PROTOTYPE));
    if (s.step("3").holds(!o.isObject())) {
      throw Errors.noPrototype(ops, f, o);
    }
    s.step("4");
    JsValue v = value;
    while (true) {
      v = s.step("4.a").gives(Prototypes.of(ops, v));
      if (s.step("4.b").holds(v.isNull())) {
        return s.returns(false);
      }
      if (s.step("4.c").holds(o.equals(v))) {
        return s.returns(true);
      }
    }
  }

  private static boolean bound(Operations ops, JsFunction f, JsFunction target, JsValue v) {
    Steps s = BOUND.enter(ops, f, v);
    s.step("1").gives(target);
    s.step("2").step("3");
    if (!ops.budget().enterInPlace()) {
      throw Errors.boundTooDeeply(ops);
    }
    try {
      return s.returns(of(ops, target, v));
    } finally {
      ops.budget().leave();
    }
  }
}
