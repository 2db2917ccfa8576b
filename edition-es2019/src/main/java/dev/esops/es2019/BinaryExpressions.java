package dev.esops.es2019;

import static dev.esops.es2019.Text.evaluationOf;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operations;
import dev.esops.UnsupportedException;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.ComparisonOperators;
import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.SequencingOperators;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.Wording;
import dev.esops.common.older.NumericOperators;
import dev.esops.spi.Operand;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.util.List;

/** 12.6 to 12.14 and 12.16: the binary operators, and {@code ?:}. */
final class BinaryExpressions extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new BinaryExpressions();

  static {
    NumericOperators.declare(
        TOPIC.at("12.6.3", evaluationOf("exp-operator")), BinaryOp.EXPONENTIATE);
    NumericOperators.declare(
        TOPIC.at("12.7.3", evaluationOf("multiplicative-operators")),
        BinaryOp.MULTIPLY,
        BinaryOp.DIVIDE,
        BinaryOp.REMAINDER);
    TOPIC
        .at("12.8.3.1", evaluationOf("addition-operator-plus"))
        .declare(
            BinaryOp.ADD,
            Wording.CONCATENATION
                + """
        8    lnum = neither is a string, so turn {lprim} into a number
        9    rnum = turn {rprim} into a number
        10   $, giving {result}
        """);
    NumericOperators.declare(
        TOPIC.at("12.8.4.1", evaluationOf("subtraction-operator-minus")), BinaryOp.SUBTRACT);
    NumericOperators.declare(
        TOPIC.at("12.9.3.1", evaluationOf("left-shift-operator")), BinaryOp.LEFT_SHIFT);
    NumericOperators.declare(
        TOPIC.at("12.9.4.1", evaluationOf("signed-right-shift-operator")),
        BinaryOp.SIGNED_RIGHT_SHIFT);
    NumericOperators.declare(
        TOPIC.at("12.9.5.1", evaluationOf("unsigned-right-shift-operator")),
        BinaryOp.UNSIGNED_RIGHT_SHIFT);

    Place relational = TOPIC.at("12.10.3", evaluationOf("relational-operators"));
    for (BinaryOp op :
        List.of(
            BinaryOp.LESS, BinaryOp.GREATER, BinaryOp.LESS_OR_EQUAL, BinaryOp.GREATER_OR_EQUAL)) {
      relational.declare(
          op,
          (Wording.BOTH_OPERANDS + "5  r = $\n6  ~ that did not throw\n7  ")
              .concat(Wording.verdict(op)));
    }
    ComparisonOperators.declareIn(relational);
    ComparisonOperators.declareEquality(
        TOPIC.at("12.11.3", evaluationOf("equality-operators")),
        BinaryOp.EQUAL,
        BinaryOp.NOT_EQUAL,
        BinaryOp.STRICT_EQUAL,
        BinaryOp.STRICT_NOT_EQUAL);
    NumericOperators.declare(
        TOPIC.at("12.12.3", evaluationOf("binary-bitwise-operators")),
        BinaryOp.BITWISE_AND,
        BinaryOp.BITWISE_XOR,
        BinaryOp.BITWISE_OR);

    for (BinaryOp op : List.of(BinaryOp.AND, BinaryOp.OR)) {
      TOPIC
          .at("12.13.3", evaluationOf("binary-logical-operators"))
          .declare(
              op,
              Wording.LEFT_OPERAND
                  + """
          3  lbool = turn {lval} into a boolean
          4  if {lval} $: it is the answer, and the right side is skipped
          5  ~ evaluate the right side
          6  the answer is the right side's value, {rval}
          """);
    }
    SequencingOperators.declareComma(TOPIC.at("12.16.3", evaluationOf("comma-operator")));
  }

  private static final Clause CONDITIONAL =
      SequencingOperators.declareConditional(
          TOPIC.at("12.14.3", evaluationOf("conditional-operator")));

  private BinaryExpressions() {}

  @Override
  public JsValue binary(Operations ops, BinaryOp op, Operand left, Operand right) {
    return switch (op) {
      case ADD -> add(ops, left, right);
      case LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL -> relational(ops, op, left, right);
      case INSTANCEOF -> Instances.INSTANCEOF.evaluate(ops, left, right);
      case IN -> ComparisonOperators.in(TOPIC, ops, left, right);
      case EQUAL, NOT_EQUAL, STRICT_EQUAL, STRICT_NOT_EQUAL ->
          ComparisonOperators.equality(TOPIC, ops, op, left, right);
      case AND, OR -> logical(ops, op, left, right);
      case COMMA -> SequencingOperators.comma(TOPIC, ops, left, right);
      case COALESCE -> throw UnsupportedException.lacking(ops.edition().id(), op);
      default -> NumericOperators.evaluate(TOPIC, ops, op, left, right);
    };
  }

  @Override
  public JsValue conditional(Operations ops, Operand test, Operand consequent, Operand alternate) {
    return SequencingOperators.conditional(CONDITIONAL, ops, test, consequent, alternate);
  }

  private static JsValue add(Operations ops, Operand left, Operand right) {
    Steps s = TOPIC.clauseOf(BinaryOp.ADD).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    JsValue lprim = s.step("5").gives(ops.toPrimitive(lval));
    JsValue rprim = s.step("6").gives(ops.toPrimitive(rval));
    if (s.step("7").holds(lprim.isString() || rprim.isString())) {
      JsString lstr = s.step("7.a").gives(ops.toJsString(lprim));
      JsString rstr = s.step("7.b").gives(ops.toJsString(rprim));
      return s.step("7.c").returns(lstr.concat(ops, rstr));
    }
    double lnum = s.step("8").gives(ops.toNumber(lprim));
    double rnum = s.step("9").gives(ops.toNumber(rprim));
    return s.step("10").returns(JsValue.of(lnum + rnum));
  }

  private static JsValue relational(Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = TOPIC.clauseOf(op).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    LessThan r = s.step("5").gives(ComparisonOperators.order(ops, op, lval, rval));
    return s.step("6").step("7").returns(ComparisonOperators.verdict(op, r));
  }

  private static JsValue logical(Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = TOPIC.clauseOf(op).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    boolean lbool = s.step("3").gives(ops.toBoolean(lval));
    if (s.step("4").holds(lbool == (op == BinaryOp.OR))) {
      return s.returns(lval);
    }
    return s.returns(right.read(ops, s, "5", "6"));
  }
}
