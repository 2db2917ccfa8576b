package dev.esops.bench;

import dev.esops.bench.scripts.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The figures as Markdown, ending in a line that sums up each group. */
final class Report {
  private Report() {}

  static String of(List<Figures> groups) {
    StringBuilder out = new StringBuilder();
    for (Figures figures : groups) {
      out.append(table(figures.group == Group.EDITIONS ? byEdition(figures) : rowsOf(figures)));
      out.append('\n');
    }
    groups.stream()
        .filter(figures -> figures.group != Group.EDITIONS)
        .filter(figures -> !Double.isNaN(figures.meanRatio()))
        .forEach(figures -> out.append(summary(figures)).append('\n'));
    return out.toString();
  }

  private static List<List<String>> rowsOf(Figures figures) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row(figures.group.title() + ", ns/op (bytes/op)", figures.names.stream(), "ratio"));
    rows.add(row("---", figures.names.stream().map(name -> "--:"), "--:"));
    for (Figures.Row row : figures.rows()) {
      rows.add(
          row(
              row.inMean() ? row.title() : row.title() + " (in no mean)",
              figures.names.stream()
                  .map(name -> figures.get(row, name).map(Report::cell).orElse("")),
              times(figures.ratio(row))));
    }
    rows.add(
        row(
            "mean time against " + figures.subject,
            figures.names.stream().map(name -> times(figures.relativeTime(name))),
            times(figures.meanRatio())));
    return rows;
  }

  /** A row for each edition, with its time for each script against the subject's. */
  private static List<List<String>> byEdition(Figures figures) {
    Set<Figures.Row> scripts = figures.rows();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        row("time against " + figures.subject, scripts.stream().map(Figures.Row::title), "mean"));
    rows.add(row("---", scripts.stream().map(script -> "--:"), "--:"));
    for (String name : figures.names) {
      rows.add(
          row(
              name,
              scripts.stream()
                  .map(
                      each ->
                          times(figures.time(each, name) / figures.time(each, figures.subject))),
              times(figures.relativeTime(name))));
    }
    return rows;
  }

  private static String summary(Figures figures) {
    Group group = figures.group;
    String heading = "%s, against %s:".formatted(group.title(), group.rival());
    String means =
        "geometric mean %s, lowest %s"
            .formatted(times(figures.meanRatio()), times(figures.lowestRatio()));
    if (group == Group.OPERATIONS) {
      // Other programs read this last line.
      return heading + "\n" + means;
    }
    return Engine.PEERS.stream()
        .filter(peer -> !group.rivals.contains(peer) && figures.names.contains(peer))
        .map(peer -> "; against %s, %s".formatted(peer, times(figures.relativeTime(peer))))
        .collect(Collectors.joining("", heading + " " + means, ""));
  }

  static String times(double ratio) {
    // A mean is NaN where a contender ran none of the chosen rows.
    return Double.isNaN(ratio) ? "" : String.format(Locale.ROOT, "%.2fx", ratio);
  }

  private static String cell(Figures.Figure figure) {
    return String.format(
        Locale.ROOT,
        figure.nanoseconds() < 100 ? "%.1f (%,.0f)" : "%,.0f (%,.0f)",
        figure.nanoseconds(),
        figure.bytes());
  }

  private static List<String> row(String first, Stream<String> middle, String last) {
    return Stream.of(Stream.of(first), middle, Stream.of(last)).flatMap(cells -> cells).toList();
  }

  private static String table(List<List<String>> rows) {
    StringBuilder out = new StringBuilder();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        int column = i;
        int width = rows.stream().mapToInt(each -> each.get(column).length()).max().orElseThrow();
        String padding = " ".repeat(width - row.get(i).length());
        out.append("| ").append(i == 0 ? row.get(i) + padding : padding + row.get(i)).append(' ');
      }
      out.append("|\n");
    }
    return out.toString();
  }
}
