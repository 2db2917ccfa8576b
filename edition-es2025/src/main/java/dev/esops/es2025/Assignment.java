package dev.esops.es2025;

import static dev.esops.es2025.Text.evaluationOf;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.Wording;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.spi.UpdateOp;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;
import java.math.BigInteger;

/** 13.15.2 and 13.4: the operators that assign. */
final class Assignment extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new Assignment();

  private static final String UPDATE =
      """
      1    ~ lhs = evaluate the operand
      2    oldValue = turn {val} into a number or BigInt
      3    ~ if {oldValue} is a number
      3.a  newValue = $
      4    ~ it is not a number
      4.a  ~ it is a BigInt
      4.b  newValue = $
      5    store {newValue} in {lhs}
      """;
  private static final String POSTFIX = UPDATE + "6  the answer is the old value, {result}";
  private static final String PREFIX = UPDATE + "6  the answer is the new value, {result}";

  static {
    TOPIC
        .at("13.4.2.1", evaluationOf("postfix-increment-operator"))
        .declare(UpdateOp.POSTFIX_INCREMENT, POSTFIX);
    TOPIC
        .at("13.4.3.1", evaluationOf("postfix-decrement-operator"))
        .declare(UpdateOp.POSTFIX_DECREMENT, POSTFIX);
    TOPIC
        .at("13.4.4.1", evaluationOf("prefix-increment-operator"))
        .declare(UpdateOp.PREFIX_INCREMENT, PREFIX);
    TOPIC
        .at("13.4.5.1", evaluationOf("prefix-decrement-operator"))
        .declare(UpdateOp.PREFIX_DECREMENT, PREFIX);
  }

  private static final Place PLACE = TOPIC.at("13.15.2", evaluationOf("assignment-operators"));

  // Steps 2 to 6 are for destructuring, which is in ClassesAndPatterns.
  private static final Clause SIMPLE =
      PLACE.declare(
          ExpressionKind.ASSIGNMENT,
          "rVal",
          """
      1       ~ the left side is not a pattern to destructure
      1.a     ~ lRef = evaluate the left side
      1.b     ~ if a function without a name is assigned to a variable
      1.b.i   ~ lhs = take the variable's name
      1.b.ii  rVal = make the function, naming it {lhs}
      1.c     ~ the right side needs no name
      1.c.i   ~ evaluate the right side
      1.c.ii  ~ rVal = take its value
      1.d     store {rVal} in {lRef}
      1.e     ~ the answer is {rVal}
      """);

  private static final Clause COMPOUND =
      PLACE.declare(
          ExpressionKind.COMPOUND_ASSIGNMENT,
          "lVal, rVal",
          """
      1  ~ lRef = evaluate the left side
      2  ~ lVal = take its value
      3  ~ evaluate the right side
      4  ~ rVal = take its value
      5  ~ take the assignment operator as written
      6  ~ opText = drop its equals sign
      7  r = apply {opText} to {lVal} and {rVal}
      8  store {r} in {lRef}
      9  ~ the answer is {r}
      """);

  private static final String LOGICAL =
      """
      1    ~ lRef = evaluate the left side
      2    ~ lVal = take its value
      3    if {lVal} $: it is the answer, and nothing is assigned
      4    ~ if a function without a name is assigned to a variable
      4.a  ~ lhs = take the variable's name
      4.b  rVal = make the function, naming it {lhs}
      5    ~ the right side needs no name
      5.a  ~ evaluate the right side
      5.b  ~ rVal = take its value
      6    store {rVal} in {lRef}
      7    ~ the answer is {rVal}
      """;
  private static final Clause AND = declareLogical("operator &&=", BinaryOp.AND);
  private static final Clause OR = declareLogical("operator ||=", BinaryOp.OR);
  private static final Clause COALESCE = declareLogical("operator ??=", BinaryOp.COALESCE);

  private Assignment() {}

  @Override
  public JsValue update(Operations ops, UpdateOp update, Operand target) {
    Steps s = TOPIC.clauseOf(update).enter(ops);
    boolean up = update.isIncrement();
    Reference lhs = s.step("1").gives(target.reference(ops));
    JsValue oldValue = s.step("2").gives(ops.toNumeric(s.argument(References.getValue(ops, lhs))));
    JsValue one;
    if (s.step("3").holds(oldValue.isNumber())) {
      s.step("3.a");
      one = JsValue.of(1);
    } else {
      s.step("4").step("4.a").step("4.b");
      one = JsValue.bigInt(BigInteger.ONE);
    }
    JsValue newValue =
        s.gives(
            ops.edition()
                .provider()
                .numeric(ops, up ? BinaryOp.ADD : BinaryOp.SUBTRACT, oldValue, one));
    s.step("5");
    References.putValue(ops, lhs, newValue);
    return s.step("6").returns(update.isPrefix() ? newValue : oldValue);
  }

  @Override
  public JsValue assign(Operations ops, Operand target, Operand value) {
    Steps s = SIMPLE.enter(ops).step("1");
    Reference lRef = s.step("1.a").gives(target.reference(ops));
    JsValue rVal;
    if (s.step("1.b").holds(givesName(target, value))) {
      JsString lhs = s.step("1.b.i").gives(lRef.identifier());
      rVal = s.argument(s.step("1.b.ii").gives(value.namedValue(ops, lhs)));
    } else {
      rVal = value.read(ops, s.step("1.c"), "1.c.i", "1.c.ii");
    }
    s.step("1.d");
    References.putValue(ops, lRef, rVal);
    return s.step("1.e").returns(rVal);
  }

  @Override
  public JsValue compoundAssign(Operations ops, BinaryOp op, Operand target, Operand value) {
    return op == BinaryOp.AND || op == BinaryOp.OR || op == BinaryOp.COALESCE
        ? logical(ops, op, target, value)
        : compound(ops, op, target, value);
  }

  private static JsValue compound(Operations ops, BinaryOp op, Operand target, Operand value) {
    Steps s = COMPOUND.enter(ops);
    Reference lRef = s.step("1").gives(target.reference(ops));
    JsValue lVal = s.argument(s.step("2").gives(References.getValue(ops, lRef)));
    JsValue rVal = value.read(ops, s, "3", "4");
    BinaryOp opText = s.step("5").step("6").gives(op);
    // The text skips the operator's own clause, but a dialect may have replaced the operator.
    boolean asPrinted = s.isRecording() && ops.edition().provider().allowsFastEvaluation();
    JsValue r =
        s.step("7")
            .gives(
                asPrinted
                    ? StringOrNumeric.apply(ops, lVal, opText, rVal)
                    : ops.apply(opText, lVal, rVal));
    s.step("8");
    References.putValue(ops, lRef, r);
    return s.step("9").returns(r);
  }

  /** {@code &&=}, {@code ||=} and {@code ??=}, whose steps differ only in the test of step 3. */
  private static JsValue logical(Operations ops, BinaryOp op, Operand target, Operand value) {
    Steps s = (op == BinaryOp.AND ? AND : op == BinaryOp.OR ? OR : COALESCE).enter(ops);
    Reference lRef = s.step("1").gives(target.reference(ops));
    JsValue lVal = s.argument(s.step("2").gives(References.getValue(ops, lRef)));
    if (s.step("3")
        .holds(
            op == BinaryOp.COALESCE
                ? !lVal.isNullish()
                : ops.toBoolean(lVal) == (op == BinaryOp.OR))) {
      return s.returns(lVal);
    }
    JsValue rVal;
    if (s.step("4").holds(givesName(target, value))) {
      JsString lhs = s.step("4.a").gives(lRef.identifier());
      rVal = s.argument(s.step("4.b").gives(value.namedValue(ops, lhs)));
    } else {
      rVal = value.read(ops, s.step("5"), "5.a", "5.b");
    }
    s.step("6");
    References.putValue(ops, lRef, rVal);
    return s.step("7").returns(rVal);
  }

  private static boolean givesName(Operand target, Operand value) {
    return value.isAnonymousFunction() && target.identifier() != null;
  }

  private static Clause declareLogical(String name, BinaryOp op) {
    return PLACE.declare(
        ExpressionKind.LOGICAL_ASSIGNMENT, name, "lVal, rVal", Wording.forOperator(op, LOGICAL));
  }
}
