package dev.esops.es2025;

import static dev.esops.es2025.Text.evaluationOf;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.ObjectOperations;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.UnaryOperators;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Steps;
import java.math.BigInteger;

/** 13.5: the unary operators. */
final class UnaryExpressions extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new UnaryExpressions();

  private static final String NUMERIC =
      """
      1    ~ evaluate the operand
      2    oldValue = turn {val} into a number or BigInt
      3    ~ if {oldValue} is a number
      3.a  apply @ to the number {oldValue}
      4    ~ it is not a number
      4.a  ~ it is a BigInt
      4.b  apply @ to the BigInt {oldValue}
      """;

  static {
    TOPIC
        .at("13.5.1.2", evaluationOf("delete-operator"))
        .declare(
            UnaryOp.DELETE,
            """
        1      ~ ref = evaluate the operand
        2      if {ref} is only a value: there is nothing to delete, and the answer is true
        3      ~ if nothing declares the name
        3.a    ~ the code is not strict, or it would not have parsed
        3.b    there is no such variable to delete, so the answer is true
        4      ~ if it is a property
        4.a    ~ it is not a private name of a class
        4.b    if it is reached through super: throw a ReferenceError
        4.c    ~ baseObj = take its owner as an object
        4.d    ~ if its name is not yet a string or symbol
        4.d.i  key = turn its name into a property key
        4.e    deleteStatus = try to remove {ref}
        4.f    if that was refused and the code is strict: throw a TypeError
        4.g    ~ the answer is {result}
        5      ~ it is a variable
        5.a    ~ find what it belongs to
        5.b    ~ that is a scope
        5.c    try to remove {ref}, giving {result}
        """);
    UnaryOperators.declare(TOPIC.at("13.5.2.1", evaluationOf("void-operator")), UnaryOp.VOID);
    // Step 12 is as Annex B.3.6.3 replaces it.
    TOPIC
        .at("13.5.3.1", evaluationOf("typeof-operator"))
        .declare(
            UnaryOp.TYPEOF,
            UnaryOperators.TYPEOF_OPERAND
                + """
        4    if the value is undefined: the answer is "undefined"
        5    if the value is null: the answer is "object", though null is no object
        6    if {val} is a string: the answer is "string"
        7    if {val} is a symbol: the answer is "symbol"
        8    if {val} is a boolean: the answer is "boolean"
        9    if {val} is a number: the answer is "number"
        10   if {val} is a BigInt: the answer is "bigint"
        11   ~ only an object is left
        12   if it is a browser's document.all: the answer is "undefined"
        13   if {val} can be called: the answer is "function"
        14   {val} is an object that cannot be called, so the answer is "object"
        """);
    UnaryOperators.declare(TOPIC.at("13.5.4.1", evaluationOf("unary-plus-operator")), UnaryOp.PLUS);
    TOPIC.at("13.5.5.1", evaluationOf("unary-minus-operator")).declare(UnaryOp.MINUS, NUMERIC);
    TOPIC
        .at("13.5.6.1", evaluationOf("bitwise-not-operator"))
        .declare(UnaryOp.BITWISE_NOT, NUMERIC);
    UnaryOperators.declare(TOPIC.at("13.5.7.1", evaluationOf("logical-not-operator")), UnaryOp.NOT);
  }

  private UnaryExpressions() {}

  @Override
  public JsValue unary(Operations ops, UnaryOp op, Operand operand) {
    return switch (op) {
      case DELETE -> delete(ops, operand);
      case TYPEOF -> typeOf(ops, operand);
      case MINUS, BITWISE_NOT -> numeric(ops, op, operand);
      default -> UnaryOperators.evaluate(TOPIC, ops, op, operand);
    };
  }

  private static JsValue delete(Operations ops, Operand operand) {
    Steps s = TOPIC.clauseOf(UnaryOp.DELETE).enter(ops);
    Reference ref = s.step("1").gives(operand.reference(ops));
    if (s.step("2").holds(ref.isValue())) {
      return s.returns(JsValue.TRUE);
    }
    if (s.step("3").holds(ref.isUnresolvable())) {
      return s.step("3.a").step("3.b").returns(JsValue.TRUE);
    }
    if (s.step("4").holds(ref.isProperty())) {
      if (s.step("4.a").step("4.b").holds(ref.isSuper())) {
        throw Errors.superDeletion(ops);
      }
      JsObject baseObj = s.step("4.c").gives(References.ownerObject(ops, ref.base(), ref.name()));
      ReferenceType.settleName(ops, s, ref, "4.d", "4.d.i");
      boolean deleteStatus =
          s.step("4.e").gives(baseObj.delete(ops, References.keyToDelete(ops, ref)));
      if (s.step("4.f").holds(!deleteStatus && ref.isStrict())) {
        throw Errors.refusedDeletion(ops, ref);
      }
      return s.step("4.g").returns(JsValue.of(deleteStatus));
    }
    s.step("5").step("5.a").step("5.b");
    return s.step("5.c").returns(JsValue.of(ref.environment().delete(ops, ref.identifier())));
  }

  private static JsValue typeOf(Operations ops, Operand operand) {
    Steps s = TOPIC.clauseOf(UnaryOp.TYPEOF).enter(ops);
    JsValue val = UnaryOperators.typeofOperand(ops, s, operand);
    if (val == null) {
      return s.returns(JsValue.of("undefined"));
    }
    if (s.step("4").holds(val.isUndefined())) {
      return s.returns(JsValue.of("undefined"));
    }
    if (s.step("5").holds(val.isNull())) {
      return s.returns(JsValue.of("object"));
    }
    if (s.step("6").holds(val.isString())) {
      return s.returns(JsValue.of("string"));
    }
    if (s.step("7").holds(val.isSymbol())) {
      return s.returns(JsValue.of("symbol"));
    }
    if (s.step("8").holds(val.isBoolean())) {
      return s.returns(JsValue.of("boolean"));
    }
    if (s.step("9").holds(val.isNumber())) {
      return s.returns(JsValue.of("number"));
    }
    if (s.step("10").holds(val.isBigInt())) {
      return s.returns(JsValue.of("bigint"));
    }
    if (s.step("11").step("12").holds(ObjectOperations.isHtmlDda(val))) {
      return s.returns(JsValue.of("undefined"));
    }
    if (s.step("13").holds(val instanceof JsFunction)) {
      return s.returns(JsValue.of("function"));
    }
    return s.step("14").returns(JsValue.of("object"));
  }

  /** {@code -} and {@code ~}, whose steps differ only in the operations that they name. */
  private static JsValue numeric(Operations ops, UnaryOp op, Operand operand) {
    Steps s = TOPIC.clauseOf(op).enter(ops);
    boolean minus = op == UnaryOp.MINUS;
    JsValue oldValue = s.gives(ops.toNumeric(operand.read(ops, s, "1", "2")));
    if (s.step("3").holds(oldValue.isNumber())) {
      double x = NumberValues.numberOf(oldValue);
      return s.step("3.a")
          .returns(
              JsValue.of(
                  minus ? NumberArithmetic.unaryMinus(ops, x) : NumberBits.bitwiseNot(ops, x)));
    }
    s.step("4").step("4.a").step("4.b");
    BigInteger x = BigInts.integerOf(oldValue);
    return s.returns(
        BigInts.result(
            ops, minus ? BigIntArithmetic.unaryMinus(ops, x) : BigIntBits.bitwiseNot(ops, x)));
  }
}
