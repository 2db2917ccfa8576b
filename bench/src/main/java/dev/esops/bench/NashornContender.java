package dev.esops.bench;

import dev.esops.JsValue;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.nashorn.internal.objects.Global;
import org.openjdk.nashorn.internal.runtime.Context;
import org.openjdk.nashorn.internal.runtime.ErrorManager;
import org.openjdk.nashorn.internal.runtime.JSType;
import org.openjdk.nashorn.internal.runtime.ScriptFunction;
import org.openjdk.nashorn.internal.runtime.ScriptObject;
import org.openjdk.nashorn.internal.runtime.ScriptRuntime;
import org.openjdk.nashorn.internal.runtime.Source;
import org.openjdk.nashorn.internal.runtime.options.Options;

/** Nashorn's static helpers, beneath its javax.script layer. */
final class NashornContender implements Contender {
  private final Context context =
      new Context(options(), new ErrorManager(), NashornContender.class.getClassLoader());
  private final Global global = context.createGlobal();
  private ScriptFunction rule;

  NashornContender() {
    Context.setGlobal(global);
    rule = compiled("");
  }

  @Override
  public boolean supports(Workload workload) {
    return true;
  }

  @Override
  public @Nullable Object primitive(JsValue value) {
    return Contender.boxed(value, ScriptRuntime.UNDEFINED, null);
  }

  @Override
  public Object object(String source) {
    return parseAndEvaluate(source);
  }

  @Override
  public Object variables(Map<String, Object> values) {
    return values.entrySet().stream()
        .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
        .toArray();
  }

  @Override
  public void compile(String source) {
    rule = compiled(source);
  }

  @Override
  public String describe(@Nullable Object result) {
    return JSType.toString(result);
  }

  @Override
  public boolean looselyEqual(@Nullable Object x, @Nullable Object y) {
    return ScriptRuntime.EQ(x, y);
  }

  @Override
  public boolean strictlyEqual(@Nullable Object x, @Nullable Object y) {
    return ScriptRuntime.EQ_STRICT(x, y);
  }

  @Override
  public boolean lessThan(@Nullable Object x, @Nullable Object y) {
    return ScriptRuntime.LT(x, y);
  }

  @Override
  public Object add(@Nullable Object x, @Nullable Object y) {
    return ScriptRuntime.ADD(x, y);
  }

  @Override
  public int toInt32(double number) {
    return JSType.toInt32(number);
  }

  @Override
  public double toNumber(Object text) {
    return JSType.toNumber((String) text);
  }

  @Override
  public Object toText(double number) {
    return JSType.toString(number);
  }

  @Override
  public Object parseAndEvaluate(String source) {
    return ScriptRuntime.apply(compiled(source), global);
  }

  /** Another global for each set of variables would make it relink; assigning them is quicker. */
  @Override
  public Object evaluateCompiled(Object variables) {
    Object[] namesAndValues = (Object[]) variables;
    for (int i = 0; i < namesAndValues.length; i += 2) {
      global.set(namesAndValues[i], namesAndValues[i + 1], 0);
    }
    return ScriptRuntime.apply(rule, global);
  }

  @Override
  public Object freshRealm() {
    return ((ScriptObject) context.createGlobal().get("Math")).get("PI");
  }

  private ScriptFunction compiled(String source) {
    return context.compileScript(Source.sourceFor("source", source), global);
  }

  private static Options options() {
    Options options = new Options("nashorn");
    options.process(new String[] {"--no-java"});
    return options;
  }
}
