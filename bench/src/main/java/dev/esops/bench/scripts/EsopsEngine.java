package dev.esops.bench.scripts;

import dev.esops.Edition;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.script.Script;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An edition as an embedder calls it: Java's data in, a Java value out. */
record EsopsEngine(Edition edition, Function<Map<String, Object>, Map<String, ?>> holding)
    implements Engine {
  /** Splay's tree passes the default. No program needs more of any other limit. */
  private static final long ALLOCATION = 320_000_000;

  @Override
  public Prepared prepare(String source, List<Map<String, Object>> inputs) {
    Script script = Script.compile(edition, source);
    List<Map<String, ?>> variables = new ArrayList<>();
    inputs.forEach(input -> variables.add(holding.apply(input)));
    return input -> script.evaluate(variables.get(input));
  }

  @Override
  public Supplier<@Nullable Object> load(List<String> setup, String operation) {
    Edition roomy = edition.with(edition.settings().withLimit(Limit.ALLOCATION, ALLOCATION));
    Script script = Script.compile(roomy, operation);
    if (setup.isEmpty()) {
      // With nothing to keep, a script has a new realm for each run.
      return script::evaluate;
    }
    Operations realm = roomy.withNewRealm();
    setup.forEach(source -> Script.compile(roomy, source).run(realm));
    return () -> script.run(realm);
  }

  @Override
  public String describe(@Nullable Object result) {
    return String.valueOf(
        Script.compile(Edition.of(SUBJECT), "JSON.stringify(value)")
            .evaluate(Collections.singletonMap("value", result)));
  }
}
