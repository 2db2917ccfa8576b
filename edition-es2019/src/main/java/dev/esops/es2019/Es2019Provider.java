package dev.esops.es2019;

import dev.esops.BinaryOp;
import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.Settings;
import dev.esops.UnaryOp;
import dev.esops.common.NumericGrammar;
import dev.esops.common.algorithm.SequencingOperators;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.WrittenEdition;
import dev.esops.common.years.Es2019;
import dev.esops.spi.CallSite;
import dev.esops.spi.Form;
import dev.esops.spi.Operand;
import dev.esops.spi.Realm;
import dev.esops.spi.Reference;
import dev.esops.spi.UpdateOp;
import dev.esops.trace.Clause;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** ECMAScript 2019: symbols, {@code Symbol.toPrimitive}, SameValueZero and [[IsHTMLDDA]]. */
public final class Es2019Provider extends WrittenEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es2019Provider() {
    super(
        "es2019",
        "ECMAScript 2019",
        2019,
        List.of("es10", "10", "2019"),
        Es2019.CHANGES.capabilities());
  }

  @Override
  public List<Clause> clauses() {
    return Topic.clausesOf(
        ReferenceType.TOPIC,
        ToPrimitive.TOPIC,
        TypeConversion.TOPIC,
        Equality.TOPIC,
        Relational.TOPIC,
        Instances.TOPIC,
        PrimaryExpressions.TOPIC,
        PropertyAccess.TOPIC,
        Calls.TOPIC,
        UnaryExpressions.TOPIC,
        BinaryExpressions.TOPIC,
        Assignment.TOPIC);
  }

  @Override
  public Optional<String> clauseNumber(String subject) {
    return CitedClauses.TABLE.number(id(), subject);
  }

  @Override
  public Realm newRealm(Settings settings) {
    return Es2019Library.newRealm(settings);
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
    return value instanceof JsObject object
        ? TypeConversion.toBoolean(ops, object)
        : super.toBoolean(ops, value);
  }

  @Override
  public int toUint8Clamp(Operations ops, JsValue value) {
    return TypeConversion.toUint8Clamp(ops, value);
  }

  @Override
  public JsValue canonicalNumericIndexString(Operations ops, String text) {
    return TypeConversion.canonicalNumericIndexString(ops, text);
  }

  @Override
  public long toIndex(Operations ops, JsValue value) {
    return TypeConversion.toIndex(ops, value);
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
    return Relational.lessThan(ops, x, y, leftFirst);
  }

  @Override
  public boolean looselyEqual(Operations ops, JsValue x, JsValue y) {
    return Equality.looselyEqual(ops, x, y);
  }

  @Override
  public boolean strictlyEqual(Operations ops, JsValue x, JsValue y) {
    return Equality.strictlyEqual(ops, x, y);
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
    return Assignment.compound(ops, op, target, value);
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
  public @Nullable Clause clauseOf(Form form) {
    return PrimaryExpressions.TOPIC.clauseOf(form);
  }
}
