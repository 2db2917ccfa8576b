package dev.esops.bench.scripts;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * GraalJS, which only interprets on a stock JDK, with its own objects as the variables of one
 * global.
 */
final class GraalEngine implements Engine {
  private final Context context =
      Context.newBuilder("js").option("engine.WarnInterpreterOnly", "false").build();

  @Override
  public Prepared prepare(String source, List<Map<String, Object>> inputs) {
    Value script = context.parse(Source.create("js", source));
    Value assign =
        context.eval(
            "js",
            "(inputs => i => void Object.assign(globalThis, inputs[i]))("
                + NashornEngine.json(inputs)
                + ")");
    return input -> {
      assign.executeVoid(input);
      return script.execute();
    };
  }

  @Override
  public Supplier<@Nullable Object> load(List<String> setup, String operation) {
    setup.forEach(source -> context.eval("js", source));
    Value script = context.parse(Source.create("js", operation));
    return script::execute;
  }

  @Override
  public String describe(@Nullable Object result) {
    return context.eval("js", "JSON.stringify").execute(result).asString();
  }
}
