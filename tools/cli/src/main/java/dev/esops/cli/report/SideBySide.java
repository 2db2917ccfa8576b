package dev.esops.cli.report;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.LimitException;
import dev.esops.compare.Acceptance;
import dev.esops.compare.Parting;
import dev.esops.compare.Timeline;
import dev.esops.trace.Call;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One expression explained under several editions.
 *
 * @param source the text
 * @param reports a report for each edition, in order
 * @param groups the reports grouped by agreeing outcome, in order of first appearance
 * @param timeline the neighbours that agree, and where and why they part
 */
public record SideBySide(
    String source, List<Report> reports, List<List<Report>> groups, Timeline<JsValue> timeline) {
  /**
   * Neighbours that are shown as one.
   *
   * @param label their editions, as {@code es1–es5}
   * @param report the last one's report
   * @param changed whether its answer is news after the one before
   */
  public record Row(String label, Report report, boolean changed) {}

  /** Evaluates {@code source} in a new realm of each edition. */
  public static SideBySide of(List<Edition> editions, String source) {
    return of(editions, edition -> Report.of(edition, source));
  }

  /** Compares what {@code explain} gives for each edition. It is called again to find causes. */
  public static SideBySide of(List<Edition> editions, Function<Edition, Report> explain) {
    List<Report> reports = editions.stream().map(explain).toList();
    List<List<Report>> groups = new ArrayList<>();
    for (Report report : reports) {
      int group = indexOf(groups, report);
      if (group == groups.size()) {
        groups.add(new ArrayList<>());
      }
      groups.get(group).add(report);
    }
    Timeline<JsValue> timeline =
        Timeline.from(
            reports.stream().map(Report::explanation).toList(),
            edition -> explain.apply(unlogged(edition)).explanation());
    return new SideBySide(reports.get(0).source(), reports, groups, timeline);
  }

  /** Whether all the editions gave an answer, and the same one. */
  public boolean unanimous() {
    return groups.size() == 1 && reports.get(0).outcome().isAnswer();
  }

  /** The index of the group that {@code report} is in. */
  public int groupOf(Report report) {
    return indexOf(groups, report);
  }

  /**
   * A row for each stretch of neighbours that agree, or several if their errors read differently.
   */
  public List<Row> rows() {
    return rows(report -> List.of(groupOf(report), wording(report)));
  }

  /**
   * A row for each stretch of neighbours that took the same steps, whatever their clauses' numbers.
   */
  List<Row> walks() {
    return rows(this::steps);
  }

  /** What the comparison found, in a few words. */
  public String verdict() {
    if (groups.size() > 1) {
      return timeline.partings().stream().allMatch(SideBySide::isUntyped)
          ? "all " + reports.size() + " editions throw the same error"
          : "the editions differ";
    }
    if (!unanimous()) {
      return "no edition gave an answer";
    }
    if (reports.stream().allMatch(Report::neverRan)) {
      return "no edition can parse it";
    }
    return reports.size() == 1
        ? "only one edition was asked"
        : "all " + reports.size() + " editions agree";
  }

  /** The partings that are news. */
  public List<Parting> partings() {
    return timeline.partings().stream().filter(parting -> !isUntyped(parting)).toList();
  }

  /**
   * Remarks on the comparison as a whole: an untyped error, and the oldest edition that will do.
   */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    timeline.partings().stream()
        .filter(SideBySide::isUntyped)
        .map(Parting::why)
        .forEach(remarks::add);
    if (reports.stream().anyMatch(report -> report.syntaxError().isPresent())) {
      List<Edition> editions = reports.stream().map(Report::edition).toList();
      List<Edition> standard = editions.stream().filter(Edition::isStandard).toList();
      List<Edition> asked = standard.isEmpty() ? editions : standard;
      String among = asked.equals(editions) ? "these editions " : "these standard editions ";
      try {
        Acceptance acceptance = Acceptance.ofConsole(asked, source);
        if (acceptance.oldest().isPresent() && acceptance.obstacle().isPresent()) {
          String test =
              acceptance.accepting().get(0).equals(acceptance.oldest().get())
                  ? "that can parse it"
                  : "from which all can parse it";
          remarks.add(
              "The oldest of "
                  + among
                  + test
                  + " is "
                  + acceptance.oldest().get()
                  + "."
                  + stillThrows(acceptance.accepting()));
        }
      } catch (LimitException tooLarge) {
        // The editions that got that far have said so in their own rows.
      }
    }
    return remarks;
  }

  /** Otherwise "es3 can parse it" would be read as "it works in es3". */
  private String stillThrows(List<Edition> parsing) {
    List<Report> throwing =
        reports.stream()
            .filter(report -> parsing.contains(report.edition()))
            .filter(report -> report.outcome().failure().orElse(null) instanceof JsException)
            .toList();
    return throwing.isEmpty() ? "" : " When it is run, it still throws in " + label(throwing) + ".";
  }

  /** Each distinct summary that has something to say, with the editions that give it. */
  Map<String, String> summaries() {
    Map<String, List<Report>> bySummary = new LinkedHashMap<>();
    for (Report report : reports) {
      if (report.hasSummary()) {
        bySummary.computeIfAbsent(report.summaryLine(), unused -> new ArrayList<>()).add(report);
      }
    }
    Map<String, String> labels = new LinkedHashMap<>();
    bySummary.forEach((summary, giving) -> labels.put(summary, label(giving)));
    return labels;
  }

  /** Every edition's notes, each once. */
  List<String> notes() {
    return reports.stream().flatMap(report -> report.notes().stream()).distinct().toList();
  }

  private List<Row> rows(Function<Report, List<?>> sameness) {
    List<List<?>> keys = reports.stream().<List<?>>map(sameness).toList();
    List<Row> rows = new ArrayList<>();
    for (int start = 0, end = 1; end <= reports.size(); end++) {
      if (end == reports.size() || !keys.get(end).equals(keys.get(start))) {
        rows.add(new Row(label(reports.subList(start, end)), reports.get(end - 1), isNews(start)));
        start = end;
      }
    }
    return rows;
  }

  private boolean isNews(int index) {
    Report report = reports.get(index);
    return index > 0
        && groupOf(report) != groupOf(reports.get(index - 1))
        && timeline.partings().stream()
            .noneMatch(parting -> parting.later().equals(report.edition()) && isUntyped(parting));
  }

  /** An error may name its edition, which is no difference. */
  private static String wording(Report report) {
    return report.outcome().failure().isEmpty()
        ? ""
        : report.answer().replace(report.edition().id(), "");
  }

  /** The runs that look for a cause are not any edition's own, so they stay out of the log. */
  private static Edition unlogged(Edition edition) {
    return edition.with(edition.settings().withListener((id, trace) -> {}));
  }

  private static boolean isUntyped(Parting parting) {
    return parting.cause() == Parting.Cause.UNTYPED_ERROR;
  }

  private static String label(List<Report> reports) {
    return Timeline.label(reports.stream().map(Report::edition).toList());
  }

  private List<String> steps(Report report) {
    List<String> steps = new ArrayList<>();
    steps.add(groupOf(report) + wording(report));
    for (Call call : report.explanation().trace().allCalls()) {
      steps.add(call.clause().operation());
      call.steps().forEach(step -> steps.add(step.toString()));
    }
    return steps;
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
