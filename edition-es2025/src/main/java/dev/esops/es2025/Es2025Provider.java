package dev.esops.es2025;

import dev.esops.BinaryOp;
import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.common.NumericGrammar;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.OrdinaryToPrimitive;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.TopicalEdition;
import dev.esops.common.years.Es2025;
import dev.esops.spi.Form;
import dev.esops.spi.Realm;
import dev.esops.trace.Clause;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** ECMAScript 2025: BigInt, {@code ??}, {@code ?.}, and property keys that are converted late. */
public final class Es2025Provider extends TopicalEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es2025Provider() {
    super(
        "es2025",
        "ECMAScript 2025",
        2025,
        List.of("es16", "16", "2025"),
        Es2025.CHANGES.capabilities());
  }

  @Override
  public boolean isStandard() {
    return true;
  }

  @Override
  public List<Clause> clauses() {
    return withShared(
        NumberArithmetic.TOPIC,
        NumberPower.TOPIC,
        NumberBits.TOPIC,
        NumberComparison.TOPIC,
        NumericText.TOPIC,
        BigIntArithmetic.TOPIC,
        BigIntBits.TOPIC,
        ReferenceType.TOPIC,
        ToPrimitive.TOPIC,
        TypeConversion.TOPIC,
        ToInteger.TOPIC,
        ToBigInt.TOPIC,
        Equality.TOPIC,
        Relational.TOPIC,
        Instances.TOPIC,
        PrimaryExpressions.TOPIC,
        PropertyAccess.TOPIC,
        Calls.TOPIC,
        UnaryExpressions.TOPIC,
        BinaryExpressions.TOPIC,
        StringOrNumeric.TOPIC,
        Assignment.TOPIC);
  }

  @Override
  public Optional<String> clauseNumber(String subject) {
    return CitedClauses.TABLE.number(id(), subject);
  }

  @Override
  public Realm newRealm(Settings settings) {
    return Es2025Library.newRealm(settings);
  }

  @Override
  protected Topic conversions() {
    return TypeConversion.TOPIC;
  }

  @Override
  protected Algorithms algorithms(Part part) {
    return switch (part) {
      case REFERENCES -> ReferenceType.ALGORITHMS;
      case EQUALITY -> Equality.ALGORITHMS;
      case ORDER -> Relational.ALGORITHMS;
      case PROPERTY_ACCESS -> PropertyAccess.ALGORITHMS;
      case CALLS -> Calls.ALGORITHMS;
      case UNARY -> UnaryExpressions.ALGORITHMS;
      case BINARY -> BinaryExpressions.ALGORITHMS;
      case ASSIGNMENT -> Assignment.ALGORITHMS;
    };
  }

  @Override
  public double parseNumber(String text) {
    return NumericGrammar.BINARY_AND_OCTAL.parse(text);
  }

  @Override
  public JsValue toPrimitive(Operations ops, JsValue value, Hint hint) {
    return ToPrimitive.toPrimitive(ops, value, hint);
  }

  @Override
  public JsValue ordinaryToPrimitive(Operations ops, JsObject object, Hint hint) {
    return OrdinaryToPrimitive.run(ToPrimitive.ORDINARY, ops, object, hint);
  }

  @Override
  public boolean toBoolean(Operations ops, JsValue value) {
    return TypeConversion.toBoolean(ops, value);
  }

  @Override
  public JsValue toNumeric(Operations ops, JsValue value) {
    return TypeConversion.toNumeric(ops, value);
  }

  @Override
  public double toNumber(Operations ops, JsValue value) {
    return TypeConversion.toNumber(ops, value);
  }

  @Override
  public double toIntegerOrInfinity(Operations ops, JsValue value) {
    return ToInteger.toIntegerOrInfinity(ops, value);
  }

  @Override
  public int toUint8Clamp(Operations ops, JsValue value) {
    return ToInteger.toUint8Clamp(ops, value);
  }

  @Override
  public BigInteger toBigInt(Operations ops, JsValue value) {
    return ToBigInt.toBigInt(ops, value);
  }

  @Override
  public JsValue stringToBigInt(Operations ops, String text) {
    return ToBigInt.stringToBigInt(ops, text);
  }

  @Override
  public BigInteger toBigInt64(Operations ops, JsValue value) {
    return ToBigInt.toBigInt64(ops, value);
  }

  @Override
  public BigInteger toBigUint64(Operations ops, JsValue value) {
    return ToBigInt.toBigUint64(ops, value);
  }

  @Override
  public JsString toString(Operations ops, JsValue value) {
    return TypeConversion.toString(ops, value);
  }

  @Override
  public JsValue canonicalNumericIndexString(Operations ops, String text) {
    return ToInteger.canonicalNumericIndexString(ops, text);
  }

  @Override
  public long toIndex(Operations ops, JsValue value) {
    return ToInteger.toIndex(ops, value);
  }

  @Override
  public boolean ordinaryHasInstance(Operations ops, JsValue constructor, JsValue value) {
    return Instances.INSTANCEOF.ordinaryHasInstance(ops, constructor, value);
  }

  @Override
  public JsValue numeric(Operations ops, BinaryOp op, JsValue x, JsValue y) {
    return StringOrNumeric.numeric(ops, op, x, y);
  }

  @Override
  public LessThan numericLessThan(Operations ops, JsValue x, JsValue y) {
    return x.isNumber()
        ? NumberComparison.lessThan(ops, NumberValues.numberOf(x), NumberValues.numberOf(y))
        : BigIntArithmetic.lessThan(ops, x, y);
  }

  @Override
  public boolean numericEqual(Operations ops, Operation kind, JsValue x, JsValue y) {
    if (x.isBigInt()) {
      return BigIntArithmetic.equal(ops, x, y);
    }
    double a = NumberValues.numberOf(x);
    double b = NumberValues.numberOf(y);
    return kind == Operation.STRICTLY_EQUAL
        ? NumberComparison.equal(ops, a, b)
        : NumberComparison.same(ops, a, b, kind == Operation.SAME_VALUE_ZERO);
  }

  @Override
  public String bigIntToString(Operations ops, BigInteger x) {
    return NumericText.bigIntToString(ops, x);
  }

  @Override
  public @Nullable Clause clauseOf(Form form) {
    return PrimaryExpressions.TOPIC.clauseOf(form);
  }
}
