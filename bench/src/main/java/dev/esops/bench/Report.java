package dev.esops.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The figures as Markdown, ending in the line that sums them up. */
final class Report {
  private Report() {}

  static String of(Figures figures) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("ns/op (bytes/op)", figures.names.stream(), "ratio"));
    rows.add(row("---", figures.names.stream().map(name -> "--:"), "--:"));
    for (Workload workload : figures.workloads()) {
      rows.add(
          row(
              workload.title,
              figures.names.stream()
                  .map(name -> figures.get(workload, name).map(Report::cell).orElse("")),
              times(figures.ratio(workload))));
    }
    rows.add(
        row(
            "mean time against " + figures.subject,
            figures.names.stream().map(name -> times(figures.relativeTime(name))),
            ""));

    double[] ratios = figures.workloads().stream().mapToDouble(figures::ratio).toArray();
    double withoutRealm =
        Figures.geometricMean(
            figures.workloads().stream()
                .filter(workload -> workload != Workload.FRESH_REALM)
                .mapToDouble(figures::ratio));
    return table(rows)
        + "\nratio: the fastest peer's time over that of "
        + figures.subject
        + "; without the fresh realm, their mean is "
        + times(withoutRealm)
        + "\ngeometric mean "
        + times(Figures.geometricMean(Arrays.stream(ratios)))
        + ", lowest "
        + times(Arrays.stream(ratios).min().orElseThrow())
        + "\n";
  }

  static String times(double ratio) {
    // A mean is NaN where a contender ran none of the chosen workloads.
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
