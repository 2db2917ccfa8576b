package dev.esops.bench.scripts;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.nashorn.internal.objects.Global;
import org.openjdk.nashorn.internal.objects.NativeJSON;
import org.openjdk.nashorn.internal.runtime.Context;
import org.openjdk.nashorn.internal.runtime.ErrorManager;
import org.openjdk.nashorn.internal.runtime.JSONFunctions;
import org.openjdk.nashorn.internal.runtime.JSType;
import org.openjdk.nashorn.internal.runtime.ScriptFunction;
import org.openjdk.nashorn.internal.runtime.ScriptObject;
import org.openjdk.nashorn.internal.runtime.ScriptRuntime;
import org.openjdk.nashorn.internal.runtime.Source;
import org.openjdk.nashorn.internal.runtime.options.Options;

/** Nashorn's bytecode with optimistic types, beneath its javax.script layer. */
final class NashornEngine implements Engine {
  /**
   * A global for each input would make the script relink. So there is one. This points its
   * variables at the input with a store for each, where {@code Global.set} looks names up.
   */
  private static final String CALLER =
      """
      var %s;
      (function (script, inputs) {
        return function (i) { var input = inputs[i]; %s return script(); };
      })
      """;

  private final Context context =
      new Context(options(), new ErrorManager(), NashornEngine.class.getClassLoader());
  private final Global global = context.createGlobal();

  private final boolean compiledStores;

  /** Without {@code compiledStores}, variables are set by name, as an embedder sets them. */
  NashornEngine(boolean compiledStores) {
    this.compiledStores = compiledStores;
    Context.setGlobal(global);
  }

  @Override
  public Prepared prepare(String source, List<Map<String, Object>> inputs) {
    List<String> names = List.copyOf(inputs.get(0).keySet());
    if (!compiledStores) {
      return settingByName(compile(source), names, inputs);
    }
    String stores = names.stream().map(name -> name + " = input." + name + ";").collect(joining());
    ScriptFunction makeCaller =
        (ScriptFunction)
            ScriptRuntime.apply(compile(CALLER.formatted(String.join(",", names), stores)), global);
    Object data = NativeJSON.parse(null, json(inputs), ScriptRuntime.UNDEFINED);
    ScriptFunction caller =
        (ScriptFunction) ScriptRuntime.apply(makeCaller, global, compile(source), data);
    Object[][] arguments = new Object[inputs.size()][];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = new Object[] {i};
    }
    return input -> ScriptRuntime.apply(caller, global, arguments[input]);
  }

  @Override
  public Supplier<@Nullable Object> load(List<String> setup, String operation) {
    setup.forEach(source -> ScriptRuntime.apply(compile(source), global));
    ScriptFunction script = compile(operation);
    return () -> ScriptRuntime.apply(script, global);
  }

  @Override
  public String describe(@Nullable Object result) {
    return JSType.toString(
        NativeJSON.stringify(null, result, ScriptRuntime.UNDEFINED, ScriptRuntime.UNDEFINED));
  }

  private Prepared settingByName(
      ScriptFunction script, List<String> names, List<Map<String, Object>> inputs) {
    ScriptObject data =
        (ScriptObject) NativeJSON.parse(null, json(inputs), ScriptRuntime.UNDEFINED);
    Object[] keys = names.toArray();
    Object[][] values = new Object[inputs.size()][];
    for (int i = 0; i < values.length; i++) {
      values[i] = names.stream().map(((ScriptObject) data.get(i))::get).toArray();
    }
    return input -> {
      for (int i = 0; i < keys.length; i++) {
        global.set(keys[i], values[input][i], 0);
      }
      return ScriptRuntime.apply(script, global);
    };
  }

  private ScriptFunction compile(String source) {
    return context.compileScript(Source.sourceFor("script", source), global);
  }

  /** Its own parser gives objects their shared shapes, and arrays their unboxed elements. */
  static String json(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> json(entry.getKey()) + ":" + json(entry.getValue()))
          .collect(joining(",", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(NashornEngine::json).collect(joining(",", "[", "]"));
    }
    return value instanceof String text ? JSONFunctions.quote(text) : value.toString();
  }

  private static Options options() {
    Options options = new Options("nashorn");
    options.process(new String[] {"--no-java", "--language=es6", "--optimistic-types=true"});
    return options;
  }
}
