package dev.esops.bench;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.script.Script;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An edition, through the public API. */
class EsopsContender implements Contender {
  final Edition edition;
  private final Operations realm;
  private Script rule;

  EsopsContender(Edition edition) {
    this.edition = edition;
    this.realm = edition.withNewRealm();
    this.rule = Script.compile(edition, "");
  }

  @Override
  public boolean supports(Workload workload) {
    return workload != Workload.STRICT_MIXED || edition.supports(Operation.STRICTLY_EQUAL);
  }

  @Override
  public @Nullable Object primitive(JsValue value) {
    return value;
  }

  @Override
  public Object object(String source) {
    return Script.compile(edition, source).run(realm);
  }

  @Override
  public Object variables(Map<String, Object> values) {
    return new HashMap<>(values);
  }

  @Override
  public void compile(String source) {
    rule = Script.compile(edition, source);
  }

  @Override
  public String describe(@Nullable Object result) {
    return edition.toString(result);
  }

  @Override
  public boolean looselyEqual(@Nullable Object x, @Nullable Object y) {
    return edition.looselyEqual(x, y);
  }

  @Override
  public boolean strictlyEqual(@Nullable Object x, @Nullable Object y) {
    return edition.strictlyEqual(x, y);
  }

  @Override
  public boolean lessThan(@Nullable Object x, @Nullable Object y) {
    return edition.lessThan(x, y) == LessThan.TRUE;
  }

  @Override
  public Object add(@Nullable Object x, @Nullable Object y) {
    return edition.apply(BinaryOp.ADD, x, y);
  }

  @Override
  public int toInt32(double number) {
    return edition.toInt32(number);
  }

  @Override
  public double toNumber(Object text) {
    return edition.toNumber((String) text);
  }

  @Override
  public Object toText(double number) {
    return edition.toString(number);
  }

  @Override
  public @Nullable Object parseAndEvaluate(String source) {
    return Script.compile(edition, source).evaluate();
  }

  @Override
  @SuppressWarnings("unchecked") // It came from variables().
  public @Nullable Object evaluateCompiled(Object variables) {
    return rule.evaluate((Map<String, Object>) variables);
  }

  @Override
  public Object freshRealm() {
    Operations ops = edition.withNewRealm();
    return ((JsObject) ops.realm().globalObject().get(ops, "Math")).get(ops, "PI");
  }
}
