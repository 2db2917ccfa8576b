package dev.esops.cli.report;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.Printing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One expression explained under several editions.
 *
 * @param source the text
 * @param reports a report for each edition, in order
 * @param groups the reports grouped by agreeing outcome, in order of first appearance
 */
public record SideBySide(String source, List<Report> reports, List<List<Report>> groups) {
  /** Evaluates {@code source} in a new realm of each edition. */
  public static SideBySide of(List<Edition> editions, String source) {
    return of(editions.stream().map(edition -> Report.of(edition, source)).toList());
  }

  /** Compares one or more reports on the same source. */
  public static SideBySide of(List<Report> reports) {
    List<List<Report>> groups = new ArrayList<>();
    for (Report report : reports) {
      int group = indexOf(groups, report);
      if (group == groups.size()) {
        groups.add(new ArrayList<>());
      }
      groups.get(group).add(report);
    }
    return new SideBySide(reports.get(0).source(), reports, groups);
  }

  /** Whether all the editions gave an answer, and the same one. */
  public boolean unanimous() {
    return groups.size() == 1
        && reports.get(0).outcome().failure().map(JsException.class::isInstance).orElse(true);
  }

  /** The index of the group that {@code report} is in. */
  public int groupOf(Report report) {
    return indexOf(groups, report);
  }

  /** Whether this edition's outcome differs from the one listed before it. */
  public boolean isChange(Report report) {
    int index = reports.indexOf(report);
    return index > 0 && groupOf(reports.get(index - 1)) != groupOf(report);
  }

  /** What the comparison found, in a few words. */
  public String verdict() {
    if (groups.size() > 1) {
      return "the editions differ";
    }
    if (!unanimous()) {
      return "no edition gave an answer";
    }
    if (reports.stream().allMatch(Report::neverRan)) {
      return "no edition accepts it";
    }
    return reports.size() == 1
        ? "only one edition was asked"
        : "all " + reports.size() + " editions agree";
  }

  /** The mark for an edition that {@link #isChange}, or else nothing. */
  String mark(Report report) {
    return isChange(report)
        ? "differs from "
            + Printing.visible(reports.get(reports.indexOf(report) - 1).edition().id())
        : "";
  }

  /** Each distinct summary that has something to say, with the ids of the editions that give it. */
  Map<String, String> summaries() {
    Map<String, String> editionsBySummary = new LinkedHashMap<>();
    for (Report report : reports) {
      if (report.hasSummary()) {
        editionsBySummary.merge(
            report.summaryLine(),
            Printing.visible(report.edition().id()),
            (earlier, id) -> earlier + ", " + id);
      }
    }
    return editionsBySummary;
  }

  /** Every edition's notes, each once. */
  List<String> notes() {
    return reports.stream().flatMap(report -> report.notes().stream()).distinct().toList();
  }

  private static int indexOf(List<List<Report>> groups, Report report) {
    int index = 0;
    while (index < groups.size()
        && !groups.get(index).get(0).outcome().agreesWith(report.outcome())) {
      index++;
    }
    return index;
  }
}
