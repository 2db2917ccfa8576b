package dev.esops.testkit;

import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.Printing;
import dev.esops.compare.Parting;
import dev.esops.compare.Timeline;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The message of a failed comparison: the outcomes, then where and why they part, in one screenful.
 */
final class FailureReport {
  private static final int STEP_LINES = 32;
  private static final int WIDTH = 160;

  private FailureReport() {}

  static String of(String verdict, Timeline<?> timeline) {
    List<String> lines = new ArrayList<>(List.of(verdict + ":"));
    timeline.toString().lines().forEach(line -> lines.add(line.isEmpty() ? "" : "  " + line));
    Map<Edition, String> steps = steps(timeline);
    steps.forEach(
        (edition, text) -> {
          lines.add("");
          lines.add("Steps in " + edition + ":");
          lines.addAll(shortened(text.indent(2).lines().toList(), STEP_LINES / steps.size()));
        });
    return lines.stream().map(FailureReport::fitted).collect(Collectors.joining("\n", "", "\n"));
  }

  /** The two sides of the first parting at a step; or if all agree, the last edition's trace. */
  private static Map<Edition, String> steps(Timeline<?> timeline) {
    Map<Edition, String> steps = new LinkedHashMap<>();
    for (Parting parting : timeline.partings()) {
      if (steps.isEmpty()) {
        parting.steps().forEach(side -> steps.put(side.edition(), side.expression().toText(false)));
      }
    }
    List<? extends Explanation<?>> first = timeline.stretches().get(0).explanations();
    Explanation<?> last = first.get(first.size() - 1);
    if (timeline.partings().isEmpty() && !last.trace().calls().isEmpty()) {
      steps.put(last.edition(), last.trace().toString());
    }
    return steps;
  }

  /** Keeps the first line, which names the expression, and the last ones, which decide it. */
  private static List<String> shortened(List<String> lines, int most) {
    if (lines.size() <= most) {
      return lines;
    }
    List<String> kept = new ArrayList<>();
    kept.add(lines.get(0));
    kept.add("  … " + (lines.size() - most + 1) + " lines left out");
    kept.addAll(lines.subList(lines.size() - most + 2, lines.size()));
    return kept;
  }

  private static String fitted(String line) {
    return Printing.visible(line.length() <= WIDTH ? line : line.substring(0, WIDTH - 1) + "…");
  }
}
