package dev.esops.all.es2022;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.all.EagerKeys;
import dev.esops.all.PublishedEdition;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.years.Es2022;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import java.util.List;

/**
 * Undoes ES2022, which leaves ECMAScript 2021. That year let an owner that is undefined or null
 * fail only when the property is used, and had steps ask which numeric type they have.
 */
public final class BeforeEs2022 extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public BeforeEs2022() {
    super("es2021", 2021, "es2022", Es2022.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
      text https://262.ecma-international.org/12.0/
      6.2.4.5.. -> 6.2.4.4
      7.2.11.. -> 7.2.10
      7.3.11.. -> 7.3.10
      13.2.1.. -> 13.2.2
      15.3.5 -> 15.3.6
      15.7.16 -> 15.7.9
      B.3.6 -> B.3.7
      drop StringToNumber; private access; private in

      clause Number::multiply
        // The text's one step would lose the sign of a zero; the clause asks for IEEE 754's rules.
        4..6 -> 4  multiply {x} by {y}, giving {result}
      clause Number::remainder
        8..9 -> 8  ~ the answer is {result}
      clause NumberBitwiseOp; BigIntBitwiseOp
        before 1  ~ the operator is &, ^ or |
      clause BigInt::bitwiseNOT; BigInt::multiply; BigInt::add; BigInt::subtract; BigInt::lessThan; BigInt::equal
        1 -> prose
      clause BinaryAnd; BinaryOr; BinaryXor
        before 1  ~ the first is a bit
        before 1  ~ the second is a bit
      clause GetValue
        drop 4.b
      clause PutValue
        drop 4.d 5.b

      clause ToPrimitive
        before 1  ~ {input} is a value of the language
      clause OrdinaryToPrimitive
        before 1  ~ {O} is an object
        before 1  ~ a string or a number is preferred
      clause ToNumber
        String  {argument} reads as {result}
      clause StringToBigInt
        1 -> prose  read {str} as an integer, passing over spaces around it, giving {result}
      clause CanonicalNumericIndexString
        before 1  ~ {argument} is a string

      clause IsStringPrefix
        before 1  ~ {p} is a string
        before 1  ~ {q} is a string
        1..2 -> 3  ~ see whether {q} starts with {p}, giving {result}
      clause SameValue; SameValueZero; IsStrictlyEqual
        3 -> 2  ~ if both are numbers, or both BigInts
        3.a -> 2.a  compare them as their type does
      clause SameValueNonNumeric
        before 1  ~ they are neither numbers nor BigInts
      clause IsLessThan
        named Abstract Relational Comparison
        at #sec-abstract-relational-comparison
        4.f..4.f.ii.2 -> 4.f  if {nx} and {ny} have the same type: compare them as that type does
      clause IsLooselyEqual
        named Abstract Equality Comparison
        at #sec-abstract-equality-comparison
        4.a -> B.3.7.2-1
        4.b -> B.3.7.2-2
      clause IsStrictlyEqual
        named Strict Equality Comparison
        at #sec-strict-equality-comparison

      clause array literal (1)
        after 2.a  ~ that did not throw
      clause array literal (2); array literal (3)
        after 2  ~ that did not throw
      clause array literal (3)
        after 3.a  ~ that did not throw
      clause EvaluateNew
        before 1  ~ an expression follows new
        before 1  ~ arguments may follow it
      clause EvaluateCall
        after 7  ~ a tail call would not come back here
        after 7  ~ what it gave is a value of the language
        after 7  ~ the answer is {result}
      clause super call
        drop 9 10 11 12
      clause postfix ++; prefix ++
        3..4.b -> 3  newValue = add one to {oldValue}
      clause postfix --; prefix --
        3..4.b -> 3  newValue = take one from {oldValue}
      clause unary delete
        drop 5.a
      clause unary typeof
        // Annex B.3.7.3 gives document.all a row of the table.
        4..5 -> 4  look up {val} in the table of type names, giving {result}
      clause unary -
        4..5.b -> 4  apply - to {oldValue}, as its type does
      clause unary ~
        4..5.b -> 4  apply ~ to {oldValue}, as its type does
      clause operator <; operator >; operator <=; operator >=; operator !=
        after 5  ~ that did not throw
      clause operator !==
        after 5  ~ that cannot throw
      clause ApplyStringOrNumericBinaryOperator
        before 1  ~ {opText} is an operator of arithmetic, shifts or bits
        before 6  ~ take the type of {lNum}
        before 6  ~ choose its operation for {opText}
        6..8 -> 9  apply {opText} to {lNum} and {rNum}
      """;
  }

  @Override
  protected List<Clause> ownClauses() {
    return Topic.clausesOf(EagerKeys.ES2021.topic, FormerIntegers.TOPIC);
  }

  @Override
  public long toIndex(Operations ops, JsValue value) {
    return FormerIntegers.toIndex(ops, value);
  }

  @Override
  public Reference computedMember(Operations ops, Operand base, Operand key, boolean strict) {
    return EagerKeys.ES2021.computed(ops, base, key, strict);
  }

  @Override
  public Reference namedMember(Operations ops, Operand base, JsString name, boolean strict) {
    return EagerKeys.ES2021.named(ops, base, name, strict);
  }
}
