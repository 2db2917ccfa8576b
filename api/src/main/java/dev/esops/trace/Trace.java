package dev.esops.trace;

import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.internal.Bridges;
import dev.esops.internal.Tracer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The record of an evaluation: a tree of calls, whose steps hold further calls. */
public final class Trace {
  static {
    Bridges.register(Tracer.Factory.class, TraceBuilder::new);
  }

  private final List<Call> calls;
  private final List<Reason> outsideCalls;
  private final boolean cut;
  private @Nullable Flow flow;

  Trace(List<Call> calls, List<Reason> outsideCalls, boolean cut) {
    this.calls = List.copyOf(calls);
    this.outsideCalls = List.copyOf(outsideCalls);
    this.cut = cut;
  }

  /** The outermost calls, in order. */
  public List<Call> calls() {
    return calls;
  }

  /** Every call at any depth, each before those inside it. */
  public List<Call> allCalls() {
    List<Call> all = new ArrayList<>();
    calls.forEach(call -> collect(call, all));
    return all;
  }

  /**
   * Why the result is what it is: at most three sentences, in the order of evaluation. There are
   * none if the text says it all, as in {@code 1 + 1}. They are chosen on each call, which runs no
   * script's code, and may quote the values of variables.
   */
  public List<Reason> reasons() {
    return Choice.ofResult(flow(), outsideCalls, !cut);
  }

  /**
   * Why the arguments of a call such as {@code console.log(x)} were what they were, and why it ran
   * when it did. As {@link #reasons}, but only from what led to that call.
   */
  public List<Reason> reasonsFor(Call call) {
    return Choice.ofCall(flow(), call);
  }

  /** The call that a Java function is running for; empty if that is not being recorded. */
  public static Optional<Call> callInProgress(Operations ops) {
    TraceBuilder tracer = TraceBuilder.of(ops);
    return Optional.ofNullable(
        tracer != null && tracer.hasRoom() ? tracer.expressionInProgress() : null);
  }

  /** Whether steps were left out because the trace grew too long or too deep. */
  public boolean isCut() {
    return cut;
  }

  /** The trace as indented plain text, with or without failed tests and routine steps. */
  public String toText(boolean allSteps) {
    StringBuilder out = new StringBuilder();
    calls.forEach(call -> write(call, "", allSteps, out));
    return out.append(cut ? "(The trace was cut: some steps are not shown.)\n" : "").toString();
  }

  /** The steps that mattered, as indented plain text. */
  @Override
  public String toString() {
    return toText(false);
  }

  private synchronized Flow flow() {
    if (flow == null) {
      flow = new Flow(calls);
    }
    return flow;
  }

  private static void collect(Call call, List<Call> all) {
    all.add(call);
    for (Step step : call.steps) {
      step.calls.forEach(inner -> collect(inner, all));
    }
  }

  static void write(Call call, String indent, boolean allSteps, StringBuilder out) {
    String title =
        call.span()
            .map(span -> Printing.visible(Printing.shorten(span.text())))
            .orElseGet(call::toString);
    out.append(indent).append(title).append("  →  ").append(call.outcomeText());
    out.append("  [").append(call.clause().number()).append("]\n");
    for (Step step : call.steps) {
      boolean routine = !allSteps && step.declared().isRoutine();
      if (allSteps
          || !(routine
              || (step.failed && step.calls.isEmpty() && !step.declared().explainsFailure()))) {
        out.append(indent)
            .append("  ")
            .append(step.label())
            .append("  ")
            .append(step.text())
            .append('\n');
      }
      for (Call inner : step.calls) {
        if (!routine || inner.span().isPresent() || inner.failure != null || inner.matters) {
          write(inner, indent + "    ", allSteps, out);
        }
      }
    }
  }
}
