package dev.esops.es1;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.UnaryOperators;
import dev.esops.common.algorithm.Wording;
import dev.esops.spi.Operand;
import dev.esops.trace.Steps;

/** 11.4: the unary operators on which the two editions agree. */
final class UnaryExpressions {
  static final Topic TOPIC = GotoEdition.newTopic();

  static {
    UnaryOperators.declare(TOPIC.at("11.4.2"), UnaryOp.VOID);
    TOPIC
        .at("11.4.6")
        .declare(
            UnaryOp.PLUS,
            Wording.ONE_OPERAND
                + """
        3  number = turn {val} into a number
        4  ~ the answer is {number}
        """);
    TOPIC
        .at("11.4.7")
        .declare(
            UnaryOp.MINUS,
            Wording.ONE_OPERAND
                + """
        3  number = turn {val} into a number
        4  if the number is NaN: the answer is NaN too
        5  negated = change the sign of {number}
        6  ~ the answer is {negated}
        """);
    TOPIC
        .at("11.4.8")
        .declare(
            UnaryOp.BITWISE_NOT,
            Wording.ONE_OPERAND
                + """
        3  integer = turn {val} into a 32-bit integer
        4  flipped = flip every bit of {integer}
        5  ~ the answer is {flipped}
        """);
    TOPIC
        .at("11.4.9")
        .declare(
            UnaryOp.NOT,
            Wording.ONE_OPERAND
                + """
        3  truth = turn {val} into a boolean
        4  if {val} counts as true: its opposite is false
        5  {val} counts as false, so its opposite is true
        """);
  }

  private UnaryExpressions() {}

  static JsValue evaluate(Operations ops, UnaryOp op, Operand operand) {
    return switch (op) {
      case PLUS -> plus(ops, operand);
      case MINUS -> minus(ops, operand);
      case BITWISE_NOT -> bitwiseNot(ops, operand);
      case NOT -> not(ops, operand);
      default -> UnaryOperators.evaluate(TOPIC, ops, op, operand);
    };
  }

  private static JsValue plus(Operations ops, Operand operand) {
    Steps s = TOPIC.clauseOf(UnaryOp.PLUS).enter(ops);
    JsValue val = operand.read(ops, s, "1", "2");
    double number = s.step("3").gives(ops.toNumber(val));
    return s.step("4").returns(JsValue.of(number));
  }

  private static JsValue minus(Operations ops, Operand operand) {
    Steps s = TOPIC.clauseOf(UnaryOp.MINUS).enter(ops);
    JsValue val = operand.read(ops, s, "1", "2");
    double number = s.step("3").gives(ops.toNumber(val));
    if (s.step("4").holds(Double.isNaN(number))) {
      return s.returns(JsValue.of(Double.NaN));
    }
    double negated = s.step("5").gives(-number);
    return s.step("6").returns(JsValue.of(negated));
  }

  private static JsValue bitwiseNot(Operations ops, Operand operand) {
    Steps s = TOPIC.clauseOf(UnaryOp.BITWISE_NOT).enter(ops);
    JsValue val = operand.read(ops, s, "1", "2");
    int integer = s.step("3").gives(ops.toInt32(val));
    int flipped = s.step("4").gives(~integer);
    return s.step("5").returns(JsValue.of(flipped));
  }

  private static JsValue not(Operations ops, Operand operand) {
    Steps s = TOPIC.clauseOf(UnaryOp.NOT).enter(ops);
    JsValue val = operand.read(ops, s, "1", "2");
    boolean truth = s.step("3").gives(ops.toBoolean(val));
    if (s.step("4").holds(truth)) {
      return s.returns(JsValue.FALSE);
    }
    return s.step("5").returns(JsValue.TRUE);
  }
}
