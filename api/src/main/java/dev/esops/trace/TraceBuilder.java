package dev.esops.trace;

import dev.esops.EsopsException;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.internal.Internals;
import dev.esops.internal.Tracer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a {@link Trace} while algorithms run. */
final class TraceBuilder implements Tracer {
  /** Deeper calls are left out, so that whatever walks a trace may recurse. */
  private static final int MAX_DEPTH = 200;

  private final List<Call> outermost = new ArrayList<>();
  private final List<Reason> outside = new ArrayList<>();
  private final List<Recording> open = new ArrayList<>();
  private final Renumbering renumbering;
  private long stepsLeft;
  private boolean cut;
  private boolean full;
  private @Nullable Span nextSpan;

  TraceBuilder(long maximumSteps, Renumbering renumbering) {
    this.stepsLeft = maximumSteps;
    this.renumbering = renumbering;
  }

  /** What is recording the evaluation; null with tracing off, and once the trace is full. */
  static @Nullable TraceBuilder of(Operations ops) {
    return (TraceBuilder) Internals.ACCESS.tracer(ops);
  }

  @Override
  public void nextCallEvaluates(Span span) {
    nextSpan = span;
  }

  @Override
  public boolean isFull() {
    return full;
  }

  @Override
  public boolean isTooDeep() {
    return open.size() == MAX_DEPTH;
  }

  @Override
  public void noteCut() {
    cut = true;
  }

  @Override
  public int depth() {
    return open.size();
  }

  @Override
  public void caught(int depth, EsopsException failure) {
    nextSpan = null;
    // A script chooses the message, so it is cut before it is copied.
    String message = Printing.shorten(failure.getMessage());
    String words = message.isEmpty() ? failure.name() : failure.name() + ": " + message;
    closeDownTo(depth, Printing.visible(Printing.shorten(words)));
  }

  @Override
  public Trace finish() {
    closeDownTo(0, null);
    return new Trace(outermost, outside, cut);
  }

  Steps enter(Clause clause) {
    Clause shown = renumbering.shown(clause);
    if (shown == null) {
      return Steps.OFF;
    }
    Call call = new Call(shown, nextSpan);
    nextSpan = null;
    if (stepsLeft == 0 || isTooDeep()) {
      cut = true;
      full = stepsLeft == 0;
      return Steps.OFF;
    }
    if (open.isEmpty()) {
      outermost.add(call);
    } else {
      open.get(open.size() - 1).adopt(call);
    }
    Recording recording = new Recording(this, call, open.size());
    open.add(recording);
    return new Steps(clause.translating(renumbering.translating(clause, recording)));
  }

  boolean hasRoom() {
    return !full && open.size() < MAX_DEPTH;
  }

  void add(Reason reason) {
    if (!takeStep()) {
      return;
    }
    if (open.isEmpty()) {
      outside.add(reason);
    } else {
      open.get(open.size() - 1).add(reason);
    }
  }

  boolean takeStep() {
    if (stepsLeft == 0) {
      cut = true;
      full = true;
      return false;
    }
    stepsLeft--;
    return true;
  }

  void finished(Recording recording) {
    if (!open.isEmpty() && open.get(open.size() - 1) == recording) {
      open.remove(open.size() - 1);
    }
  }

  /** Calls are left open only by an exception; Java code may have caught one without saying. */
  void closeDownTo(int depth, @Nullable String failure) {
    while (open.size() > depth) {
      open.remove(open.size() - 1).fail(failure != null ? failure : "an exception");
    }
  }
}
