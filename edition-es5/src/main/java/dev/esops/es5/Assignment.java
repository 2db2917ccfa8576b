package dev.esops.es5;

import dev.esops.BinaryOp;
import dev.esops.ErrorType;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.spi.UpdateOp;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** 11.13, and {@code ++} and {@code --} from 11.3 and 11.4: the operators that assign. */
final class Assignment extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new Assignment();

  private static final String UPDATE =
      """
      1  ~ lhs = evaluate the operand
      2  ~ if strict code is changing eval or arguments: throw a SyntaxError
      3  oldValue = turn {val} into a number
      4  newValue = $
      5  store {newValue} in {lhs}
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
      1  ~ lref = evaluate the left side
      2  ~ evaluate the right side
      3  ~ rval = take its value
      4  ~ if strict code is changing eval or arguments: throw a SyntaxError
      5  store {rval} in {lref}
      6  ~ the answer is {rval}
      """);

  private static final Clause COMPOUND =
      TOPIC
          .at("11.13.2")
          .declare(
              ExpressionKind.COMPOUND_ASSIGNMENT,
              "lval, rval",
              """
      1  ~ lref = evaluate the left side
      2  ~ lval = take its value
      3  ~ evaluate the right side
      4  ~ rval = take its value
      5  r = work out {lval} {op} {rval}
      6  ~ if strict code is changing eval or arguments: throw a SyntaxError
      7  store {r} in {lref}
      8  ~ the answer is {r}
      """);

  private Assignment() {}

  @Override
  public JsValue update(Operations ops, UpdateOp update, Operand target) {
    Steps s = TOPIC.clauseOf(update).enter(ops);
    Reference lhs = s.step("1").gives(target.reference(ops));
    guardStrictNames(ops, s.step("2"), lhs);
    double oldValue = s.step("3").gives(ops.toNumber(s.argument(References.getValue(ops, lhs))));
    JsValue newValue =
        s.step("4").gives(JsValue.of(update.isIncrement() ? oldValue + 1 : oldValue - 1));
    s.step("5");
    References.putValue(ops, lhs, newValue);
    return s.step("6").returns(update.isPrefix() ? newValue : JsValue.of(oldValue));
  }

  @Override
  public JsValue assign(Operations ops, Operand target, Operand value) {
    Steps s = SIMPLE.enter(ops);
    Reference lref = s.step("1").gives(target.reference(ops));
    JsValue rval = value.read(ops, s, "2", "3");
    guardStrictNames(ops, s.step("4"), lref);
    s.step("5");
    References.putValue(ops, lref, rval);
    return s.step("6").returns(rval);
  }

  @Override
  public JsValue compoundAssign(Operations ops, BinaryOp op, Operand target, Operand value) {
    Steps s = COMPOUND.enter(ops);
    Reference lref = s.step("1").gives(target.reference(ops));
    JsValue lval = s.argument(s.step("2").gives(References.getValue(ops, lref)));
    JsValue rval = value.read(ops, s, "3", "4");
    JsValue r = s.step("5").gives(ops.apply(s.bind("op", op), lval, rval));
    guardStrictNames(ops, s.step("6"), lref);
    s.step("7");
    References.putValue(ops, lref, r);
    return s.step("8").returns(r);
  }

  private static void guardStrictNames(Operations ops, Steps s, Reference target) {
    if (s.holds(
        target.isStrict()
            && (References.isNamed(target, "eval") || References.isNamed(target, "arguments")))) {
      throw ops.error(
          ErrorType.SYNTAX, "Strict code cannot assign to " + target.identifier().value());
    }
  }
}
