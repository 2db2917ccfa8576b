package dev.esops.es2025;

import dev.esops.BinaryOp;
import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.Settings;
import dev.esops.UnaryOp;
import dev.esops.common.NumericGrammar;
import dev.esops.common.algorithm.NumberValues;
import dev.esops.common.algorithm.SequencingOperators;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.WrittenEdition;
import dev.esops.common.years.Es2025;
import dev.esops.spi.CallSite;
import dev.esops.spi.Form;
import dev.esops.spi.Operand;
import dev.esops.spi.OptionalChain;
import dev.esops.spi.Realm;
import dev.esops.spi.Reference;
import dev.esops.spi.UpdateOp;
import dev.esops.trace.Clause;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** ECMAScript 2025: BigInt, {@code ??}, {@code ?.}, and property keys that are converted late. */
public final class Es2025Provider extends WrittenEdition {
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
  public List<Clause> clauses() {
    return Topic.clausesOf(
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
  public double parseNumber(String text) {
    return NumericGrammar.BINARY_AND_OCTAL.parse(text);
  }

  @Override
  public JsValue toPrimitive(Operations ops, JsValue value, Hint hint) {
    return ToPrimitive.toPrimitive(ops, value, hint);
  }

  @Override
  public JsValue ordinaryToPrimitive(Operations ops, JsObject object, Hint hint) {
    return ToPrimitive.ordinaryToPrimitive(ops, object, hint);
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
  public boolean sameType(Operations ops, JsValue x, JsValue y) {
    return Equality.sameType(ops, x, y);
  }

  @Override
  public boolean sameValue(Operations ops, JsValue x, JsValue y) {
    return Equality.sameValue(ops, x, y);
  }

  @Override
  public boolean sameValueZero(Operations ops, JsValue x, JsValue y) {
    return Equality.sameValueZero(ops, x, y);
  }

  @Override
  public boolean sameValueNonNumber(Operations ops, JsValue x, JsValue y) {
    return Equality.sameValueNonNumber(ops, x, y);
  }

  @Override
  public LessThan lessThan(Operations ops, JsValue x, JsValue y, boolean leftFirst) {
    return Relational.isLessThan(ops, x, y, leftFirst);
  }

  @Override
  public boolean looselyEqual(Operations ops, JsValue x, JsValue y) {
    return Equality.isLooselyEqual(ops, x, y);
  }

  @Override
  public boolean strictlyEqual(Operations ops, JsValue x, JsValue y) {
    return Equality.isStrictlyEqual(ops, x, y);
  }

  @Override
  public JsValue unary(Operations ops, UnaryOp op, Operand operand) {
    return UnaryExpressions.evaluate(ops, op, operand);
  }

  @Override
  public JsValue binary(Operations ops, BinaryOp op, Operand left, Operand right) {
    return BinaryExpressions.evaluate(ops, op, left, right);
  }

  @Override
  public JsValue update(Operations ops, UpdateOp update, Operand target) {
    return Assignment.update(ops, update, target);
  }

  @Override
  public JsValue conditional(Operations ops, Operand test, Operand consequent, Operand alternate) {
    return SequencingOperators.conditional(
        BinaryExpressions.CONDITIONAL, ops, test, consequent, alternate);
  }

  @Override
  public JsValue assign(Operations ops, Operand target, Operand value) {
    return Assignment.simple(ops, target, value);
  }

  @Override
  public JsValue compoundAssign(Operations ops, BinaryOp op, Operand target, Operand value) {
    return op == BinaryOp.AND || op == BinaryOp.OR || op == BinaryOp.COALESCE
        ? Assignment.logical(ops, op, target, value)
        : Assignment.compound(ops, op, target, value);
  }

  @Override
  public Reference computedMember(Operations ops, Operand base, Operand key, boolean strict) {
    return PropertyAccess.computed(ops, base, key, strict);
  }

  @Override
  public Reference namedMember(Operations ops, Operand base, JsString name, boolean strict) {
    return PropertyAccess.named(ops, base, name, strict);
  }

  @Override
  public Reference optional(Operations ops, Operand base, OptionalChain chain) {
    return PropertyAccess.optional(ops, base, chain);
  }

  @Override
  public JsValue call(Operations ops, Operand callee, CallSite site) {
    return Calls.call(ops, callee, site);
  }

  @Override
  public JsValue construct(Operations ops, Operand callee, CallSite site, boolean hasArguments) {
    return Calls.construct(ops, callee, site, hasArguments);
  }

  @Override
  public JsValue getValue(Operations ops, Reference reference) {
    return ReferenceType.getValue(ops, reference);
  }

  @Override
  public void putValue(Operations ops, Reference reference, JsValue value) {
    ReferenceType.putValue(ops, reference, value);
  }

  @Override
  public JsValue getMethod(Operations ops, JsObject owner, PropertyKey key) {
    return ToPrimitive.getMethod(ops, owner, key);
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
