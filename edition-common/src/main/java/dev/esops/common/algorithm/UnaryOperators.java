package dev.esops.common.algorithm;

import dev.esops.JsFunction;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Steps;
import org.jspecify.annotations.Nullable;

/** The unary operators {@code void}, {@code +}, {@code -}, {@code ~} and {@code !}. */
public final class UnaryOperators {
  /** Steps 1 to 3 of {@code typeof}, since ES2015. */
  public static final String TYPEOF_OPERAND =
      """
      1    ~ evaluate the operand
      2    ~ if it is a variable or property
      2.a  if nothing declares the name: the answer is "undefined", not an error
      3    ~ val = take its value
      """;

  private UnaryOperators() {}

  /** Declares one of the five, to be run by {@link #evaluate}. */
  public static void declare(Place at, UnaryOp op) {
    at.declare(
        op,
        switch (op) {
          case VOID -> Wording.ONE_OPERAND + "3  drop {val}: the answer is always undefined";
          case PLUS ->
              """
          1  ~ evaluate the operand
          2  turn {val} into a number
          """;
          case MINUS ->
              """
          1  ~ evaluate the operand
          2  oldValue = turn {val} into a number
          3  if the number is NaN: the answer is NaN too
          4  change the sign of {oldValue}, giving {result}
          """;
          case BITWISE_NOT ->
              """
          1  ~ evaluate the operand
          2  oldValue = turn {val} into a 32-bit integer
          3  flip every bit of {oldValue}, giving {result}
          """;
          case NOT ->
              """
          1  ~ evaluate the operand
          2  oldValue = turn {val} into a boolean
          3  if {val} counts as true: its opposite is false
          4  {val} counts as false, so its opposite is true
          """;
          default -> throw notShared(op);
        });
  }

  /** Runs an operator that was declared in {@code topic}. */
  public static JsValue evaluate(Topic topic, Operations ops, UnaryOp op, Operand operand) {
    Steps s = topic.clauseOf(op).enter(ops);
    JsValue val = operand.read(ops, s, "1", "2");
    return s.returns(
        switch (op) {
          case VOID -> discard(s);
          case PLUS -> JsValue.of(s.gives(ops.toNumber(val)));
          case MINUS -> JsValue.of(negate(ops, s, val));
          case BITWISE_NOT -> JsValue.of(complement(ops, s, val));
          case NOT -> JsValue.of(not(ops, s, val));
          default -> throw notShared(op);
        });
  }

  /** Runs {@link #TYPEOF_OPERAND}, and gives the value; null if nothing declares the name. */
  public static @Nullable JsValue typeofOperand(Operations ops, Steps s, Operand operand) {
    Reference ref = s.step("1").gives(operand.reference(ops));
    if (s.step("2").holds(!ref.isValue()) && s.step("2.a").holds(ref.isUnresolvable())) {
      return null;
    }
    return s.argument(s.step("3").gives(References.getValue(ops, ref)));
  }

  /** The table of {@code typeof}, for an edition that prints one. */
  public static JsString typeName(JsValue val) {
    return JsValue.of(
        switch (val.type()) {
          case UNDEFINED -> "undefined";
          case NULL -> "object";
          case BOOLEAN -> "boolean";
          case NUMBER -> "number";
          case STRING -> "string";
          case SYMBOL -> "symbol";
          case BIGINT -> "bigint";
          case OBJECT -> val instanceof JsFunction ? "function" : "object";
        });
  }

  private static JsValue discard(Steps s) {
    s.step("3");
    return JsValue.UNDEFINED;
  }

  private static double negate(Operations ops, Steps s, JsValue val) {
    double oldValue = s.gives(ops.toNumber(val));
    if (s.step("3").holds(Double.isNaN(oldValue))) {
      return Double.NaN;
    }
    s.step("4");
    return -oldValue;
  }

  private static int complement(Operations ops, Steps s, JsValue val) {
    int oldValue = s.gives(ops.toInt32(val));
    s.step("3");
    return ~oldValue;
  }

  private static boolean not(Operations ops, Steps s, JsValue val) {
    boolean oldValue = s.gives(ops.toBoolean(val));
    if (s.step("3").holds(oldValue)) {
      return false;
    }
    s.step("4");
    return true;
  }

  private static IllegalArgumentException notShared(UnaryOp op) {
    return new IllegalArgumentException("Each edition has its own steps for " + op.description());
  }
}
