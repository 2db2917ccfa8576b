package dev.esops.internal;

import dev.esops.EsopsException;
import dev.esops.Operations;
import dev.esops.internal.jobs.Jobs;
import dev.esops.trace.Renumbering;
import dev.esops.trace.Span;
import dev.esops.trace.Trace;
import java.util.List;

/** The evaluator's side of a trace that is being recorded. */
public interface Tracer {
  /** Makes tracers, whose class is private to {@code dev.esops.trace}. */
  interface Factory {
    Factory ACCESS = Bridges.await(Factory.class, Trace.class);

    /** A tracer that keeps at most this many steps, and shows them under the edition's numbers. */
    Tracer create(long maximumSteps, Renumbering renumbering);
  }

  /** Says which expression the next call to be entered evaluates. */
  void nextCallEvaluates(Span span);

  /** Says that Java asked for the next call to be entered, so that it is shown even if quiet. */
  void nextCallIsAskedFor();

  /** Whether the call in progress was asked for, so that the operations inside it are shown. */
  boolean showsQuietCalls();

  /** Whether a step has been refused, so that nothing more will be recorded. */
  boolean isFull();

  /** Whether calls are now too deep to be recorded. */
  boolean isTooDeep();

  /** Notes that a part of the evaluation is not being recorded. */
  void noteCut();

  /** The number of calls in progress, to give to {@link #caught} after a {@code try}. */
  int depth();

  /** Ends the calls above {@code depth}, which {@code failure} passed through. */
  void caught(int depth, EsopsException failure);

  /** Says that what was just evaluated was a test of this {@code if} or {@code switch}. */
  void tested(Span statement);

  /** The places of the loops and other statements in progress, which the evaluator keeps. */
  List<Span> statements();

  /** Says what a job stands for, while the call that sets it up is in progress. */
  void plans(Operations ops, Jobs.Job job, Jobs.Kind kind, long delay);

  /** Says that a microtask or a timer begins. */
  void starts(Jobs.Job job);

  /** The finished trace. */
  Trace finish();
}
