package dev.esops.all.es2023;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.all.PublishedEdition;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.OlderConversions;
import dev.esops.common.years.Es2023;
import dev.esops.spi.Operand;
import dev.esops.trace.Clause;
import java.util.List;

/**
 * Undoes ES2023, which leaves ECMAScript 2022. That year turned the tables of conversions into
 * steps, and took away the steps that a BigInt had in each equality.
 */
public final class BeforeEs2023 extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public BeforeEs2023() {
    super("es2022", 2022, "es2023", Es2023.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
      text https://262.ecma-international.org/13.0/
      6.1.6.2.14.. -> 6.1.6.2.16
      6.2.5 -> 6.2.4
      7.2.10.. -> 7.2.11
      13.2.8.6 -> 13.2.8.5
      drop SameValueNonNumber

      clause Number::remainder
        7..9 -> 7  r = take from {n} every whole {d} that fits in it
      clause BigInt::remainder
        3..4 -> 3  take from {n} every whole {d} that fits in it
        5  ~ the answer is {result}
      clause BigInt::toString
        takes x
      clause GetValue
        before 1  ~ evaluating it did not throw
      clause PutValue
        before 1  ~ evaluating the target did not throw
        before 1  ~ evaluating the value did not throw
      clause ToIntegerOrInfinity
        5  drop any fraction from the size of {number}
        after 5  ~ give it the sign of {number}
        after 5  the answer is {result}
      clause template literal (2)
        before 6  ~ that did not throw
      clause call (1)
        before 6.a.v  ~ take the current realm
      clause unary delete
        after 1  ~ that did not throw
      clause unary -; unary ~
        before 3  ~ take the type of {oldValue}
      clause assignment
        after 1.a  ~ that did not throw
      """;
  }

  @Override
  protected List<Clause> ownClauses() {
    return Topic.clausesOf(FormerConversions.TOPIC, FormerEquality.TOPIC, FormerRelational.TOPIC);
  }

  @Override
  public boolean toBoolean(Operations ops, JsValue value) {
    return FormerConversions.toBoolean(ops, value);
  }

  @Override
  public double toNumber(Operations ops, JsValue value) {
    return FormerConversions.toNumber(ops, value);
  }

  @Override
  public JsString toString(Operations ops, JsValue value) {
    return FormerConversions.toString(ops, value);
  }

  @Override
  public JsValue canonicalNumericIndexString(Operations ops, String text) {
    return OlderConversions.canonicalNumericIndexString(
        FormerConversions.CANONICAL_NUMERIC_INDEX_STRING, ops, text);
  }

  @Override
  public JsValue unary(Operations ops, UnaryOp op, Operand operand) {
    return op == UnaryOp.TYPEOF
        ? FormerConversions.typeOf(ops, operand)
        : super.unary(ops, op, operand);
  }

  @Override
  public boolean sameValue(Operations ops, JsValue x, JsValue y) {
    return FormerEquality.compare(ops, Operation.SAME_VALUE, x, y);
  }

  @Override
  public boolean sameValueZero(Operations ops, JsValue x, JsValue y) {
    return FormerEquality.compare(ops, Operation.SAME_VALUE_ZERO, x, y);
  }

  @Override
  public boolean strictlyEqual(Operations ops, JsValue x, JsValue y) {
    return FormerEquality.compare(ops, Operation.STRICTLY_EQUAL, x, y);
  }

  @Override
  public boolean sameValueNonNumber(Operations ops, JsValue x, JsValue y) {
    return FormerEquality.sameValueNonNumeric(ops, x, y);
  }

  @Override
  public LessThan lessThan(Operations ops, JsValue x, JsValue y, boolean leftFirst) {
    return FormerRelational.ALGORITHMS.lessThan(ops, x, y, leftFirst);
  }
}
