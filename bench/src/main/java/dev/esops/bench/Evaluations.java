package dev.esops.bench;

import dev.esops.bench.scripts.Engine;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The JMH benchmark of scripts: one pass over the inputs of one script, or of a whole group. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls prepare.
public class Evaluations {
  /** In place of a script's name: all of the group's take turns in one JVM, as in a service. */
  static final String TOGETHER = "together";

  @Param("rules")
  public String group;

  @Param(TOGETHER)
  public String script;

  @Param("es2025")
  public String name;

  private Engine.Prepared[] scripts;
  private int inputs;

  @Setup
  public void prepare() {
    Engine engine = Engine.named(name);
    inputs = Group.named(group).inputs;
    scripts =
        Group.named(group).tasks().stream()
            .filter(task -> script.equals(TOGETHER) || script.equals(task.name()))
            .map(task -> engine.prepare(task.source(), task.inputs(inputs)))
            .toArray(Engine.Prepared[]::new);
  }

  @Benchmark
  public void evaluate(Blackhole sink) {
    for (int i = 0; i < inputs; i++) {
      for (Engine.Prepared each : scripts) {
        sink.consume(each.evaluate(i));
      }
    }
  }
}
