package dev.esops.cli.report;

import dev.esops.spi.Printing;
import dev.esops.trace.Call;
import dev.esops.trace.Step;
import dev.esops.trace.Trace;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Decides which calls and steps of a trace mattered. Failed tests, routine steps, conversions that
 * change nothing and expressions that only spell their own value did not.
 */
final class Relevance {
  private final Set<Call> calls = new HashSet<>();
  private final Set<Step> steps = new HashSet<>();
  private final Map<Call, Call> reads = new HashMap<>();

  Relevance(Trace trace) {
    pairReads(trace.calls());
    for (Call call : trace.calls()) {
      judge(
          call,
          call.span().isPresent()
              || isConversion(call)
              || !call.clause().operation().endsWith("Value")
              || call.clause().operation().startsWith("Same"));
    }
  }

  boolean matters(Call call) {
    return calls.contains(call);
  }

  boolean matters(Step step) {
    return steps.contains(step);
  }

  /** The GetValue that read the reference which this expression evaluated to. */
  Optional<Call> readOf(Call expression) {
    return Optional.ofNullable(reads.get(expression));
  }

  /** How the call ended; for a name or a property that was then read, how the read ended. */
  String outcome(Call call) {
    return readOf(call).orElse(call).outcome();
  }

  /**
   * Marks what mattered in {@code call}, which is {@code wanted} if the step that made it mattered.
   */
  private void judge(Call call, boolean wanted) {
    pairReads(call.steps().stream().flatMap(step -> step.calls().stream()).toList());
    boolean shown =
        call.span().isPresent()
            ? !isSelfEvident(call)
            : (wanted ? !changesNothing(call) : isEventful(call));
    boolean anyStep = false;
    for (Step step : call.steps()) {
      boolean decisive = shown && isDecisive(call, step);
      boolean asked = shown && (decisive || (step.isFailedTest() && !step.rule().isRoutine()));
      if (decisive) {
        steps.add(step);
      }
      anyStep |= decisive;
      for (Call inner : step.calls()) {
        judge(inner, asked);
        anyStep |= inner.span().isEmpty() && matters(inner);
      }
    }
    if (shown && anyStep) {
      calls.add(call);
    }
  }

  private void pairReads(List<Call> siblings) {
    Map<String, Call> unread = new HashMap<>();
    for (Call call : siblings) {
      if (call.span().isPresent()) {
        call.result()
            .filter(result -> result.value().isEmpty())
            .ifPresent(reference -> unread.put(reference.text(), call));
      } else if (call.clause().operation().equals("GetValue") && !call.arguments().isEmpty()) {
        Call expression = unread.remove(call.arguments().get(0).text());
        if (expression != null) {
          reads.put(expression, call);
        }
      }
    }
  }

  private boolean isSelfEvident(Call expression) {
    String source = Printing.shorten(expression.span().orElseThrow().text());
    return source.replace('\'', '"').replace(" ", "").equals(outcome(expression).replace(" ", ""));
  }

  private static boolean isDecisive(Call call, Step step) {
    boolean last = step.equals(call.steps().get(call.steps().size() - 1));
    if (last
        && call.failure().isPresent()
        && step.calls().stream().allMatch(inner -> inner.failure().isEmpty())) {
      return true;
    }
    if (step.isFailedTest() || step.rule().isRoutine()) {
      return false;
    }
    return last || step.value().isEmpty() || !onlyPassesOn(step);
  }

  /** Whether all that the step did was to convert a value into itself. */
  private static boolean onlyPassesOn(Step step) {
    return step.calls().stream()
            .anyMatch(
                inner ->
                    changesNothing(inner)
                        && inner.outcome().equals(step.value().orElseThrow().text()))
        && step.calls().stream().noneMatch(Relevance::isEventful);
  }

  /** Whether a call that a routine step made is worth seeing all the same. */
  private static boolean isEventful(Call call) {
    if (call.span().isPresent()) {
      return false;
    }
    return call.failure().isPresent()
        || (isConversion(call) && !changesNothing(call))
        || call.steps().stream()
            .flatMap(step -> step.calls().stream())
            .anyMatch(Relevance::isEventful);
  }

  private static boolean changesNothing(Call call) {
    return isConversion(call)
        && call.result().isPresent()
        && call.result().get().value().equals(call.arguments().get(0).value());
  }

  private static boolean isConversion(Call call) {
    return call.clause().operation().startsWith("To") && !call.arguments().isEmpty();
  }
}
