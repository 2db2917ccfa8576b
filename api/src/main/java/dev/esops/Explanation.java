package dev.esops;

import dev.esops.internal.Tracer;
import dev.esops.trace.Reason;
import dev.esops.trace.Trace;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An outcome, and the steps that led to it. */
public final class Explanation<T extends @Nullable Object> {
  private final Edition edition;
  private final Outcome<T> outcome;
  private final Trace trace;

  Explanation(Edition edition, Outcome<T> outcome, Trace trace) {
    this.edition = edition;
    this.outcome = outcome;
    this.trace = trace;
  }

  /** The edition whose steps these are. */
  public Edition edition() {
    return edition;
  }

  /** The value or exception. */
  public Outcome<T> outcome() {
    return outcome;
  }

  /** The value, or else throws the exception. */
  public T result() {
    return outcome.get();
  }

  /**
   * Why the outcome is what it is, in at most three sentences; empty if there is nothing to add to
   * the source. {@link Trace#reasons} has them one by one, with their clauses.
   */
  public String reason() {
    return trace.reasons().stream().map(Reason::text).collect(Collectors.joining(" "));
  }

  /** The steps. */
  public Trace trace() {
    return trace;
  }

  /** The outcome, and beneath it the steps that mattered. */
  @Override
  public String toString() {
    return outcome + "\n" + trace;
  }

  /** Runs {@code work} with tracing on, as part of the evaluation {@code run}. */
  static <T extends @Nullable Object> Explanation<T> of(
      Operations run, Function<Operations, T> work) {
    Tracer recorder =
        Tracer.Factory.ACCESS.create(
            run.settings.maximum(Limit.TRACE_STEPS), run.provider.renumbering());
    Operations traced = new Operations(run, run.realm(), /* running= */ true, recorder);
    traced.budget = run.budget();
    Outcome<T> outcome = Outcome.of(() -> work.apply(traced));
    outcome.failure().ifPresent(failure -> recorder.caught(0, failure));
    return new Explanation<>(run.edition(), outcome, recorder.finish());
  }
}
