package dev.esops.bench;

import dev.esops.Edition;
import dev.esops.bench.scripts.Engine;
import dev.esops.bench.scripts.Libraries;
import dev.esops.bench.scripts.PublicPrograms;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The command line, and the rows and columns that it asks for. */
final class Options {
  static final String USAGE =
      """
      Usage: bench/run [--quick | --smoke] [--stores] [--data] [--group GROUP,…] [--only ROW,…]
                       [--engines NAME,…] [--programs PATH] [--chart FILE]
             bench/run [--quick | --smoke] --parse FILE…
        (nothing)   longer, and the operations also under each written edition, with all editions warm,
                    on plain Java values and with tracing
        --quick     es2025 and the peers
        --smoke     every benchmark once, to see that it works; the figures mean nothing
        --stores    the rules also on Nashorn with its variables set by compiled code
        --data      the rules also over records and over JsonNodes
        --group     some of the groups below; by default, rules, programs and operations
        --only      some of their rows
        --engines   some of their columns, such as es2025
        --programs  for the group public: benchmarks/testsrc/benchmarks in a checkout of mozilla/rhino
        --chart     also draw the ratios in an SVG file
        --parse     only the parser beside Rhino's, on these scripts
      """;

  /** The editions that are not derived from another. */
  private static final List<String> WRITTEN = List.of("es1", "es3", "es5", "es2019", "es2025");

  Pace pace = Pace.FULL;
  Path programs = Path.of(".");
  @Nullable Path chart;
  final List<Path> toParse = new ArrayList<>();
  private boolean everyEdition = true;
  private boolean stores;
  private boolean otherData;
  private Set<Group> groups = EnumSet.of(Group.RULES, Group.PROGRAMS, Group.OPERATIONS);
  private List<String> only = List.of();
  private List<String> engines = List.of();

  /** Throws an IllegalArgumentException, or a NoSuchElementException if a value is missing. */
  Options(String... words) {
    Deque<String> arguments = new ArrayDeque<>(List.of(words));
    while (!arguments.isEmpty()) {
      read(arguments.remove(), arguments);
    }
    require(
        groups.stream().flatMap(group -> group.rows().stream()).toList().containsAll(only),
        "--only names a row that is not in the chosen groups");
    require(
        groups.stream().flatMap(group -> columnsOf(group).stream()).toList().containsAll(engines),
        "--engines names a column that is not in the chosen groups");
    require(
        !groups.contains(Group.PUBLIC) || PublicPrograms.areIn(programs),
        "The group public needs --programs, with the folder that has sunspider-1.0 and v8-benchmarks-v6");
    require(
        !groups.contains(Group.LIBRARIES) || Libraries.areInstalled(),
        "Run: npm install --no-package-lock --ignore-scripts --prefix bench/published");
  }

  /** None, if the group is not asked for. */
  List<String> rows(Group group) {
    return groups.contains(group) ? among(group.rows(), only) : List.of();
  }

  List<String> columns(Group group) {
    return among(columnsOf(group), engines);
  }

  private void read(String option, Deque<String> rest) {
    switch (option) {
      case "--quick" -> {
        everyEdition = false;
        pace = pace == Pace.SMOKE ? pace : Pace.QUICK;
      }
      case "--stores" -> stores = true;
      case "--data" -> otherData = true;
      case "--smoke" -> pace = Pace.SMOKE;
      case "--group" -> groups = items(rest.remove()).map(Group::named).collect(Collectors.toSet());
      case "--only" -> only = items(rest.remove()).toList();
      case "--engines" -> engines = items(rest.remove()).toList();
      case "--programs" -> programs = Path.of(rest.remove());
      case "--chart" -> chart = Path.of(rest.remove());
      case "--parse" -> {
        do {
          toParse.add(Path.of(rest.remove()));
        } while (!rest.isEmpty() && !rest.element().startsWith("--"));
      }
      default -> throw new IllegalArgumentException();
    }
  }

  private List<String> columnsOf(Group group) {
    if (group == Group.EDITIONS) {
      return Edition.all().stream().map(Edition::id).toList();
    }
    if (group == Group.WAYS_IN) {
      return List.of(Engine.SUBJECT, "nashorn");
    }
    boolean varied = group == Group.OPERATIONS && everyEdition;
    List<String> names = new ArrayList<>(varied ? WRITTEN : List.of(Engine.SUBJECT));
    names.addAll(group == Group.PROGRAMS ? Engine.PEERS : group.rivals);
    if (varied) {
      Stream.of(Contender.WARM, Contender.PLAIN, Contender.TRACED)
          .forEach(way -> names.add(Engine.SUBJECT + way));
    }
    if (stores && group == Group.RULES) {
      names.add(Engine.STORING_NASHORN);
    }
    if (otherData && group == Group.RULES) {
      names.addAll(List.of(Engine.OVER_RECORDS, Engine.OVER_NODES));
    }
    return names;
  }

  private static List<String> among(List<String> all, List<String> chosen) {
    return all.stream().filter(each -> chosen.isEmpty() || chosen.contains(each)).toList();
  }

  private static Stream<String> items(String list) {
    return Arrays.stream(list.split(",", -1));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
