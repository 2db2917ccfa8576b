package dev.esops.bench.scripts;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.NativeJSON;
import org.mozilla.javascript.Script;
import org.mozilla.javascript.Scriptable;

/** Rhino's bytecode, with a context kept entered and a scope made beforehand for each input. */
final class RhinoEngine implements Engine {
  private final Context context = Context.enter();
  private final Scriptable global;

  RhinoEngine() {
    context.setLanguageVersion(Context.VERSION_ECMASCRIPT);
    context.setInterpretedMode(false);
    context.setGeneratingDebug(false);
    global = context.initSafeStandardObjects();
  }

  @Override
  public Prepared prepare(String source, List<Map<String, Object>> inputs) {
    Script script = compile(source);
    Scriptable[] scopes = inputs.stream().map(this::scope).toArray(Scriptable[]::new);
    return input -> script.exec(context, scopes[input], scopes[input]);
  }

  @Override
  public Supplier<@Nullable Object> load(List<String> setup, String operation) {
    setup.forEach(source -> compile(source).exec(context, global, global));
    Script script = compile(operation);
    return () -> script.exec(context, global, global);
  }

  @Override
  public String describe(@Nullable Object result) {
    return Context.toString(NativeJSON.stringify(context, global, result, null, null));
  }

  private Script compile(String source) {
    return context.compileString(source, "script", 1, null);
  }

  private Scriptable scope(Map<String, Object> variables) {
    Scriptable scope = (Scriptable) convert(variables);
    scope.setPrototype(global);
    scope.setParentScope(null);
    return scope;
  }

  private Object convert(Object value) {
    if (value instanceof Map<?, ?> map) {
      Scriptable object = context.newObject(global);
      map.forEach((key, member) -> object.put((String) key, object, convert(member)));
      return object;
    }
    if (value instanceof List<?> list) {
      return context.newArray(global, list.stream().map(this::convert).toArray());
    }
    return value;
  }
}
