package dev.esops.bench;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/** The measurements of one run, and the ratios that follow from them. */
final class Figures {
  /** For one operation: the time in the fastest iteration, and the mean allocation. */
  record Figure(double nanoseconds, double bytes) {}

  private static final double WORST_NOISE = 2.2;

  final String subject;
  final List<String> names;
  private final Map<Workload, Map<String, Figure>> byWorkload = new EnumMap<>(Workload.class);

  Figures(String subject, List<String> names) {
    this.subject = subject;
    this.names = names;
  }

  static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElse(Double.NaN));
  }

  /** Of several figures for one contender, the fastest is kept. */
  void add(Workload workload, String name, Figure figure) {
    byWorkload
        .computeIfAbsent(workload, unused -> new HashMap<>())
        .merge(name, figure, (kept, next) -> next.nanoseconds() < kept.nanoseconds() ? next : kept);
  }

  Set<Workload> workloads() {
    return byWorkload.keySet();
  }

  Optional<Figure> get(Workload workload, String name) {
    return Optional.ofNullable(byWorkload.getOrDefault(workload, Map.of()).get(name));
  }

  /** How many times faster the subject is than the workload's fastest peer. */
  double ratio(Workload workload) {
    return fastestPeer(workload) / get(workload, subject).orElseThrow().nanoseconds();
  }

  /** The subject, and the peers that could be the fastest but for the noise in one round. */
  List<String> inContention(Workload workload) {
    double slowest = WORST_NOISE * fastestPeer(workload);
    return names.stream()
        .filter(
            name ->
                name.equals(subject)
                    || get(workload, name)
                        .filter(figure -> figure.nanoseconds() <= slowest)
                        .isPresent())
        .toList();
  }

  private double fastestPeer(Workload workload) {
    return Contender.PEERS.stream()
        .flatMap(peer -> get(workload, peer).stream())
        .mapToDouble(Figure::nanoseconds)
        .min()
        .orElseThrow();
  }

  /** How many times the subject's time {@code name} takes, over the workloads that it ran. */
  double relativeTime(String name) {
    return geometricMean(
        workloads().stream()
            .filter(workload -> get(workload, name).isPresent())
            .mapToDouble(
                workload ->
                    get(workload, name).orElseThrow().nanoseconds()
                        / get(workload, subject).orElseThrow().nanoseconds()));
  }
}
