package dev.esops.bench;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.bench.scripts.Engine;
import dev.esops.bench.scripts.Libraries;
import dev.esops.script.Prelude;
import dev.esops.script.Script;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A rule that calls one function of lodash, beside running the compiled library in a new realm. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 3, time = 2)
public class LodashPrelude {
  private final Script lodash =
      Script.compile(Edition.of(Engine.SUBJECT), Libraries.read("lodash").setup().get(0));
  private final Script rule =
      Script.compile(Prelude.of(lodash).edition(), "_.sumBy(items, 'price')");
  private final Map<String, ?> data =
      Map.of("items", List.of(Map.of("price", 2), Map.of("price", 3), Map.of("price", 5)));

  @Benchmark
  public JsValue load() {
    return lodash.run(lodash.edition().withNewRealm());
  }

  @Benchmark
  public @Nullable Object rule() {
    return rule.evaluate(data);
  }
}
