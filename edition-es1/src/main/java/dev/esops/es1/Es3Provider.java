package dev.esops.es1;

import dev.esops.BinaryOp;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.Settings;
import dev.esops.UnaryOp;
import dev.esops.common.NumericGrammar;
import dev.esops.common.years.Es3;
import dev.esops.spi.CallSite;
import dev.esops.spi.Form;
import dev.esops.spi.Operand;
import dev.esops.spi.Realm;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The third edition: adds {@code ===}, {@code in}, {@code instanceof} and joined functions. */
public final class Es3Provider extends GotoEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es3Provider() {
    super("es3", "ECMAScript 3", 1999, List.of("3", "1999"), Es3.CHANGES.capabilities());
  }

  @Override
  public List<Clause> clauses() {
    return clausesWith(ThirdEdition.TOPIC);
  }

  @Override
  public Optional<String> clauseNumber(String subject) {
    return CitedClauses.TABLE.number(id(), subject);
  }

  @Override
  public Realm newRealm(Settings settings) {
    return Es3Library.newRealm(settings);
  }

  @Override
  public double parseNumber(String text) {
    return NumericGrammar.UNICODE_SPACES.parse(text);
  }

  @Override
  public boolean looselyEqual(Operations ops, JsValue x, JsValue y) {
    return ThirdEdition.EQUALITY.looselyEqual(ops, x, y);
  }

  @Override
  public boolean strictlyEqual(Operations ops, JsValue x, JsValue y) {
    return ThirdEdition.EQUALITY.strictlyEqual(ThirdEdition.STRICT_EQUALITY, ops, x, y);
  }

  @Override
  public JsValue unary(Operations ops, UnaryOp op, Operand operand) {
    return ThirdEdition.unary(ops, op, operand);
  }

  @Override
  public JsValue binary(Operations ops, BinaryOp op, Operand left, Operand right) {
    return ThirdEdition.binary(ops, op, left, right);
  }

  @Override
  public JsValue construct(Operations ops, Operand callee, CallSite site, boolean hasArguments) {
    return ThirdEdition.construct(ops, callee, site, hasArguments);
  }

  @Override
  public JsValue getValue(Operations ops, Reference reference) {
    return ThirdEdition.REFERENCES.getValue(ops, reference);
  }

  @Override
  public void putValue(Operations ops, Reference reference, JsValue value) {
    ThirdEdition.REFERENCES.putValue(ops, reference, value);
  }

  @Override
  public @Nullable Clause clauseOf(Form form) {
    return PrimaryExpressions.clauseOf(form, ThirdEdition.TOPIC);
  }

  @Override
  public boolean canPut(Operations ops, JsObject object, PropertyKey key) {
    return NativeObjects.canPut(ThirdEdition.CAN_PUT, ops, object, key);
  }
}
