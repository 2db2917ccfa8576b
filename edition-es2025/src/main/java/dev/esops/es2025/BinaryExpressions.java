package dev.esops.es2025;

import static dev.esops.es2025.Text.evaluationOf;

import dev.esops.BinaryOp;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.ComparisonOperators;
import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.SequencingOperators;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.Wording;
import dev.esops.spi.Operand;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.util.List;

/** 13.6 to 13.14 and 13.16: the binary operators, and {@code ?:}. */
final class BinaryExpressions extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new BinaryExpressions();

  private static final String DELEGATE = "1  evaluate both sides and apply @";

  static {
    TOPIC.at("13.6.1", evaluationOf("exp-operator")).declare(BinaryOp.EXPONENTIATE, DELEGATE);
    for (BinaryOp op : List.of(BinaryOp.MULTIPLY, BinaryOp.DIVIDE, BinaryOp.REMAINDER)) {
      TOPIC
          .at("13.7.1", evaluationOf("multiplicative-operators"))
          .declare(
              op,
              """
          1  ~ the operator is @
          2  evaluate both sides and apply @
          """);
    }
    TOPIC.at("13.8.1.1", evaluationOf("addition-operator-plus")).declare(BinaryOp.ADD, DELEGATE);
    TOPIC
        .at("13.8.2.1", evaluationOf("subtraction-operator-minus"))
        .declare(BinaryOp.SUBTRACT, DELEGATE);
    TOPIC
        .at("13.9.1.1", evaluationOf("left-shift-operator"))
        .declare(BinaryOp.LEFT_SHIFT, DELEGATE);
    TOPIC
        .at("13.9.2.1", evaluationOf("signed-right-shift-operator"))
        .declare(BinaryOp.SIGNED_RIGHT_SHIFT, DELEGATE);
    TOPIC
        .at("13.9.3.1", evaluationOf("unsigned-right-shift-operator"))
        .declare(BinaryOp.UNSIGNED_RIGHT_SHIFT, DELEGATE);

    Place relational = TOPIC.at("13.10.1", evaluationOf("relational-operators"));
    for (BinaryOp op :
        List.of(
            BinaryOp.LESS, BinaryOp.GREATER, BinaryOp.LESS_OR_EQUAL, BinaryOp.GREATER_OR_EQUAL)) {
      ComparisonOperators.declareRelational(relational, op);
    }
    ComparisonOperators.declareIn(relational);
    ComparisonOperators.declareEquality(
        TOPIC.at("13.11.1", evaluationOf("equality-operators")),
        BinaryOp.EQUAL,
        BinaryOp.NOT_EQUAL,
        BinaryOp.STRICT_EQUAL,
        BinaryOp.STRICT_NOT_EQUAL);
    for (BinaryOp op : List.of(BinaryOp.BITWISE_AND, BinaryOp.BITWISE_XOR, BinaryOp.BITWISE_OR)) {
      TOPIC.at("13.12.1", evaluationOf("binary-bitwise-operators")).declare(op, DELEGATE);
    }

    Place logical = TOPIC.at("13.13.1", evaluationOf("binary-logical-operators"));
    SequencingOperators.declareLogical(logical);
    logical.declare(
        BinaryOp.COALESCE,
        Wording.LEFT_OPERAND
            + """
        3    if the left side is undefined or null: use the right
        3.a  ~ evaluate the right side
        3.b  the answer is the right side's value, {rval}
        4    ~ the left side is some other value
        4.a  {lval} $, so it is the answer, and the right side is skipped
        """);
    SequencingOperators.declareComma(TOPIC.at("13.16.1", evaluationOf("comma-operator")));
  }

  private static final Clause CONDITIONAL =
      SequencingOperators.declareConditional(
          TOPIC.at("13.14.1", evaluationOf("conditional-operator")));

  private BinaryExpressions() {}

  @Override
  public JsValue binary(Operations ops, BinaryOp op, Operand left, Operand right) {
    return switch (op) {
      case MULTIPLY, DIVIDE, REMAINDER -> {
        Steps s = TOPIC.clauseOf(op).enter(ops).step("1").step("2");
        yield s.returns(StringOrNumeric.evaluate(ops, s, left, op, right));
      }
      case EXPONENTIATE,
          ADD,
          SUBTRACT,
          LEFT_SHIFT,
          SIGNED_RIGHT_SHIFT,
          UNSIGNED_RIGHT_SHIFT,
          BITWISE_AND,
          BITWISE_XOR,
          BITWISE_OR -> {
        Steps s = TOPIC.clauseOf(op).enter(ops).step("1");
        yield s.returns(StringOrNumeric.evaluate(ops, s, left, op, right));
      }
      case LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL ->
          ComparisonOperators.relational(TOPIC, ops, op, left, right);
      case INSTANCEOF -> Instances.INSTANCEOF.evaluate(ops, left, right);
      case IN -> ComparisonOperators.in(TOPIC, ops, left, right);
      case EQUAL, NOT_EQUAL, STRICT_EQUAL, STRICT_NOT_EQUAL ->
          ComparisonOperators.equality(TOPIC, ops, op, left, right);
      case AND, OR -> SequencingOperators.logical(TOPIC, ops, op, left, right);
      case COALESCE -> coalesce(ops, left, right);
      case COMMA -> SequencingOperators.comma(TOPIC, ops, left, right);
    };
  }

  @Override
  public JsValue conditional(Operations ops, Operand test, Operand consequent, Operand alternate) {
    return SequencingOperators.conditional(CONDITIONAL, ops, test, consequent, alternate);
  }

  private static JsValue coalesce(Operations ops, Operand left, Operand right) {
    Steps s = TOPIC.clauseOf(BinaryOp.COALESCE).enter(ops);
    JsValue lVal = left.read(ops, s, "1", "2");
    if (s.step("3").holds(lVal.isNullish())) {
      return s.returns(right.read(ops, s, "3.a", "3.b"));
    }
    return s.step("4").step("4.a").returns(lVal);
  }
}
