package dev.esops.trace;

import dev.esops.EsopsException;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.internal.Internals;
import dev.esops.internal.Tracer;
import dev.esops.internal.jobs.Jobs;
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

  /** Steps that are recorded and then left out take time too, so they have a limit of their own. */
  private long quietStepsLeft;

  private boolean nextIsAskedFor;
  private boolean cut;
  private boolean full;
  private @Nullable Span nextSpan;
  private final EventLoop loop = new EventLoop();
  private final List<Span> statements = new ArrayList<>();

  // The call that ended last, and the last of those that evaluated an expression.
  private @Nullable Call last;
  private @Nullable Call lastExpression;

  TraceBuilder(long maximumSteps, Renumbering renumbering) {
    this.stepsLeft = maximumSteps;
    this.quietStepsLeft = maximumSteps;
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
  public void nextCallIsAskedFor() {
    nextIsAskedFor = true;
  }

  @Override
  public boolean showsQuietCalls() {
    return !open.isEmpty() && open.get(open.size() - 1).askedFor;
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
    nextIsAskedFor = false;
    // A script chooses the message, so it is cut before it is copied.
    String message = Printing.shorten(failure.getMessage());
    String words = message.isEmpty() ? failure.name() : failure.name() + ": " + message;
    closeDownTo(depth, Printing.visible(Printing.shorten(words)));
  }

  @Override
  public void tested(Span statement) {
    if (last != null && last.clause().defines(Operation.STRICTLY_EQUAL)) {
      last.decides = statement;
    } else if (lastExpression != null
        && Spans.contains(statement, lastExpression.span().orElseThrow())) {
      lastExpression.decides = statement;
    }
  }

  @Override
  public List<Span> statements() {
    return statements;
  }

  @Override
  public void plans(Operations ops, Jobs.Job job, Jobs.Kind kind, long delay) {
    Call origin = kind == Jobs.Kind.AWAIT ? lastExpression : expressionInProgress();
    Span span = origin == null ? null : origin.span().orElseThrow();
    boolean known =
        span != null && (kind != Jobs.Kind.AWAIT || Spans.textBefore(span).endsWith("await"));
    loop.plan(ops, job, kind, known ? span : null, delay);
  }

  @Override
  public void starts(Jobs.Job job) {
    loop.start(job);
  }

  @Nullable Call expressionInProgress() {
    for (int i = open.size() - 1; i >= 0; i--) {
      if (open.get(i).call.span().isPresent()) {
        return open.get(i).call;
      }
    }
    return null;
  }

  @Override
  public Trace finish() {
    closeDownTo(0, null);
    return new Trace(outermost, outside, cut);
  }

  @SuppressWarnings("ReferenceEquality") // Clauses are known by their identity.
  Steps enter(Clause clause) {
    Clause shown = renumbering.shown(clause);
    boolean askedFor = nextSpan == null && (nextIsAskedFor || showsQuietCalls());
    if (shown == null
        || (shown == clause && clause.isShared())
        || (clause.isQuiet() && !askedFor && (quietStepsLeft <= 0 || isTooDeep()))) {
      return Steps.OFF;
    }
    nextIsAskedFor = false;
    Call call = new Call(shown, nextSpan);
    nextSpan = null;
    if (stepsLeft == 0 || isTooDeep()) {
      cut = true;
      full = stepsLeft == 0;
      return Steps.OFF;
    }
    call.turn = loop.turn;
    call.task = loop.running;
    call.queues =
        call.span().isPresent() || open.isEmpty()
            ? loop.queues()
            : open.get(open.size() - 1).call.queues;
    adopt(call);
    Recording recording = new Recording(this, call, open.size(), askedFor);
    open.add(recording);
    return new Steps(clause.translating(renumbering.translating(clause, recording)));
  }

  boolean hasRoom() {
    return !full && open.size() < MAX_DEPTH;
  }

  void add(Reason reason) {
    if (takeStep()) {
      place(reason);
    }
  }

  private void adopt(Call call) {
    if (open.isEmpty()) {
      outermost.add(call);
    } else {
      open.get(open.size() - 1).adopt(call);
    }
  }

  private void place(Reason reason) {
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
      settle(open.remove(open.size() - 1));
    }
  }

  /** Calls are left open only by an exception; Java code may have caught one without saying. */
  void closeDownTo(int depth, @Nullable String failure) {
    while (open.size() > depth) {
      Recording failed = open.remove(open.size() - 1);
      failed.fail(failure != null ? failure : "an exception");
      settle(failed);
    }
  }

  /** Takes a quiet call out again, now that it is known not to matter. */
  private void settle(Recording ended) {
    Call call = ended.call;
    last = call;
    lastExpression = call.span().isPresent() ? call : lastExpression;
    QuietCalls.judge(call);
    if (!call.clause().isQuiet() || call.matters || ended.askedFor) {
      return;
    }
    if (open.isEmpty()) {
      outermost.remove(outermost.size() - 1);
    } else {
      open.get(open.size() - 1).disown();
    }
    int gone = QuietCalls.dissolve(call, this::adopt, this::place);
    quietStepsLeft -= gone;
    stepsLeft += full ? 0 : gone;
  }
}
