package dev.esops.common.algorithm;

import dev.esops.BinaryOp;
import dev.esops.JsFunction;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.spi.Budget;
import dev.esops.spi.Operand;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** {@code instanceof} and the two algorithms behind it, where {@code Symbol.hasInstance} exists. */
public final class InstanceOf {

  private static final JsString PROTOTYPE = JsValue.of("prototype");

  private final Clause operator;
  private final Clause instanceofOperator;
  private final Clause ordinaryHasInstance;

  /** Declares the operator, InstanceofOperator and OrdinaryHasInstance at their places. */
  public InstanceOf(Place operatorAt, Place instanceofOperatorAt, Place ordinaryHasInstanceAt) {

    operator = operatorAt.declare(BinaryOp.INSTANCEOF, Wording.BOTH_OPERANDS + "5  $");
    instanceofOperator =
        instanceofOperatorAt.declare(
            "InstanceofOperator",
            "V, target",
            """
        1    if {target} is not an object: throw a TypeError
        2    ~ instOfHandler = look up Symbol.hasInstance on {target}
        3    ~ if it has that method
        3.a  call the Symbol.hasInstance method of {target}, and turn what it says into a boolean
        4    if {target} is not a function: throw a TypeError
        5    {target} has no Symbol.hasInstance method, so follow the prototypes
        """);
    ordinaryHasInstance =
        ordinaryHasInstanceAt.declare(
            Operation.ORDINARY_HAS_INSTANCE,
            "C, O",
            """
        1    ~ if {C} is not a function: the answer is false
        2    ~ if {C} is a bound function
        2.a  BC = take the function that {C} was bound from
        2.b  ask {BC} instead
        3    if {O} is not an object: it is an instance of nothing
        4    P = read the prototype property of {C}
        5    if {P} is not an object: throw a TypeError
        6    ~ climb the chain of prototypes
        6.a  O = move up from {O} to its prototype
        6.b  if the chain has ended: the answer is false
        6.c  if that is the function's prototype: the answer is true
        """);
  }

  /** {@code left instanceof right}. */
  public JsValue evaluate(Operations ops, Operand left, Operand right) {
    Steps s = operator.enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    return s.step("5").returns(JsValue.of(instanceofOperator(ops, lval, rval)));
  }

  /** OrdinaryHasInstance, which is also what a function's own {@code Symbol.hasInstance} does. */
  public boolean ordinaryHasInstance(Operations ops, JsValue c, JsValue value) {
    Steps s = ordinaryHasInstance.enter(ops, c, value);
    if (s.step("1").holds(!ops.isCallable(c))) {
      return s.returns(false);
    }
    JsFunction function = (JsFunction) c;
    JsFunction bc = function.boundTarget();
    s.step("2").holds(bc != null);
    if (bc != null) {
      s.step("2.a").gives(bc);
      return s.step("2.b").returns(askBoundTarget(ops, value, bc));
    }
    if (s.step("3").holds(!value.isObject())) {
      return s.returns(false);
    }
    JsValue p = s.step("4").gives(Perform.get(ops, function, PROTOTYPE));
    if (s.step("5").holds(!p.isObject())) {
      throw Errors.noPrototype(ops, c, p);
    }
    s.step("6");
    JsValue o = value;
    while (true) {
      o = s.step("6.a").gives(Prototypes.of(ops, o));
      if (s.step("6.b").holds(o.isNull())) {
        return s.returns(false);
      }
      if (s.step("6.c").holds(ops.sameValue(p, o))) {
        return s.returns(true);
      }
    }
  }

  private boolean instanceofOperator(Operations ops, JsValue v, JsValue target) {
    Steps s = instanceofOperator.enter(ops, v, target);
    if (s.step("1").holds(!target.isObject())) {
      throw Errors.wrongRightSide(ops, BinaryOp.INSTANCEOF, target);
    }
    JsValue instOfHandler =
        s.step("2").gives(Perform.getMethod(ops, target, JsSymbol.HAS_INSTANCE));
    if (s.step("3").holds(!instOfHandler.isUndefined())) {
      return s.step("3.a").returns(ops.toBoolean(Perform.call(ops, instOfHandler, target, v)));
    }
    if (s.step("4").holds(!ops.isCallable(target))) {
      throw Errors.wrongRightSide(ops, BinaryOp.INSTANCEOF, target);
    }
    return s.step("5").returns(ops.edition().provider().ordinaryHasInstance(ops, target, v));
  }

  /** A chain of bound functions recurses with no call between, so it is counted as calls are. */
  private boolean askBoundTarget(Operations ops, JsValue v, JsFunction target) {
    Budget budget = ops.budget();
    if (!budget.enterInPlace()) {
      throw Errors.boundTooDeeply(ops);
    }
    try {
      return instanceofOperator(ops, v, target);
    } finally {
      budget.leave();
    }
  }
}
