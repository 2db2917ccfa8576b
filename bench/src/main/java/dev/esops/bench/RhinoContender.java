package dev.esops.bench;

import dev.esops.JsValue;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Script;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.Undefined;

/** Rhino's static helpers, with a context entered at its newest language version. */
final class RhinoContender implements Contender {
  private final Context context = Context.enter();
  private final Scriptable global;
  private Script rule;

  RhinoContender() {
    context.setLanguageVersion(Context.VERSION_ECMASCRIPT);
    // Its interpreter is quickest to parse and run once; its compiler, to run again and again.
    context.setInterpretedMode(true);
    global = context.initSafeStandardObjects();
    rule = context.compileString("", "rule", 1, null);
  }

  @Override
  public boolean supports(Workload workload) {
    return true;
  }

  @Override
  public @Nullable Object primitive(JsValue value) {
    return Contender.boxed(value, Undefined.instance, null);
  }

  @Override
  public Object object(String source) {
    return parseAndEvaluate(source);
  }

  @Override
  public Object variables(Map<String, Object> values) {
    Scriptable scope = context.newObject(global);
    scope.setPrototype(global);
    scope.setParentScope(null);
    values.forEach((name, value) -> scope.put(name, scope, value));
    return scope;
  }

  @Override
  public void compile(String source) {
    context.setInterpretedMode(false);
    rule = context.compileString(source, "rule", 1, null);
  }

  @Override
  public String describe(@Nullable Object result) {
    return ScriptRuntime.toString(result);
  }

  @Override
  public boolean looselyEqual(@Nullable Object x, @Nullable Object y) {
    return ScriptRuntime.eq(x, y);
  }

  @Override
  public boolean strictlyEqual(@Nullable Object x, @Nullable Object y) {
    return ScriptRuntime.shallowEq(x, y);
  }

  @Override
  public boolean lessThan(@Nullable Object x, @Nullable Object y) {
    return ScriptRuntime.compare(x, y, Token.LT);
  }

  @Override
  public Object add(@Nullable Object x, @Nullable Object y) {
    return ScriptRuntime.add(x, y, context);
  }

  @Override
  public int toInt32(double number) {
    return ScriptRuntime.toInt32(number);
  }

  @Override
  public double toNumber(Object text) {
    return ScriptRuntime.toNumber((String) text);
  }

  @Override
  public Object toText(double number) {
    return ScriptRuntime.toString(number);
  }

  @Override
  public Object parseAndEvaluate(String source) {
    return context.evaluateString(global, source, "source", 1, null);
  }

  @Override
  public Object evaluateCompiled(Object variables) {
    return rule.exec(context, (Scriptable) variables, (Scriptable) variables);
  }

  @Override
  public Object freshRealm() {
    return ScriptableObject.getProperty(
        (Scriptable) ScriptableObject.getProperty(context.initSafeStandardObjects(), "Math"), "PI");
  }
}
