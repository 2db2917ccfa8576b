package dev.esops.bench;

import dev.esops.Edition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Checks that the contenders agree, measures them, and prints the table. See docs/speed.md. */
public final class Main {
  private static final String USAGE =
      """
      Usage: bench/run [--quick | --smoke] [--only WORKLOAD,…] [--chart FILE]
        (nothing)  every edition and peer, all editions warm, plain Java values, and tracing
        --quick    the newest edition and the peers
        --smoke    every benchmark once, to see that it works; the figures mean nothing
        --only     some of %s
        --chart    also draw the ratios in an SVG file
      """
          .formatted(Arrays.toString(Workload.values()));

  private static final int ROUNDS = 3;

  private boolean quick;
  private boolean smoke;
  private List<Workload> workloads = List.of(Workload.values());
  private @Nullable Path chart;

  private Main() {}

  public static void main(String[] arguments) throws IOException, RunnerException {
    Main main = new Main();
    try {
      main.read(new ArrayDeque<>(List.of(arguments)));
    } catch (IllegalArgumentException | NoSuchElementException bad) {
      System.err.print(USAGE);
      System.exit(2);
    }
    main.run();
  }

  private void read(Deque<String> arguments) {
    while (!arguments.isEmpty()) {
      switch (arguments.remove()) {
        case "--quick" -> quick = true;
        case "--smoke" -> smoke = true;
        case "--only" ->
            workloads =
                Arrays.stream(arguments.remove().split(",", -1)).map(Workload::valueOf).toList();
        case "--chart" -> chart = Path.of(arguments.remove());
        default -> throw new IllegalArgumentException();
      }
    }
  }

  private void run() throws IOException, RunnerException {
    String newest = Edition.newest().id();
    List<String> names =
        new ArrayList<>(quick ? List.of(newest) : Edition.all().stream().map(Edition::id).toList());
    names.addAll(Contender.PEERS);
    if (!quick) {
      names.addAll(
          List.of(newest + Contender.WARM, newest + Contender.PLAIN, newest + Contender.TRACED));
    }

    Map<Workload, List<String>> entrants = new EnumMap<>(Workload.class);
    workloads.forEach(workload -> entrants.put(workload, Agreement.check(workload, names)));
    Figures figures = new Figures(newest, names);
    // A slow spell of the machine, or an unlucky compilation, then spoils one round at most.
    int rounds = smoke ? 1 : ROUNDS;
    for (int round = 1; round <= rounds; round++) {
      for (Map.Entry<Workload, List<String>> entry : entrants.entrySet()) {
        System.err.printf("round %d of %d: %s%n", round, rounds, entry.getKey().title);
        List<String> measured =
            (quick && round > 1) ? figures.inContention(entry.getKey()) : entry.getValue();
        for (RunResult result : measure(entry.getKey(), measured)) {
          figures.add(entry.getKey(), result.getParams().getParam("name"), figureOf(result));
        }
      }
    }
    if (chart != null) {
      Files.writeString(chart, Chart.of(figures));
    }
    System.out.print(Report.of(figures));
  }

  private static Figures.Figure figureOf(RunResult result) {
    Result<?> allocation = result.getSecondaryResults().get("gc.alloc.rate.norm");
    return new Figures.Figure(
        result.getPrimaryResult().getStatistics().getMin(),
        allocation == null ? Double.NaN : allocation.getScore());
  }

  private Collection<RunResult> measure(Workload workload, List<String> names)
      throws RunnerException {
    // Engines take much longer than small operations to reach their speed.
    int warmups = workload.compareTo(Workload.PARSE_AND_EVALUATE) >= 0 ? 20 : 3;

    return new Runner(
            new OptionsBuilder()
                .include(Operators.class.getName() + "." + workload.method + "$")
                .param("workload", workload.name())
                .param("name", names.toArray(String[]::new))
                .forks(smoke ? 0 : 1)
                .jvmArgs(
                    "-Xms128m", "-Xmx1g", "-Xmn64m", "-XX:+AlwaysPreTouch", "-XX:+UseParallelGC")
                .warmupIterations(smoke ? 0 : warmups)
                .warmupTime(TimeValue.milliseconds(200))
                // Short, so that some fall in a moment when nothing else has the core.
                .measurementIterations(smoke ? 1 : 25)
                .measurementTime(TimeValue.milliseconds(smoke ? 1 : 20))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .run();
  }
}
