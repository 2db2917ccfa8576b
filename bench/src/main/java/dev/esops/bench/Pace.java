package dev.esops.bench;

import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** How much time a run spends on each figure. */
enum Pace {
  FULL(3, 3, 2),
  QUICK(2, 1, 1),
  SMOKE(1, 1, 0);

  /** Short, so that some fall in a moment when nothing else has the core. */
  private static final int ITERATION_MILLIS = 20;

  private static final int LONG_ITERATIONS = 8;
  private static final int LONG_ITERATION_MILLIS = 60;

  /** With several, a slow spell of the machine or an unlucky compilation spoils one at most. */
  final int roundsOfOperations;

  final int roundsOfScripts;

  /** How many times a benchmark's own time each JVM runs for. */
  private final int stretch;

  Pace(int roundsOfOperations, int roundsOfScripts, int stretch) {
    this.roundsOfOperations = roundsOfOperations;
    this.roundsOfScripts = roundsOfScripts;
    this.stretch = stretch;
  }

  /**
   * Runs a benchmark in a new JVM for each contender, and gives the figures by their names. Two
   * fifths of the time are for warming up.
   */
  Map<String, Figures.Figure> measure(ChainedOptionsBuilder benchmark, int millis)
      throws RunnerException {
    // In parts, so that the loop around the benchmark is entered anew once it is compiled.
    return run(
        benchmark
            .warmupIterations(4 * stretch)
            .warmupTime(TimeValue.milliseconds(millis / 10))
            .measurementIterations(Math.max(stretch * millis * 3 / 5 / ITERATION_MILLIS, 1))
            .measurementTime(TimeValue.milliseconds(this == SMOKE ? 1 : ITERATION_MILLIS)));
  }

  /**
   * As {@link #measure}, for {@link Runs}, which warms itself up. One run may outlast an iteration,
   * so there are few.
   */
  Map<String, Figures.Figure> measureRuns(ChainedOptionsBuilder benchmark) throws RunnerException {
    return run(
        benchmark
            .param("stretch", String.valueOf(stretch))
            .warmupIterations(0)
            .measurementIterations(Math.max(stretch * LONG_ITERATIONS, 1))
            .measurementTime(TimeValue.milliseconds(this == SMOKE ? 1 : LONG_ITERATION_MILLIS)));
  }

  private Map<String, Figures.Figure> run(ChainedOptionsBuilder benchmark) throws RunnerException {
    benchmark
        .forks(this == SMOKE ? 0 : 1)
        .jvmArgs("-Xms128m", "-Xmx1g", "-Xmn64m", "-XX:+AlwaysPreTouch", "-XX:+UseParallelGC")
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    Map<String, Figures.Figure> figures = new HashMap<>();
    for (RunResult result : new Runner(benchmark.build()).run()) {
      Result<?> allocation = result.getSecondaryResults().get("gc.alloc.rate.norm");
      figures.put(
          result.getParams().getParam("name"),
          new Figures.Figure(
              result.getPrimaryResult().getStatistics().getMin(),
              allocation == null ? Double.NaN : allocation.getStatistics().getMin()));
    }
    return figures;
  }
}
