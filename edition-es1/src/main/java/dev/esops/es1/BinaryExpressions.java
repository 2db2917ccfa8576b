package dev.esops.es1;

import dev.esops.BinaryOp;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnsupportedException;
import dev.esops.common.algorithm.ComparisonOperators;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.Wording;
import dev.esops.spi.Operand;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;
import java.util.List;

/** 11.8, 11.9, 11.11, 11.12 and 11.14: the operators that compare or choose, in both editions. */
@SuppressWarnings("LabelledBreakTarget") // Each label is the target of a jump in the text.
final class BinaryExpressions {
  static final Topic TOPIC = GotoEdition.newTopic();

  /** The steps of {@code ==} and {@code ===}. */
  static final String EQUALS =
      Wording.BOTH_OPERANDS
          + """
      5  r = $
      6  ~ the answer is {r}
      """;

  static {
    ComparisonOperators.declareRelational(TOPIC.at("11.8.1"), BinaryOp.LESS);
    ComparisonOperators.declareRelational(TOPIC.at("11.8.2"), BinaryOp.GREATER);
    ComparisonOperators.declareRelational(TOPIC.at("11.8.3"), BinaryOp.LESS_OR_EQUAL);
    ComparisonOperators.declareRelational(TOPIC.at("11.8.4"), BinaryOp.GREATER_OR_EQUAL);
    TOPIC.at("11.9.1").declare(BinaryOp.EQUAL, EQUALS);
    ComparisonOperators.declareEquality(TOPIC.at("11.9.2"), BinaryOp.NOT_EQUAL);
    for (BinaryOp op : List.of(BinaryOp.AND, BinaryOp.OR)) {
      TOPIC
          .at("11.11")
          .declare(
              op,
              Wording.LEFT_OPERAND
                  + """
          3  truth = turn {lval} into a boolean
          4  if {lval} $: it is the answer, and the right side is skipped
          5  ~ evaluate the right side
          6  ~ rval = take its value
          7  the answer is the right side's value, {rval}
          """);
    }
    TOPIC
        .at("11.14")
        .declare(
            BinaryOp.COMMA, Wording.BOTH_OPERANDS + "5  $; the answer is the right side's, {rval}");
  }

  private static final Clause CONDITIONAL =
      TOPIC
          .at("11.12")
          .declare(
              ExpressionKind.CONDITIONAL,
              "condition, chosen",
              """
      1   ~ evaluate the condition
      2   ~ condition = take its value
      3   truth = turn {condition} into a boolean
      4   if {condition} counts as false: go to step 8
      5   ~ evaluate the first branch
      6   ~ chosen = take its value
      7   the answer is the first branch's value, {chosen}
      8   ~ evaluate the second branch
      9   ~ chosen = take its value
      10  the answer is the second branch's value, {chosen}
      """);

  private BinaryExpressions() {}

  static JsValue evaluate(Operations ops, BinaryOp op, Operand left, Operand right) {
    return switch (op) {
      case ADD -> NumericExpressions.add(ops, left, right);
      case LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL ->
          ComparisonOperators.relational(TOPIC, ops, op, left, right);
      case EQUAL -> equal(TOPIC, ops, op, left, right);
      case NOT_EQUAL -> ComparisonOperators.equality(TOPIC, ops, op, left, right);
      case AND, OR -> logical(ops, op, left, right);
      case COMMA -> comma(ops, left, right);
      case EXPONENTIATE, INSTANCEOF, IN, STRICT_EQUAL, STRICT_NOT_EQUAL, COALESCE ->
          throw UnsupportedException.lacking(ops.edition().id(), op);
      default -> NumericExpressions.numeric(ops, op, left, right);
    };
  }

  /** Runs {@link #EQUALS}. */
  static JsValue equal(Topic topic, Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = topic.clauseOf(op).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    boolean r =
        s.step("5")
            .gives(
                op == BinaryOp.EQUAL
                    ? ops.looselyEqual(rval, lval)
                    : ops.strictlyEqual(rval, lval));
    return s.step("6").returns(JsValue.of(r));
  }

  private static JsValue logical(Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = TOPIC.clauseOf(op).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    boolean truth = s.step("3").gives(ops.toBoolean(lval));
    if (s.step("4").holds(truth == (op == BinaryOp.OR))) {
      return s.returns(lval);
    }
    JsValue rval = right.read(ops, s, "5", "6");
    return s.step("7").returns(rval);
  }

  static JsValue conditional(Operations ops, Operand test, Operand consequent, Operand alternate) {
    Steps s = CONDITIONAL.enter(ops);
    JsValue condition = test.read(ops, s, "1", "2");
    boolean truth = s.step("3").gives(ops.toBoolean(condition));
    step8:
    {
      if (s.step("4").holds(!truth)) {
        break step8;
      }
      JsValue chosen = consequent.read(ops, s, "5", "6");
      return s.step("7").returns(chosen);
    }
    JsValue chosen = alternate.read(ops, s, "8", "9");
    return s.step("10").returns(chosen);
  }

  private static JsValue comma(Operations ops, Operand left, Operand right) {
    Steps s = TOPIC.clauseOf(BinaryOp.COMMA).enter(ops);
    left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    return s.step("5").returns(rval);
  }
}
