package dev.esops.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One run of an algorithm of the standard, a {@link Clause}, with its arguments, steps and result.
 */
public final class Call {
  private final Clause clause;
  private final @Nullable Span span;
  final List<Snapshot> arguments = new ArrayList<>(2);
  final List<Step> steps = new ArrayList<>();
  @Nullable Snapshot result;
  @Nullable String failure;
  boolean matters;

  /** For a test of an {@code if} or {@code switch}, the whole statement. */
  @Nullable Span decides;

  // Its place in the event loop: how many jobs had begun, what the last stands for, and what
  // waited.
  int turn;
  @Nullable Task task;
  Queues queues = Queues.EMPTY;

  /** Whether it, or a call inside it, evaluated an expression, threw, gave a reason or mattered. */
  boolean eventful;

  Call(Clause clause, @Nullable Span span) {
    this.clause = clause;
    this.span = span;
  }

  /** The clause that ran. */
  public Clause clause() {
    return clause;
  }

  /** The expression that this call evaluated; empty for an abstract operation. */
  public Optional<Span> span() {
    return Optional.ofNullable(span);
  }

  /** The arguments; for an operator, the values of the operands that it evaluated. */
  public List<Snapshot> arguments() {
    return Collections.unmodifiableList(arguments);
  }

  /** The steps in the order run, failed tests included. The last is the one that ended the call. */
  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** What the call returned; empty if it failed, or is of a kind that returns nothing. */
  public Optional<Snapshot> result() {
    return Optional.ofNullable(result);
  }

  /** The exception that ended the call, as its name and message. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /**
   * Whether this is a run of a {@linkplain Clause#quiet quiet} clause that a reader should see,
   * such as a write that was refused.
   */
  public boolean matters() {
    return matters;
  }

  /** The microtasks and timers that were waiting as the call began. */
  public Queues queues() {
    return queues;
  }

  /** How the call ended, in a few words: its result, {@code throws …} or {@code done}. */
  public String outcomeText() {
    if (failure != null) {
      return "throws " + failure;
    }
    return result != null ? result.text() : "done";
  }

  /** This call and those inside it, as {@link Trace#toText} writes a whole trace. */
  public String toText(boolean allSteps) {
    StringBuilder out = new StringBuilder();
    Trace.write(this, "", allSteps, out);
    return out.toString();
  }

  /** The operation with its arguments, such as {@code ToNumber("42")}. */
  @Override
  public String toString() {
    return arguments.stream()
        .map(Snapshot::text)
        .collect(Collectors.joining(", ", clause.operation() + "(", ")"));
  }
}
