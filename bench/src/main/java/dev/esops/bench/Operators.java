package dev.esops.bench;

import dev.esops.Edition;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The JMH benchmarks. Each makes one pass over a workload's inputs; {@link Main} pairs them up. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Inputs.SIZE)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls prepare.
public class Operators {
  private static final int PASSES_TO_WARM = 100;

  @Param("LOOSE_MIXED")
  public String workload;

  @Param("es2025")
  public String name;

  private Contender contender;
  private Inputs inputs;

  @Setup
  public void prepare(Blackhole sink) {
    Workload chosen = Workload.valueOf(workload);
    if (name.endsWith(Contender.WARM)) {
      warmEveryEdition(chosen, sink);
    }
    contender = Contender.named(name);
    inputs = new Inputs(chosen, contender);
  }

  /** Interleaved, so that the profiles the compiler works from have seen them all. */
  private static void warmEveryEdition(Workload workload, Blackhole sink) {
    Map<Contender, Inputs> all = new LinkedHashMap<>();
    Edition.all().stream()
        .map(EsopsContender::new)
        .filter(each -> each.supports(workload))
        .forEach(each -> all.put(each, new Inputs(workload, each)));
    for (int n = 0; n < PASSES_TO_WARM * Inputs.SIZE; n++) {
      int i = n % Inputs.SIZE;
      all.forEach((each, itsInputs) -> sink.consume(itsInputs.answer(workload, each, i)));
    }
  }

  @Benchmark
  public void looselyEqual(Blackhole sink) {
    Contender subject = contender;
    @Nullable Object[] left = inputs.left;
    @Nullable Object[] right = inputs.right;
    for (int i = 0; i < Inputs.SIZE; i++) {
      sink.consume(subject.looselyEqual(left[i], right[i]));
    }
  }

  @Benchmark
  public void strictlyEqual(Blackhole sink) {
    Contender subject = contender;
    @Nullable Object[] left = inputs.left;
    @Nullable Object[] right = inputs.right;
    for (int i = 0; i < Inputs.SIZE; i++) {
      sink.consume(subject.strictlyEqual(left[i], right[i]));
    }
  }

  @Benchmark
  public void lessThan(Blackhole sink) {
    Contender subject = contender;
    @Nullable Object[] left = inputs.left;
    @Nullable Object[] right = inputs.right;
    for (int i = 0; i < Inputs.SIZE; i++) {
      sink.consume(subject.lessThan(left[i], right[i]));
    }
  }

  @Benchmark
  public void add(Blackhole sink) {
    Contender subject = contender;
    @Nullable Object[] left = inputs.left;
    @Nullable Object[] right = inputs.right;
    for (int i = 0; i < Inputs.SIZE; i++) {
      sink.consume(subject.add(left[i], right[i]));
    }
  }

  @Benchmark
  public void toInt32(Blackhole sink) {
    Contender subject = contender;
    for (double number : inputs.numbers) {
      sink.consume(subject.toInt32(number));
    }
  }

  @Benchmark
  public void toNumber(Blackhole sink) {
    Contender subject = contender;
    for (Object input : inputs.subjects) {
      sink.consume(subject.toNumber(input));
    }
  }

  @Benchmark
  public void toText(Blackhole sink) {
    Contender subject = contender;
    for (double number : inputs.numbers) {
      sink.consume(subject.toText(number));
    }
  }

  @Benchmark
  public void parseAndEvaluate(Blackhole sink) {
    Contender subject = contender;
    for (Object input : inputs.subjects) {
      sink.consume(subject.parseAndEvaluate((String) input));
    }
  }

  @Benchmark
  public void evaluateCompiled(Blackhole sink) {
    Contender subject = contender;
    for (Object input : inputs.subjects) {
      sink.consume(subject.evaluateCompiled(input));
    }
  }

  @Benchmark
  public void freshRealm(Blackhole sink) {
    Contender subject = contender;
    for (int i = 0; i < Inputs.SIZE; i++) {
      sink.consume(subject.freshRealm());
    }
  }
}
