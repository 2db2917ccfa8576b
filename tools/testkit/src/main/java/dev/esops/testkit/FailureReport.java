package dev.esops.testkit;

import dev.esops.Comparison;
import dev.esops.Explanation;
import dev.esops.Printing;
import dev.esops.trace.Call;
import dev.esops.trace.Span;
import dev.esops.trace.Step;
import dev.esops.trace.Trace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The message of a failed comparison: the outcomes, then the deciding steps, in one screenful. */
final class FailureReport {
  private static final int STEP_LINES = 32;
  private static final int WIDTH = 160;

  /** The same moment of a script under any edition: an expression, and which of its evaluations. */
  private record Moment(Span span, int count) {}

  private FailureReport() {}

  static String of(String verdict, Comparison<?> comparison) {
    List<String> lines = new ArrayList<>(List.of(verdict + ":"));
    comparison.toString().lines().forEach(line -> lines.add("  " + line));
    List<Explanation<?>> distinct = new ArrayList<>();
    comparison.groups().forEach(group -> distinct.add(group.get(0)));
    List<Call> parting = firstDifference(distinct);
    for (int i = 0; i < distinct.size(); i++) {
      Trace trace = distinct.get(i).trace();
      List<String> steps = new ArrayList<>();
      for (Call call : parting.isEmpty() ? trace.calls() : List.of(parting.get(i))) {
        write(call, "  ", steps);
      }
      if (!steps.isEmpty()) {
        lines.add("");
        lines.add("Steps in " + distinct.get(i).edition() + ":");
        lines.addAll(shortened(steps, Math.max(4, STEP_LINES / distinct.size())));
        if (parting.isEmpty() && trace.isCut()) {
          lines.add("  (The trace was cut, so later steps are missing.)");
        }
      }
    }
    return lines.stream().map(FailureReport::fitted).collect(Collectors.joining("\n", "", "\n"));
  }

  /** Each edition's evaluation of the first expression to end differently; or nothing. */
  private static List<Call> firstDifference(List<Explanation<?>> explanations) {
    List<Map<Moment, Call>> runs = new ArrayList<>();
    for (Explanation<?> each : explanations) {
      Map<Moment, Call> run = new LinkedHashMap<>();
      collect(each.trace().calls(), null, new HashMap<>(), run);
      runs.add(run);
    }
    for (Moment moment : runs.get(0).keySet()) {
      List<Call> calls =
          runs.stream().map(run -> run.get(moment)).filter(Objects::nonNull).toList();
      if (calls.size() == runs.size()
          && calls.stream().map(FailureReport::ending).distinct().count() > 1) {
        return calls;
      }
    }
    return List.of();
  }

  /** Errors agree whatever their wording. */
  private static String ending(Call call) {
    return call.failure().isPresent() ? "" : call.outcomeText();
  }

  /** Gathers expressions in the order in which they ended. */
  private static void collect(
      List<Call> calls, @Nullable Span around, Map<Span, Integer> counts, Map<Moment, Call> run) {
    for (Call call : calls) {
      Span span = call.span().orElse(around);
      call.steps().forEach(step -> collect(step.calls(), span, counts, run));
      if (span != null && !span.equals(around)) {
        run.put(new Moment(span, counts.merge(span, 1, Integer::sum)), call);
      }
    }
  }

  /** An operand that is an expression of its own gets one line. */
  private static void write(Call call, String indent, List<String> lines) {
    lines.add(indent + title(call));
    for (Step step : call.steps()) {
      boolean routine = step.declared().isRoutine();
      if (!routine && !(step.isFailedTest() && step.calls().isEmpty())) {
        lines.add(indent + "  " + step.label() + "  " + step.text());
      }
      for (Call inner : step.calls()) {
        if (inner.span().isPresent() && inner.failure().isEmpty()) {
          lines.add(indent + "    " + title(inner));
        } else if (!routine || inner.failure().isPresent()) {
          write(inner, indent + "    ", lines);
        }
      }
    }
  }

  private static String title(Call call) {
    String subject =
        call.span().map(span -> Printing.shorten(span.text())).orElseGet(call::toString);
    return subject + "  →  " + call.outcomeText() + "  [" + call.clause().number() + "]";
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
