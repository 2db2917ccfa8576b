package dev.esops.es1;

import dev.esops.BinaryOp;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.Settings;
import dev.esops.UnaryOp;
import dev.esops.common.NumericGrammar;
import dev.esops.common.years.Es1;
import dev.esops.spi.CallSite;
import dev.esops.spi.Form;
import dev.esops.spi.Operand;
import dev.esops.spi.Realm;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The first edition: no {@code ===}, {@code in} or {@code instanceof}, and one untyped error. */
public final class Es1Provider extends GotoEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es1Provider() {
    super("es1", "ECMAScript 1", 1997, List.of("1", "1997"), Es1.CHANGES.capabilities());
  }

  @Override
  public List<Clause> clauses() {
    return clausesWith(FirstEdition.TOPIC);
  }

  @Override
  public Optional<String> clauseNumber(String subject) {
    return CitedClauses.TABLE.number(id(), subject);
  }

  @Override
  public Realm newRealm(Settings settings) {
    return Es1Library.newRealm(settings);
  }

  @Override
  public double parseNumber(String text) {
    return NumericGrammar.ASCII.parse(text);
  }

  @Override
  public boolean looselyEqual(Operations ops, JsValue x, JsValue y) {
    return FirstEdition.EQUALITY.looselyEqual(ops, x, y);
  }

  @Override
  public JsValue unary(Operations ops, UnaryOp op, Operand operand) {
    return FirstEdition.unary(ops, op, operand);
  }

  @Override
  public JsValue binary(Operations ops, BinaryOp op, Operand left, Operand right) {
    return BinaryExpressions.evaluate(ops, op, left, right);
  }

  @Override
  public JsValue construct(Operations ops, Operand callee, CallSite site, boolean hasArguments) {
    return FirstEdition.construct(ops, callee, site, hasArguments);
  }

  @Override
  public JsValue getValue(Operations ops, Reference reference) {
    return FirstEdition.REFERENCES.getValue(ops, reference);
  }

  @Override
  public void putValue(Operations ops, Reference reference, JsValue value) {
    FirstEdition.REFERENCES.putValue(ops, reference, value);
  }

  @Override
  public @Nullable Clause clauseOf(Form form) {
    return PrimaryExpressions.clauseOf(form, FirstEdition.TOPIC);
  }

  @Override
  public boolean canPut(Operations ops, JsObject object, PropertyKey key) {
    return NativeObjects.canPut(FirstEdition.CAN_PUT, ops, object, key);
  }
}
