package dev.esops.es5;

import dev.esops.BinaryOp;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnsupportedException;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.ComparisonOperators;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.SequencingOperators;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.Wording;
import dev.esops.common.older.NumericOperators;
import dev.esops.spi.Operand;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** 11.5 to 11.12 and 11.14: the binary operators, and {@code ?:}. */
final class BinaryExpressions extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new BinaryExpressions();

  static {
    NumericOperators.declare(
        TOPIC.at("11.5"), BinaryOp.MULTIPLY, BinaryOp.DIVIDE, BinaryOp.REMAINDER);
    TOPIC
        .at("11.6.1")
        .declare(
            BinaryOp.ADD,
            Wording.BOTH_OPERANDS
                + """
        5    lprim = turn {lval} into a primitive
        6    rprim = turn {rval} into a primitive
        7    if at least one of {lprim} and {rprim} is a string: + joins text
        7.a  turn both into strings and join them
        8    neither is a string, so turn both into numbers and add them, giving {result}
        """);
    NumericOperators.declare(TOPIC.at("11.6.2"), BinaryOp.SUBTRACT);
    NumericOperators.declare(TOPIC.at("11.7.1"), BinaryOp.LEFT_SHIFT);
    NumericOperators.declare(TOPIC.at("11.7.2"), BinaryOp.SIGNED_RIGHT_SHIFT);
    NumericOperators.declare(TOPIC.at("11.7.3"), BinaryOp.UNSIGNED_RIGHT_SHIFT);
    ComparisonOperators.declareRelational(TOPIC.at("11.8.1"), BinaryOp.LESS);
    ComparisonOperators.declareRelational(TOPIC.at("11.8.2"), BinaryOp.GREATER);
    ComparisonOperators.declareRelational(TOPIC.at("11.8.3"), BinaryOp.LESS_OR_EQUAL);
    ComparisonOperators.declareRelational(TOPIC.at("11.8.4"), BinaryOp.GREATER_OR_EQUAL);
    TOPIC
        .at("11.8.6")
        .declare(
            BinaryOp.INSTANCEOF,
            Wording.BOTH_OPERANDS
                + """
        5  if {rval} is not an object: throw a TypeError
        6  if {rval} is not a function: throw a TypeError
        7  $
        """);
    ComparisonOperators.declareIn(TOPIC.at("11.8.7"));
    ComparisonOperators.declareEquality(TOPIC.at("11.9.1"), BinaryOp.EQUAL);
    ComparisonOperators.declareEquality(TOPIC.at("11.9.2"), BinaryOp.NOT_EQUAL);
    ComparisonOperators.declareEquality(TOPIC.at("11.9.4"), BinaryOp.STRICT_EQUAL);
    ComparisonOperators.declareEquality(TOPIC.at("11.9.5"), BinaryOp.STRICT_NOT_EQUAL);
    NumericOperators.declare(
        TOPIC.at("11.10"), BinaryOp.BITWISE_AND, BinaryOp.BITWISE_XOR, BinaryOp.BITWISE_OR);
    SequencingOperators.declareLogical(TOPIC.at("11.11"));
    SequencingOperators.declareComma(TOPIC.at("11.14"));
  }

  private static final Clause CONDITIONAL =
      TOPIC
          .at("11.12")
          .declare(
              ExpressionKind.CONDITIONAL,
              "condition, chosen",
              """
      1    ~ evaluate the condition
      2    if {condition} counts as true: take the first branch
      2.a  ~ evaluate the first branch
      2.b  ~ the answer is its value, {chosen}
      3    {condition} counts as false, so take the second branch
      3.a  ~ evaluate the second branch
      3.b  ~ the answer is its value, {chosen}
      """);

  private BinaryExpressions() {}

  @Override
  public JsValue binary(Operations ops, BinaryOp op, Operand left, Operand right) {
    return switch (op) {
      case ADD -> add(ops, left, right);
      case LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL ->
          ComparisonOperators.relational(TOPIC, ops, op, left, right);
      case INSTANCEOF -> instanceOf(ops, left, right);
      case IN -> ComparisonOperators.in(TOPIC, ops, left, right);
      case EQUAL, NOT_EQUAL, STRICT_EQUAL, STRICT_NOT_EQUAL ->
          ComparisonOperators.equality(TOPIC, ops, op, left, right);
      case AND, OR -> SequencingOperators.logical(TOPIC, ops, op, left, right);
      case COMMA -> SequencingOperators.comma(TOPIC, ops, left, right);
      case EXPONENTIATE, COALESCE -> throw UnsupportedException.lacking(ops.edition().id(), op);
      default -> NumericOperators.evaluate(TOPIC, ops, op, left, right);
    };
  }

  private static JsValue add(Operations ops, Operand left, Operand right) {
    Steps s = TOPIC.clauseOf(BinaryOp.ADD).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    JsValue lprim = s.step("5").gives(ops.toPrimitive(lval));
    JsValue rprim = s.step("6").gives(ops.toPrimitive(rval));
    if (s.step("7").holds(lprim.isString() || rprim.isString())) {
      return s.step("7.a").returns(ops.toJsString(lprim).concat(ops, ops.toJsString(rprim)));
    }
    return s.step("8").returns(JsValue.of(ops.toNumber(lprim) + ops.toNumber(rprim)));
  }

  private static JsValue instanceOf(Operations ops, Operand left, Operand right) {
    Steps s = TOPIC.clauseOf(BinaryOp.INSTANCEOF).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    if (s.step("5").holds(!rval.isObject()) || s.step("6").holds(!(rval instanceof JsFunction))) {
      throw Errors.wrongRightSide(ops, BinaryOp.INSTANCEOF, rval);
    }
    return s.step("7").returns(JsValue.of(HasInstance.of(ops, (JsFunction) rval, lval)));
  }

  @Override
  public JsValue conditional(Operations ops, Operand test, Operand consequent, Operand alternate) {
    Steps s = CONDITIONAL.enter(ops);
    if (s.holds(ops.toBoolean(test.read(ops, s, "1", "2")))) {
      return s.returns(consequent.read(ops, s, "2.a", "2.b"));
    }
    s.step("3");
    return s.returns(alternate.read(ops, s, "3.a", "3.b"));
  }
}
