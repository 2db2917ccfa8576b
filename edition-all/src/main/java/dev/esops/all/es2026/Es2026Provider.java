package dev.esops.all.es2026;

import dev.esops.BinaryOp;
import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.all.PublishedEdition;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.years.Es2026;
import dev.esops.spi.Operand;
import dev.esops.spi.UpdateOp;
import dev.esops.trace.Clause;
import dev.esops.trace.ClauseKind;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;
import java.util.List;

/**
 * ECMAScript 2026, as it differs from ES2025: a call may be an assignment's target until that runs,
 * and a step that had two ways out is two steps.
 */
public final class Es2026Provider extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es2026Provider() {
    super("es2026", 2026, "es2025", Es2026.CHANGES);
  }

  @Override
  protected String textChanges() {
    return """
      text https://262.ecma-international.org/17.0/
      13.2.5.4 -> 13.2.5.5

      clause Number::divide
        3.a  if {x} has no minus sign: dividing by Infinity gives 0
        otherwise 3.a result=0  {x} has a minus sign, so dividing by Infinity gives -0
        4.a  if {x} has no minus sign: dividing by -Infinity gives -0
        otherwise 4.a result=-0  {x} has a minus sign, so dividing by -Infinity gives 0
        6.a  if {x} is positive: dividing by 0 gives Infinity
        otherwise 6.a result=Infinity  {x} is negative, so dividing by 0 gives -Infinity
        7.a  if {x} is positive: dividing by -0 gives -Infinity
        otherwise 7.a result=-Infinity  {x} is negative, so dividing by -0 gives Infinity
      clause Number::exponentiate
        4.a  if {exponent} is positive: that power of Infinity is Infinity
        otherwise 4.a result=Infinity  a negative power of Infinity is 0
        5.a.i  if {exponent} is an odd integer: that power of -Infinity is -Infinity
        otherwise 5.a.i result=-Infinity  any other positive power of -Infinity is Infinity
        drop 5.b 7.b
        5.b.i -> 5.b  if {exponent} is an odd integer: that negative power of -Infinity is -0
        otherwise 5.b.i result=-0  any other negative power of -Infinity is 0
        6.a  if {exponent} is positive: that power of 0 is 0
        otherwise 6.a result=0  a negative power of 0 is Infinity
        7.a.i  if {exponent} is an odd integer: that power of -0 is -0
        otherwise 7.a.i result=-0  any other positive power of -0 is 0
        7.b.i -> 7.b  if {exponent} is an odd integer: that negative power of -0 is -Infinity
        otherwise 7.b.i result=-Infinity  any other negative power of -0 is Infinity
      clause Number::lessThan
        11  if {x} is below {y}: it is less
        otherwise 11 result=true  {x} is above {y}, so it is not less
      clause Number::toString
        drop 6.c
        6.c.i -> 6.c
      clause BigInt::lessThan
        1  if {x} is below {y}: it is less
        otherwise 1 result=true  {x} is not below {y}, so it is not less
      clause BigInt::equal
        1  if {x} and {y} are one integer: they are equal
        otherwise 1 result=true  {x} and {y} are different integers, so they are not equal
      clause GetValue; PutValue
        drop 4
        4.a -> 4  ~ it is a variable, so find what it belongs to

      clause ToBoolean
        before 3  ~ browsers add a test here
        3 -> 3.a
        4 -> 4
      clause ToInt32; ToInt16; ToInt8
        5  if the top bit of {wrapped} is set: read it as a sign, giving {result}
        otherwise 5 result=-*  ~ the answer is {result}
      clause ToUint8Clamp
        8  if {clamped} is halfway and {f} is even: round down to it
        otherwise 8 result={f}  {clamped} is halfway, so round up to the even {result}
      clause ToBigInt64
        3  if the top bit of {int64bit} is set: read it as a sign, giving {result}
        otherwise 3 result=-*  ~ the answer is {result}

      clause SameValueNonNumber
        4.a  if {x} and {y} match character by character: they are the same
        otherwise 4.a result=true  {x} and {y} differ in length or in a character, so they are not the same
        5.a  if {x} and {y} match: they are the same
        otherwise 5.a result=true  one is true and the other false, so they are not the same
        7  if they are one and the same object or symbol: the answer is true
        otherwise 7 result=true  an object or symbol is the same only as itself, however alike, so the answer is false
      clause IsLessThan
        3.d  if no character differs and the length {lx} is below {ly}: {px} is less
        otherwise 3.d result=true  no character differs and {px} is no shorter, so it is not less
        drop 4 4.f.ii
        4.a -> 4
        4.f.i..4.f.i.1 -> 9.a  if both are numbers: compare {nx} and {ny} as numbers
        4.f.ii.1 -> 9.b
        4.k  if the exact value of {nx} is below {ny}: it is less
        otherwise 4.k result=true  the exact value of {nx} is not below {ny}, so it is not less
      clause IsLooselyEqual
        13.b  if {x} and {y} have exactly the same value: they are equal
        otherwise 13.b result=true  the exact values of {x} and {y} differ, so they are not equal

      clause postfix ++; postfix --; prefix ++; prefix --; compound assignment
        after 1  if the target is a call: throw a ReferenceError
      clause assignment
        after 1.a  if the target is a call: throw a ReferenceError
      clause unary delete
        drop 5
        5.a -> 5  ~ it is a variable, so find what it belongs to
      clause unary typeof
        before 12  ~ browsers add a test here
        12 -> 12.a
        13 -> 13
      clause unary -
        3..3.a -> 3  if {oldValue} is a number: apply - to it
      clause unary ~
        3..3.a -> 3  if {oldValue} is a number: apply ~ to it
      clause unary -; unary ~
        drop 4
        4.a -> 4
      clause operator <; operator >
        6  if that gave undefined: the answer is false
        otherwise 6 r=undefined  that gave {r}, which is the answer
      clause operator <=
        6  if that gave true or undefined: the answer is false, since <= means "not greater than"
        otherwise 6 result=false  <= means "not greater than", and that gave false, so the answer is true
      clause operator >=
        6  if that gave true or undefined: the answer is false, since >= means "not less than"
        otherwise 6 result=false  >= means "not less than", and that gave false, so the answer is true
      clause private in
        8  if {rVal} lacks that private element: the answer is false
        9  present = {rVal} has that private element, so the answer is true
      clause operator !=; operator !==
        6  if they are equal: the answer is false
        otherwise 6 result=false  they are not equal, so the answer is true
      clause operator ??
        invert 3
        3  if {lval} is neither undefined nor null: it is the answer, and the right side is skipped
        3.a -> 4
        drop 4
      clause operator ?:
        drop 4
        4.a -> 4  {condition} counts as false, so evaluate the second branch
      clause class (1)
        before 1  ~ take its source text
        drop 2 3
      clause class (2)
        before 2  ~ take its source text
        drop 3 4
      """;
  }

  @Override
  protected List<Clause> ownClauses() {
    return Topic.clausesOf(Conversions.TOPIC);
  }

  @Override
  public JsObject toObject(Operations ops, JsValue value) {
    return Conversions.toObject(ops, value);
  }

  @Override
  public JsValue requireObjectCoercible(Operations ops, JsValue value) {
    return Conversions.requireObjectCoercible(ops, value);
  }

  @Override
  public JsValue update(Operations ops, UpdateOp update, Operand target) {
    if (target.isCall()) {
      throw refuseCall(ops, update, target, "2", "1");
    }
    return super.update(ops, update, target);
  }

  @Override
  public JsValue assign(Operations ops, Operand target, Operand value) {
    if (target.isCall()) {
      throw refuseCall(ops, ExpressionKind.ASSIGNMENT, target, "1.b", "1", "1.a");
    }
    return super.assign(ops, target, value);
  }

  @Override
  public JsValue compoundAssign(Operations ops, BinaryOp op, Operand target, Operand value) {
    if (target.isCall()) {
      throw refuseCall(ops, ExpressionKind.COMPOUND_ASSIGNMENT, target, "2", "1");
    }
    return super.compoundAssign(ops, op, target, value);
  }

  /**
   * Runs the call in the last of the {@code opening} steps, and fails in the {@code test} after it.
   */
  private JsException refuseCall(
      Operations ops, ClauseKind kind, Operand target, String test, String... opening) {
    if (!ops.isTracing()) {
      target.reference(ops);
    } else {
      Steps s = clauseDefining(kind).enter(ops);
      for (String label : opening) {
        s.step(label);
      }
      s.gives(target.reference(ops));
      s.step(test);
    }
    return ops.error(
        ErrorType.REFERENCE,
        "Cannot assign to the result of a call, which is not a variable or property");
  }

  private Clause clauseDefining(ClauseKind kind) {
    return clauses().stream().filter(clause -> clause.defines(kind)).findFirst().orElseThrow();
  }
}
