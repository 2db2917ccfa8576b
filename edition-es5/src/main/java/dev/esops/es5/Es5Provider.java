package dev.esops.es5;

import dev.esops.BinaryOp;
import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.UnaryOp;
import dev.esops.common.NumericGrammar;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.WrittenEdition;
import dev.esops.common.years.Es5;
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

/** ECMAScript 5.1: nested steps, SameValue, strict mode, and operands converted left first. */
public final class Es5Provider extends WrittenEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es5Provider() {
    super(
        "es5",
        "ECMAScript 5.1",
        2011,
        List.of("es5.1", "5", "5.1", "2011"),
        Es5.CHANGES.capabilities());
  }

  @Override
  public List<Clause> clauses() {
    return Topic.clausesOf(
        ReferenceType.TOPIC,
        DefaultValue.TOPIC,
        TypeConversion.TOPIC,
        Equality.TOPIC,
        Relational.TOPIC,
        PrimaryExpressions.TOPIC,
        LeftHandSide.TOPIC,
        UnaryExpressions.TOPIC,
        BinaryExpressions.TOPIC,
        HasInstance.TOPIC,
        Assignment.TOPIC);
  }

  @Override
  public Optional<String> clauseNumber(String subject) {
    return CitedClauses.TABLE.number(id(), subject);
  }

  @Override
  public Realm newRealm(Settings settings) {
    return Es5Library.newRealm(settings);
  }

  @Override
  protected Topic conversions() {
    return TypeConversion.TOPIC;
  }

  @Override
  public double parseNumber(String text) {
    return NumericGrammar.BYTE_ORDER_MARK.parse(text);
  }

  @Override
  public JsValue defaultValue(Operations ops, JsObject object, Hint hint) {
    return DefaultValue.of(ops, object, hint);
  }

  @Override
  public boolean isCallable(Operations ops, JsValue value) {
    return TypeConversion.isCallable(ops, value);
  }

  @Override
  public boolean sameValue(Operations ops, JsValue x, JsValue y) {
    return Equality.sameValue(ops, x, y);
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
    return BinaryExpressions.conditional(ops, test, consequent, alternate);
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
    return LeftHandSide.member(ops, base, key, strict);
  }

  @Override
  public Reference namedMember(Operations ops, Operand base, JsString name, boolean strict) {
    return LeftHandSide.member(ops, base, Operand.of(name), strict);
  }

  @Override
  public JsValue call(Operations ops, Operand callee, CallSite site) {
    return LeftHandSide.call(ops, callee, site);
  }

  @Override
  public JsValue construct(Operations ops, Operand callee, CallSite site, boolean hasArguments) {
    return LeftHandSide.construct(ops, callee, site, hasArguments);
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
  public @Nullable Clause clauseOf(Form form) {
    return PrimaryExpressions.TOPIC.clauseOf(form);
  }
}
