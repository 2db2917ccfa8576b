package dev.esops.all.es2021;

import dev.esops.BinaryOp;
import dev.esops.Hint;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.all.PublishedEdition;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.OlderConversions;
import dev.esops.common.older.ToIndex;
import dev.esops.common.years.Es2021;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import java.util.List;

/**
 * Undoes ES2021, which leaves ECMAScript 2020. That year moved the steps of each binary operator
 * into one helper, and turned the prose of arithmetic on numbers into steps.
 */
public final class BeforeEs2021 extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public BeforeEs2021() {
    super("es2020", 2020, "es2021", Es2021.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
      text https://262.ecma-international.org/11.0/
      6.2.4.4.. -> 6.2.4.8
      7.2.9.. -> 7.2.10
      13 -> 12
      13.1.3 -> 12.1.6
      13.2.6.4 -> 12.2.6.7
      13.2.9.5 -> 12.2.9.6
      13.2.10.2 -> 12.2.10.5
      13.4.2.. -> 12.4.4
      13.5.1.. -> 12.5.3
      13.10.1.. -> 12.10.3
      13.11.1 -> 12.11.3
      13.13.1 -> 12.13.3
      13.14.1 -> 12.14.3
      13.15.2 -> 12.15.4
      13.16.1 -> 12.16.3
      15.2.6 -> 14.1.25
      15.3.6 -> 14.2.17
      15.7.9 -> 14.6.16
      drop ToIntegerOrInfinity; operator &&=; operator ||=; operator ??=
      drop ApplyStringOrNumericBinaryOperator; EvaluateStringOrNumericBinaryExpression

      clause Number::exponentiate
        1 -> prose  raise {base} to the power {exponent}, giving {result}
      clause Number::multiply
        1 -> prose  multiply {x} by {y}, giving {result}
      clause Number::divide
        1 -> prose  divide {x} by {y}, giving {result}
      clause Number::remainder
        1 -> prose  take from {n} every whole {d} that fits in it, giving {result}
      clause Number::add
        1 -> prose  add {x} and {y}, giving {result}
      clause Number::subtract
        1 -> prose
      clause Number::lessThan
        10..11 -> 10  see whether {x} is below {y}, giving {result}
      clause NumberBitwiseOp
        drop 1
        4..9 -> 3  apply {op} to each pair of bits of {lNum} and {rNum}, giving {result}
      clause BigIntBitwiseOp
        drop 2 3
      clause Abstract Equality Comparison
        drop 4

      clause EvaluateCall
        1.b.i  ~ the variable belongs to a scope
        1.b.ii  ~ take that scope
      clause unary delete
        6.a  ~ it belongs to a scope
        6.b  ~ take that scope
      clause compound assignment
        5..6 -> 5  ~ take the operator before the equals sign

      clause function expression; arrow function
        before 1  ~ take the current scope
      clause function expression (2)
        before 1  ~ make a scope inside it, just for the function's name
        before 1  ~ take that scope's record of names
        before 1  ~ take the name
        before 1  ~ reserve it there, read-only
        1  value = make a new function that remembers its own name and the scope it is in
        after 1  ~ let new work on it
        after 1  ~ set its name property
        after 1  ~ keep its source text
        after 1  ~ give the name the function as its value
      clause function expression (1)
        1  value = make a new function that remembers the scope it is in
        after 1  ~ let new work on it
        after 1  ~ keep its source text
      clause arrow function
        before 1  ~ take the parameters
        1  value = make a new function that shares this scope and its this
        after 1  ~ keep its source text
      clause function expression; arrow function
        after 1  ~ the answer is the function
      clause class (1)
        before 1  ~ the class has no name
        before 1  ~ so there is none to take
      clause class (2)
        before 1  ~ the class has a name
      """;
  }

  @Override
  protected List<Clause> ownClauses() {
    return Topic.clausesOf(FormerReferences.TOPIC, FormerConversions.TOPIC, FormerOperators.TOPIC);
  }

  @Override
  public JsValue getValue(Operations ops, Reference reference) {
    return FormerReferences.ALGORITHMS.getValue(ops, reference);
  }

  @Override
  public void putValue(Operations ops, Reference reference, JsValue value) {
    FormerReferences.ALGORITHMS.putValue(ops, reference, value);
  }

  @Override
  public JsValue toPrimitive(Operations ops, JsValue value, Hint hint) {
    return OlderConversions.toPrimitive(FormerConversions.TO_PRIMITIVE, ops, value, hint);
  }

  @Override
  public double toInteger(Operations ops, JsValue value) {
    return FormerConversions.toInteger(ops, value);
  }

  @Override
  public long toIndex(Operations ops, JsValue value) {
    return ToIndex.run(FormerConversions.TO_INDEX, ops, value, Operation.SAME_VALUE);
  }

  @Override
  public JsValue binary(Operations ops, BinaryOp op, Operand left, Operand right) {
    return FormerOperators.defines(op)
        ? FormerOperators.evaluate(ops, op, left, right)
        : super.binary(ops, op, left, right);
  }
}
