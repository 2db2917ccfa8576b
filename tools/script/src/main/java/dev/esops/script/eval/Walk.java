package dev.esops.script.eval;

import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.internal.Tracer;
import dev.esops.spi.Form;
import dev.esops.trace.Clause;
import dev.esops.trace.DeclaredStep;
import dev.esops.trace.Span;
import dev.esops.trace.Steps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pass through the steps that an edition declares for a {@link Form}. The evaluator does the
 * work, and says here how far it has come. With tracing off, all of this does nothing.
 */
public final class Walk {
  public static final Walk UNTRACED = new Walk(null, List.of());

  private final @Nullable Steps steps;
  private final List<DeclaredStep> declared;
  private int next;

  private Walk(@Nullable Steps steps, List<DeclaredStep> declared) {
    this.steps = steps;
    this.declared = declared;
  }

  public static Walk begin(Operations ops, Form form, Span span) {
    Tracer tracer = Internals.ACCESS.tracer(ops);
    Clause clause = tracer == null ? null : ops.edition().provider().clauseOf(form);
    if (tracer == null || clause == null) {
      return UNTRACED;
    }
    tracer.nextCallEvaluates(span);
    Steps steps = clause.enter(ops);
    return steps.isRecording() ? new Walk(steps, clause.steps()) : UNTRACED;
  }

  /** Sets a name for the steps' text. */
  public void bind(String name, Object value) {
    if (steps != null) {
      steps.bind(name, value);
    }
  }

  /** Goes on to the step that sets this variable, or else to the last. */
  public Walk to(String variable) {
    while (steps != null && next < declared.size()) {
      DeclaredStep step = declared.get(next++);
      steps.step(step.label());
      if (step.sets(variable)) {
        break;
      }
    }
    return this;
  }

  /** Records what the present step computed. */
  public <T> T gives(T value) {
    return steps == null ? value : steps.gives(value);
  }

  /** Goes on to the next test, and past the steps beneath it unless it holds. */
  public boolean tests(boolean holds) {
    while (steps != null && next < declared.size()) {
      DeclaredStep step = declared.get(next++);
      steps.step(step.label());
      if (step.isTest()) {
        steps.holds(holds);
        while (!holds
            && next < declared.size()
            && declared.get(next).label().startsWith(step.label() + ".")) {
          next++;
        }
        break;
      }
    }
    return holds;
  }

  /** Whether the last step sets this variable. */
  public boolean endsBySetting(String variable) {
    return !declared.isEmpty() && declared.get(declared.size() - 1).sets(variable);
  }

  /** Ends at the present step. */
  public <T> T returns(T result) {
    return steps == null ? result : steps.returns(result);
  }

  /** Goes through the remaining steps, and ends. */
  public <T> T ends(T result) {
    return to("").returns(result);
  }
}
