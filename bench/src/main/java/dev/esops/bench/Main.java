package dev.esops.bench;

import dev.esops.Edition;
import dev.esops.bench.scripts.Engine;
import dev.esops.bench.scripts.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Checks that the contenders agree, measures them, and prints the tables. See docs/speed.md. */
public final class Main {
  private static final String USAGE =
      """
      Usage: bench/run [--quick | --smoke] [--stores] [--data] [--group GROUP,…] [--only ROW,…] [--chart FILE]
             bench/run [--quick | --smoke] --parse FILE…
        (nothing)  longer, and the operations also under each written edition, with all editions warm,
                   on plain Java values and with tracing
        --quick    es2025 and the peers
        --smoke    every benchmark once, to see that it works; the figures mean nothing
        --stores   the rules also on Nashorn with its variables set by compiled code
        --data     the rules also over records and over JsonNodes
        --group    some of the groups below; editions runs only if it is named
        --only     some of their rows
        --chart    also draw the ratios in an SVG file
        --parse    only the parser beside Rhino's, on these scripts
      """;

  private static final int TOGETHER_MILLIS = 12_000;

  /** Editions differ by less than one JVM does from the next, so those that lag get more tries. */
  private static final int ROUNDS_OF_EDITIONS = 3;

  /** The editions that are not derived from another. */
  private static final List<String> WRITTEN = List.of("es1", "es3", "es5", "es2019", "es2025");

  private static final List<String> OTHER_DATA = List.of(Engine.OVER_RECORDS, Engine.OVER_NODES);

  private Pace pace = Pace.FULL;
  private boolean everyEdition = true;
  private boolean stores;
  private boolean otherData;
  private Set<Group> groups = EnumSet.complementOf(EnumSet.of(Group.EDITIONS));
  private List<String> only = List.of();
  private @Nullable Path chart;
  private final List<Path> toParse = new ArrayList<>();

  private Main() {}

  public static void main(String[] arguments) throws IOException, RunnerException {
    Main main = new Main();
    try {
      main.read(new ArrayDeque<>(List.of(arguments)));
    } catch (IllegalArgumentException | NoSuchElementException bad) {
      System.err.print(USAGE);
      for (Group group : Group.values()) {
        System.err.printf("%n%s: %s%n", group.title(), String.join(", ", rowsOf(group)));
      }
      System.exit(2);
    }
    main.run();
  }

  private void read(Deque<String> arguments) {
    while (!arguments.isEmpty()) {
      switch (arguments.remove()) {
        case "--quick" -> {
          everyEdition = false;
          pace = pace == Pace.SMOKE ? pace : Pace.QUICK;
        }
        case "--stores" -> stores = true;
        case "--data" -> otherData = true;
        case "--smoke" -> pace = Pace.SMOKE;
        case "--group" ->
            groups = items(arguments.remove()).map(Group::named).collect(Collectors.toSet());
        case "--only" -> only = items(arguments.remove()).toList();
        case "--chart" -> chart = Path.of(arguments.remove());
        case "--parse" -> {
          do {
            toParse.add(Path.of(arguments.remove()));
          } while (!arguments.isEmpty() && !arguments.element().startsWith("--"));
        }
        default -> throw new IllegalArgumentException();
      }
    }
    if (!groups.stream().flatMap(group -> rowsOf(group).stream()).toList().containsAll(only)) {
      throw new IllegalArgumentException();
    }
  }

  private static Stream<String> items(String list) {
    return Arrays.stream(list.split(",", -1));
  }

  private static List<String> rowsOf(Group group) {
    if (group == Group.OPERATIONS) {
      return Arrays.stream(Workload.values()).map(Workload::name).toList();
    }
    Stream<String> extra = group == Group.RULES ? Stream.of(Evaluations.TOGETHER) : Stream.empty();
    return Stream.concat(group.tasks().stream().map(Task::name), extra).toList();
  }

  private void run() throws IOException, RunnerException {
    if (!toParse.isEmpty()) {
      System.out.print(Parsers.table(toParse, pace));
      return;
    }
    if (pace == Pace.SMOKE) {
      System.out.println(Parsers.table(List.of(Parsers.sample()), pace));
    }
    List<Figures> all = new ArrayList<>();
    for (Group group : Group.values()) {
      List<String> rows =
          rowsOf(group).stream().filter(row -> only.isEmpty() || only.contains(row)).toList();
      if (groups.contains(group) && !rows.isEmpty()) {
        all.add(group == Group.OPERATIONS ? measureOperations(rows) : measureScripts(group, rows));
      }
    }
    if (chart != null) {
      Files.writeString(chart, Chart.of(all));
    }
    System.out.print(Report.of(all));
  }

  private Figures measureScripts(Group group, List<String> rows) throws RunnerException {
    List<String> names = new ArrayList<>(List.of(Engine.SUBJECT));
    names.addAll(Engine.PEERS);
    if (group == Group.EDITIONS) {
      names = Edition.all().stream().map(Edition::id).toList();
    }
    if (stores && group == Group.RULES) {
      names.add(Engine.STORING_NASHORN);
    }
    if (otherData && group == Group.RULES) {
      names.addAll(OTHER_DATA);
    }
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
          // The last row runs every script over the other kinds of data.
          measured = measured.stream().filter(name -> !OTHER_DATA.contains(name)).toList();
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

  private Figures measureOperations(List<String> rows) throws RunnerException {
    List<String> names = new ArrayList<>(everyEdition ? WRITTEN : List.of(Engine.SUBJECT));
    names.addAll(Contender.PEERS);
    if (everyEdition) {
      names.addAll(
          List.of(
              Engine.SUBJECT + Contender.WARM,
              Engine.SUBJECT + Contender.PLAIN,
              Engine.SUBJECT + Contender.TRACED));
    }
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
