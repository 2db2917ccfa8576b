package dev.esops.bench;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The measurements of one group, and the ratios that follow from them. */
final class Figures {
  /** For one operation: the least time and the least allocation in any iteration. */
  record Figure(double nanoseconds, double bytes) {}

  /** What was measured, and whether it counts towards the group's means. */
  record Row(String title, boolean inMean) {}

  private static final double WORST_NOISE = 2.2;
  private static final double CLOSE = 1.1;

  final Group group;
  final String subject;
  final List<String> names;
  private final Map<Row, Map<String, Figure>> byRow = new LinkedHashMap<>();

  Figures(Group group, String subject, List<String> names) {
    this.group = group;
    this.subject = subject;
    this.names = names;
  }

  /** Of several figures for one contender, the fastest is kept. */
  void add(Row row, Map<String, Figure> byName) {
    Map<String, Figure> best = byRow.computeIfAbsent(row, unused -> new HashMap<>());
    byName.forEach(
        (name, figure) ->
            best.merge(
                name,
                figure,
                (kept, next) -> next.nanoseconds() < kept.nanoseconds() ? next : kept));
  }

  Set<Row> rows() {
    return byRow.keySet();
  }

  Optional<Figure> get(Row row, String name) {
    return Optional.ofNullable(byRow.getOrDefault(row, Map.of()).get(name));
  }

  /** How many times faster the subject is than the fastest of the group's rivals. */
  double ratio(Row row) {
    return fastestRival(row) / time(row, subject);
  }

  double meanRatio() {
    return geometricMean(counted().mapToDouble(this::ratio));
  }

  double lowestRatio() {
    return counted().mapToDouble(this::ratio).min().orElse(Double.NaN);
  }

  /** How many times the subject's time {@code name} takes, over the rows that it ran. */
  double relativeTime(String name) {
    return geometricMean(
        counted()
            .filter(row -> get(row, name).isPresent())
            .mapToDouble(row -> time(row, name) / time(row, subject)));
  }

  /** The subject, and the peers that could be the fastest but for the noise in one round. */
  List<String> inContention(Row row) {
    double slowest = WORST_NOISE * fastestRival(row);
    return names.stream()
        .filter(name -> get(row, name).isPresent())
        .filter(name -> name.equals(subject) || time(row, name) <= slowest)
        .toList();
  }

  /** Those whose figure is not close to the row's best, perhaps for noise alone. */
  List<String> laggards(Row row) {
    double best = names.stream().mapToDouble(name -> time(row, name)).min().orElseThrow();
    return names.stream().filter(name -> time(row, name) > CLOSE * best).toList();
  }

  private Stream<Row> counted() {
    return rows().stream().filter(Row::inMean);
  }

  /** NaN for one that was left out, and so is every ratio that needs it. */
  double time(Row row, String name) {
    return get(row, name).map(Figure::nanoseconds).orElse(Double.NaN);
  }

  private double fastestRival(Row row) {
    return group.rivals.stream()
        .flatMap(peer -> get(row, peer).stream())
        .mapToDouble(Figure::nanoseconds)
        .min()
        .orElse(Double.NaN);
  }

  private static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElse(Double.NaN));
  }
}
