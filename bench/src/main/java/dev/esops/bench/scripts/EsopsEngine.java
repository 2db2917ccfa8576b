package dev.esops.bench.scripts;

import dev.esops.Edition;
import dev.esops.script.Script;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An edition as an embedder calls it: Java's data in, a Java value out. */
record EsopsEngine(Edition edition, Function<Map<String, Object>, Map<String, ?>> holding)
    implements Engine {
  @Override
  public Prepared prepare(String source, List<Map<String, Object>> inputs) {
    Script script = Script.compile(edition, source);
    List<Map<String, ?>> variables = new ArrayList<>();
    inputs.forEach(input -> variables.add(holding.apply(input)));
    return input -> script.evaluate(variables.get(input));
  }

  @Override
  public String describe(@Nullable Object result) {
    return String.valueOf(
        Script.compile(Edition.of(SUBJECT), "JSON.stringify(value)")
            .evaluate(Collections.singletonMap("value", result)));
  }
}
