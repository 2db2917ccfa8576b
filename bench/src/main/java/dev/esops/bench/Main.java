package dev.esops.bench;

import dev.esops.bench.scripts.Engine;
import dev.esops.bench.scripts.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Checks that the contenders agree, measures them, and prints the tables. See docs/speed.md. */
public final class Main {
  private static final int TOGETHER_MILLIS = 12_000;

  /** Editions differ by less than one JVM does from the next, so those that lag get more tries. */
  private static final int ROUNDS_OF_EDITIONS = 3;

  private final Options options;
  private final Pace pace;

  private Main(Options options) {
    this.options = options;
    this.pace = options.pace;
  }

  public static void main(String[] arguments) throws IOException, RunnerException {
    Options options;
    try {
      options = new Options(arguments);
    } catch (IllegalArgumentException | NoSuchElementException bad) {
      System.err.print(Options.USAGE);
      for (Group group : Group.values()) {
        System.err.printf("%n%s: %s%n", group.title(), String.join(", ", group.rows()));
      }
      if (bad.getMessage() != null) {
        System.err.printf("%n%s%n", bad.getMessage());
      }
      System.exit(2);
      return;
    }
    new Main(options).run();
  }

  private void run() throws IOException, RunnerException {
    if (!options.toParse.isEmpty()) {
      System.out.print(Parsers.table(options.toParse, pace));
      return;
    }
    if (pace == Pace.SMOKE) {
      System.out.println(Parsers.table(List.of(Parsers.sample()), pace));
    }
    List<Figures> all = new ArrayList<>();
    for (Group group : Group.values()) {
      List<String> rows = options.rows(group);
      List<String> names = options.columns(group);
      if (!rows.isEmpty() && !names.isEmpty()) {
        all.add(
            switch (group) {
              case OPERATIONS -> measureOperations(rows, names);
              case WAYS_IN, LOCALES -> measureCalls(group, rows, names);
              case PUBLIC, LIBRARIES -> measurePublished(group, rows, names);
              case RULES, PROGRAMS, GENERATORS, ASYNC, EDITIONS ->
                  measureScripts(group, rows, names);
            });
      }
    }
    if (options.chart != null) {
      Files.writeString(options.chart, Chart.of(all));
    }
    System.out.print(Report.of(all));
  }

  private Figures measureScripts(Group group, List<String> rows, List<String> names)
      throws RunnerException {
    List<Task> tasks =
        group.tasks().stream()
            .filter(task -> rows.contains(task.name()) || rows.contains(Evaluations.TOGETHER))
            .toList();
    Agreement.check(tasks, group.inputs, names);

    Figures figures = new Figures(group, Engine.SUBJECT, names);
    boolean repeatsFew = group == Group.EDITIONS && pace != Pace.SMOKE;
    int rounds = repeatsFew ? ROUNDS_OF_EDITIONS : pace.roundsOfScripts;
    for (int round = 1; round <= rounds; round++) {
      for (String row : rows) {
        boolean together = row.equals(Evaluations.TOGETHER);
        Figures.Row shown = new Figures.Row(together ? "all together, in one JVM" : row, !together);
        List<String> measured = repeatsFew && round > 1 ? figures.laggards(shown) : names;
        if (pace == Pace.SMOKE && !together && rows.contains(Evaluations.TOGETHER)) {
          // The last row runs every script in every column, so two are enough here.
          measured = measured.stream().limit(2).toList();
        }
        if (measured.isEmpty()) {
          continue;
        }
        System.err.printf("round %d of %d: %s%n", round, rounds, row);
        ChainedOptionsBuilder benchmark =
            new OptionsBuilder()
                .include(Evaluations.class.getName())
                .param("group", group.title())
                .param("script", row)
                .param("name", measured.toArray(String[]::new))
                .operationsPerInvocation(group.inputs * (together ? tasks.size() : 1));
        figures.add(shown, pace.measure(benchmark, together ? TOGETHER_MILLIS : group.millis()));
      }
    }
    return figures;
  }

  private Figures measurePublished(Group group, List<String> rows, List<String> names)
      throws RunnerException {
    rows.forEach(row -> Agreement.check(group.program(row, options.programs), names));

    return measureRows(
        group,
        rows,
        names,
        row ->
            pace.measureRuns(
                new OptionsBuilder()
                    .include(Runs.class.getName())
                    .param("group", group.title())
                    .param("program", row)
                    .param("folder", options.programs.toAbsolutePath().toString())
                    .param("name", names.toArray(String[]::new))));
  }

  private Figures measureCalls(Group group, List<String> rows, List<String> names)
      throws RunnerException {
    rows.forEach(row -> Agreement.check(group, row));
    return measureRows(
        group,
        rows,
        names,
        row ->
            pace.measure(
                new OptionsBuilder()
                    .include(WaysIn.class.getName())
                    .param("group", group.title())
                    .param("way", row)
                    .param("name", names.toArray(String[]::new)),
                group.millis()));
  }

  private interface Measurement {
    Map<String, Figures.Figure> of(String row) throws RunnerException;
  }

  private Figures measureRows(
      Group group, List<String> rows, List<String> names, Measurement measurement)
      throws RunnerException {
    Figures figures = new Figures(group, Engine.SUBJECT, names);
    for (int round = 1; round <= pace.roundsOfScripts; round++) {
      for (String row : rows) {
        System.err.printf("round %d of %d: %s%n", round, pace.roundsOfScripts, row);
        figures.add(new Figures.Row(row, true), measurement.of(row));
      }
    }
    return figures;
  }

  private Figures measureOperations(List<String> rows, List<String> names) throws RunnerException {
    Map<Workload, List<String>> entrants = new EnumMap<>(Workload.class);
    rows.stream()
        .map(Workload::valueOf)
        .forEach(workload -> entrants.put(workload, Agreement.check(workload, names)));

    Figures figures = new Figures(Group.OPERATIONS, Engine.SUBJECT, names);
    for (int round = 1; round <= pace.roundsOfOperations; round++) {
      for (Map.Entry<Workload, List<String>> entry : entrants.entrySet()) {
        Workload workload = entry.getKey();
        Figures.Row row = new Figures.Row(workload.title, workload != Workload.FRESH_REALM);
        boolean repeatsFew = pace == Pace.QUICK && round > 1;
        if (repeatsFew && !row.inMean()) {
          continue;
        }
        System.err.printf("round %d of %d: %s%n", round, pace.roundsOfOperations, row.title());
        List<String> measured = repeatsFew ? figures.inContention(row) : entry.getValue();
        if (measured.isEmpty()) {
          continue;
        }
        ChainedOptionsBuilder benchmark =
            new OptionsBuilder()
                .include(Operators.class.getName() + "." + workload.method + "$")
                .param("workload", workload.name())
                .param("name", measured.toArray(String[]::new));
        figures.add(row, pace.measure(benchmark, workload.millis()));
      }
    }
    return figures;
  }
}
