package dev.esops.common.algorithm;

import dev.esops.BinaryOp;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.spi.Operand;
import dev.esops.trace.Steps;

/** The relational and equality operators, which hand their operands to a comparison algorithm. */
public final class ComparisonOperators {
  private ComparisonOperators() {}

  /** Declares {@link #relational}. */
  public static void declareRelational(Place at, BinaryOp op) {
    at.declare(op, (Wording.BOTH_OPERANDS + "5  r = $\n6  ").concat(Wording.verdict(op)));
  }

  /** {@code <}, {@code >}, {@code <=} or {@code >=}, in six steps. */
  public static JsValue relational(
      Topic topic, Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = topic.clauseOf(op).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    LessThan r = s.step("5").gives(order(ops, op, lval, rval));
    return s.step("6").returns(verdict(op, r));
  }

  /** The comparison that a relational operator asks for: {@code >} and {@code <=} swap sides. */
  public static LessThan order(Operations ops, BinaryOp op, JsValue lval, JsValue rval) {
    boolean swapped = op == BinaryOp.GREATER || op == BinaryOp.LESS_OR_EQUAL;
    return swapped ? ops.lessThan(rval, lval, false) : ops.lessThan(lval, rval, true);
  }

  /** What a relational operator makes of its comparison: undefined is false for all four. */
  public static JsValue verdict(BinaryOp op, LessThan r) {
    boolean strictOrder = op == BinaryOp.LESS || op == BinaryOp.GREATER;
    return JsValue.of(r == LessThan.of(strictOrder));
  }

  /** Declares {@link #equality} for each of these operators. */
  public static void declareEquality(Place at, BinaryOp... operators) {
    for (BinaryOp op : operators) {
      at.declare(
          op,
          isNegated(op)
              ? Wording.BOTH_OPERANDS + "5  r = $\n6  @ gives the opposite, {result}"
              : Wording.BOTH_OPERANDS + "5  $");
    }
  }

  /** {@code ==} or {@code ===} in five steps, or their negation in six. */
  public static JsValue equality(
      Topic topic, Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = topic.clauseOf(op).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    boolean loose = op == BinaryOp.EQUAL || op == BinaryOp.NOT_EQUAL;
    boolean r =
        s.step("5").gives(loose ? ops.looselyEqual(rval, lval) : ops.strictlyEqual(rval, lval));
    return isNegated(op) ? s.step("6").returns(JsValue.of(!r)) : s.returns(JsValue.of(r));
  }

  /** Declares {@link #in}. */
  public static void declareIn(Place at) {
    at.declare(
        BinaryOp.IN,
        Wording.BOTH_OPERANDS
            + """
        5  if {rval} is not an object: throw a TypeError
        6  $
        """);
  }

  /**
   * {@code in}, whose key comes from ToPropertyKey in an edition that has it, and else ToString.
   */
  public static JsValue in(Topic topic, Operations ops, Operand left, Operand right) {
    Steps s = topic.clauseOf(BinaryOp.IN).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    if (s.step("5").holds(!rval.isObject())) {
      throw Errors.wrongRightSide(ops, BinaryOp.IN, rval);
    }
    boolean hasKeys = ops.edition().supports(Operation.TO_PROPERTY_KEY);
    PropertyKey key =
        s.step("6").bind("key", hasKeys ? ops.toPropertyKey(lval) : ops.toJsString(lval));
    return s.returns(JsValue.of(Perform.hasProperty(ops, (JsObject) rval, key)));
  }

  private static boolean isNegated(BinaryOp op) {
    return op == BinaryOp.NOT_EQUAL || op == BinaryOp.STRICT_NOT_EQUAL;
  }
}
