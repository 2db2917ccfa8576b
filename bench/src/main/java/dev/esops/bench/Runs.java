package dev.esops.bench;

import dev.esops.bench.scripts.Engine;
import dev.esops.bench.scripts.Program;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The JMH benchmark of public programs and libraries: one run of one that is loaded already. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls prepare.
public class Runs {
  @Param("libraries")
  public String group;

  @Param("lodash")
  public String program;

  /** Where the public programs are. */
  @Param(".")
  public String folder;

  @Param("es2025")
  public String name;

  /** How many times the usual limit the warm-up may take. */
  @Param("1")
  public int stretch;

  private Supplier<@Nullable Object> operation;

  @Setup
  public void prepare() {
    Program read = Group.named(group).program(program, Path.of(folder));
    operation = Engine.named(name).load(read.setup(), read.operation());
    WarmUp.settle(operation, stretch * WarmUp.mostSeconds(name));
  }

  @Benchmark
  public @Nullable Object run() {
    return operation.get();
  }
}
