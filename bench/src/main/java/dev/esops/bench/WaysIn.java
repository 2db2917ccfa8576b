package dev.esops.bench;

import dev.esops.bench.scripts.Engine;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The JMH benchmark of a {@link WayIn} or a {@link LocaleRule}: one call, with the next of its
 * inputs.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls prepare.
public class WaysIn {
  @Param("ways-in")
  public String group;

  @Param("eval-text")
  public String way;

  @Param("es2025")
  public String name;

  private Engine.Prepared prepared;
  private int inputs;
  private int input;

  @Setup
  public void prepare() {
    prepared = Group.named(group).call(way, name);
    inputs = Group.named(group).inputs;
  }

  @Benchmark
  public @Nullable Object call() {
    input = input + 1 == inputs ? 0 : input + 1;
    return prepared.evaluate(input);
  }
}
