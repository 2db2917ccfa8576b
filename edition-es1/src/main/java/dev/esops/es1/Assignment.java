package dev.esops.es1;

import dev.esops.BinaryOp;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.spi.UpdateOp;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** 11.13, and {@code ++} and {@code --} from 11.3 and 11.4: the operators that assign. */
final class Assignment {
  static final Topic TOPIC = GotoEdition.newTopic();

  private static final String UPDATE =
      """
      1  ~ target = evaluate the operand
      2  ~ val = take its value
      3  oldValue = turn {val} into a number
      4  newValue = $
      5  store {newValue} in {target}
      """;
  private static final String POSTFIX = UPDATE + "6  the answer is the old number, {result}";
  private static final String PREFIX = UPDATE + "6  the answer is the new number, {result}";

  static {
    TOPIC.at("11.3.1").declare(UpdateOp.POSTFIX_INCREMENT, POSTFIX);
    TOPIC.at("11.3.2").declare(UpdateOp.POSTFIX_DECREMENT, POSTFIX);
    TOPIC.at("11.4.4").declare(UpdateOp.PREFIX_INCREMENT, PREFIX);
    TOPIC.at("11.4.5").declare(UpdateOp.PREFIX_DECREMENT, PREFIX);
  }

  private static final Clause SIMPLE =
      TOPIC
          .at("11.13.1")
          .declare(
              ExpressionKind.ASSIGNMENT,
              "rval",
              """
      1  ~ target = evaluate the left side
      2  ~ evaluate the right side
      3  ~ rval = take its value
      4  store {rval} in {target}
      5  ~ the answer is {rval}
      """);

  private static final Clause COMPOUND =
      TOPIC
          .at("11.13.2")
          .declare(
              ExpressionKind.COMPOUND_ASSIGNMENT,
              "lval, rval",
              """
      1  ~ target = evaluate the left side
      2  ~ lval = take its value
      3  ~ evaluate the right side
      4  ~ rval = take its value
      5  value = work out {lval} {op} {rval}
      6  store {value} in {target}
      7  ~ the answer is {value}
      """);

  private Assignment() {}

  static JsValue update(Operations ops, UpdateOp update, Operand operand) {
    Steps s = TOPIC.clauseOf(update).enter(ops);
    Reference target = s.step("1").gives(operand.reference(ops));
    JsValue val = s.argument(s.step("2").gives(References.getValue(ops, target)));
    double oldValue = s.step("3").gives(ops.toNumber(val));
    JsValue newValue =
        s.step("4").gives(JsValue.of(update.isIncrement() ? oldValue + 1 : oldValue - 1));
    s.step("5");
    References.putValue(ops, target, newValue);
    return s.step("6").returns(update.isPrefix() ? newValue : JsValue.of(oldValue));
  }

  static JsValue simple(Operations ops, Operand left, Operand right) {
    Steps s = SIMPLE.enter(ops);
    Reference target = s.step("1").gives(left.reference(ops));
    JsValue rval = right.read(ops, s, "2", "3");
    s.step("4");
    References.putValue(ops, target, rval);
    return s.step("5").returns(rval);
  }

  static JsValue compound(Operations ops, BinaryOp op, Operand left, Operand right) {
    Steps s = COMPOUND.enter(ops);
    Reference target = s.step("1").gives(left.reference(ops));
    JsValue lval = s.argument(s.step("2").gives(References.getValue(ops, target)));
    JsValue rval = right.read(ops, s, "3", "4");
    JsValue value = s.step("5").gives(ops.apply(s.bind("op", op), lval, rval));
    s.step("6");
    References.putValue(ops, target, value);
    return s.step("7").returns(value);
  }
}
