package dev.esops.es2019;

import static dev.esops.es2019.Text.evaluationOf;

import dev.esops.BinaryOp;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.spi.UpdateOp;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** 12.15 and 12.4: the operators that assign. */
final class Assignment extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new Assignment();

  private static final String UPDATE =
      """
      1  ~ lhs = evaluate the operand
      2  oldValue = turn {val} into a number
      3  newValue = $
      4  store {newValue} in {lhs}
      """;
  private static final String POSTFIX = UPDATE + "5  the answer is the old number, {result}";
  private static final String PREFIX = UPDATE + "5  the answer is the new number, {result}";

  static {
    TOPIC
        .at("12.4.4.1", evaluationOf("postfix-increment-operator"))
        .declare(UpdateOp.POSTFIX_INCREMENT, POSTFIX);
    TOPIC
        .at("12.4.5.1", evaluationOf("postfix-decrement-operator"))
        .declare(UpdateOp.POSTFIX_DECREMENT, POSTFIX);
    TOPIC
        .at("12.4.6.1", evaluationOf("prefix-increment-operator"))
        .declare(UpdateOp.PREFIX_INCREMENT, PREFIX);
    TOPIC
        .at("12.4.7.1", evaluationOf("prefix-decrement-operator"))
        .declare(UpdateOp.PREFIX_DECREMENT, PREFIX);
  }

  private static final Place PLACE = TOPIC.at("12.15.4", evaluationOf("assignment-operators"));

  // Steps 2 to 6 are for destructuring, which is in ClassesAndPatterns.
  private static final Clause SIMPLE =
      PLACE.declare(
          ExpressionKind.ASSIGNMENT,
          "rval",
          """
      1       ~ the left side is not a pattern to destructure
      1.a     ~ lref = evaluate the left side
      1.b     ~ that did not throw
      1.c     ~ if a function without a name is assigned to a variable
      1.c.i   rval = make the function, naming it after {lref}
      1.d     ~ the right side needs no name
      1.d.i   ~ evaluate the right side
      1.d.ii  ~ rval = take its value
      1.e     store {rval} in {lref}
      1.f     ~ the answer is {rval}
      """);

  private static final Clause COMPOUND =
      PLACE.declare(
          ExpressionKind.COMPOUND_ASSIGNMENT,
          "lval, rval",
          """
      1  ~ lref = evaluate the left side
      2  ~ lval = take its value
      3  ~ evaluate the right side
      4  ~ rval = take its value
      5  ~ op = take the operator before the equals sign
      6  r = apply {op} to {lval} and {rval}
      7  store {r} in {lref}
      8  ~ the answer is {r}
      """);

  private Assignment() {}

  @Override
  public JsValue update(Operations ops, UpdateOp update, Operand target) {
    Steps s = TOPIC.clauseOf(update).enter(ops);
    Reference lhs = s.step("1").gives(target.reference(ops));
    double oldValue = s.step("2").gives(ops.toNumber(s.argument(References.getValue(ops, lhs))));
    JsValue newValue =
        s.step("3").gives(JsValue.of(update.isIncrement() ? oldValue + 1 : oldValue - 1));
    s.step("4");
    References.putValue(ops, lhs, newValue);
    return s.step("5").returns(update.isPrefix() ? newValue : JsValue.of(oldValue));
  }

  @Override
  public JsValue assign(Operations ops, Operand target, Operand value) {
    Steps s = SIMPLE.enter(ops).step("1");
    Reference lref = s.step("1.a").gives(target.reference(ops));
    JsValue rval;
    if (s.step("1.b")
        .step("1.c")
        .holds(value.isAnonymousFunction() && target.identifier() != null)) {
      rval = s.argument(s.step("1.c.i").gives(value.namedValue(ops, lref.key())));
    } else {
      rval = value.read(ops, s.step("1.d"), "1.d.i", "1.d.ii");
    }
    s.step("1.e");
    References.putValue(ops, lref, rval);
    return s.step("1.f").returns(rval);
  }

  @Override
  public JsValue compoundAssign(Operations ops, BinaryOp op, Operand target, Operand value) {
    Steps s = COMPOUND.enter(ops);
    Reference lref = s.step("1").gives(target.reference(ops));
    JsValue lval = s.argument(s.step("2").gives(References.getValue(ops, lref)));
    JsValue rval = value.read(ops, s, "3", "4");
    s.step("5").gives(op);
    JsValue r = s.step("6").gives(ops.apply(op, lval, rval));
    s.step("7");
    References.putValue(ops, lref, r);
    return s.step("8").returns(r);
  }
}
