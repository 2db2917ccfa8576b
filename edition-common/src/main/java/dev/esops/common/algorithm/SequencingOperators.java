package dev.esops.common.algorithm;

import dev.esops.BinaryOp;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Operand;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;
import java.util.List;

/** The operators that decide which operands are evaluated, and give one operand's value. */
public final class SequencingOperators {
  private SequencingOperators() {}

  /** Declares {@link #logical} for both operators. */
  public static void declareLogical(Place at) {
    for (BinaryOp op : List.of(BinaryOp.AND, BinaryOp.OR)) {
      at.declare(
          op,
          Wording.LEFT_OPERAND
              + """
          3  if {lval} $: it is the answer, and the right side is skipped
          4  ~ evaluate the right side
          5  the answer is the right side's value, {rval}
          """);
    }
  }

  /** {@code &&} or {@code ||}, in five steps. */
  public static JsValue logical(
      Topic topic, Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = topic.clauseOf(op).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    if (s.step("3").holds(ops.toBoolean(lval) == (op == BinaryOp.OR))) {
      return s.returns(lval);
    }
    return s.returns(right.read(ops, s, "4", "5"));
  }

  /** Declares {@link #conditional}. */
  public static Clause declareConditional(Place at) {
    return at.declare(
        ExpressionKind.CONDITIONAL,
        "condition, chosen",
        """
        1    ~ evaluate the condition
        2    lval = turn {condition} into a boolean
        3    if {condition} counts as true: take the first branch
        3.a  ~ evaluate the first branch
        3.b  ~ the answer is its value, {chosen}
        4    {condition} counts as false, so take the second branch
        4.a  ~ evaluate the second branch
        4.b  ~ the answer is its value, {chosen}
        """);
  }

  /** {@code test ? consequent : alternate}, in four steps. */
  public static JsValue conditional(
      Clause clause, Operations ops, Operand test, Operand consequent, Operand alternate) {
    Steps s = clause.enter(ops);
    boolean lval = s.gives(ops.toBoolean(test.read(ops, s, "1", "2")));
    if (s.step("3").holds(lval)) {
      return s.returns(consequent.read(ops, s, "3.a", "3.b"));
    }
    s.step("4");
    return s.returns(alternate.read(ops, s, "4.a", "4.b"));
  }

  /** Declares {@link #comma}. */
  public static void declareComma(Place at) {
    at.declare(
        BinaryOp.COMMA,
        Wording.LEFT_OPERAND
            + """
        3  ~ evaluate the right side
        4  $; the answer is the right side's, {rval}
        """);
  }

  /** The comma operator. */
  public static JsValue comma(Topic topic, Operations ops, Operand left, Operand right) {
    Steps s = topic.clauseOf(BinaryOp.COMMA).enter(ops);
    left.read(ops, s, "1", "2");
    return s.returns(right.read(ops, s, "3", "4"));
  }
}
