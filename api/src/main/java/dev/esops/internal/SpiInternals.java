package dev.esops.internal;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.internal.jobs.Jobs;
import dev.esops.spi.Budget;
import dev.esops.spi.Realm;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the evaluator needs of the classes in {@code dev.esops.spi}, and plugins must not have. */
public interface SpiInternals {
  SpiInternals ACCESS = Bridges.await(SpiInternals.class, Budget.class);

  /**
   * Starts a call that is known to be within the limit on depth, and whose frame is on the heap or
   * is a compiled function's.
   */
  void enterLightly(Budget budget);

  /** As {@link Budget#enterInPlace}, with no check of the work. */
  boolean enterUnchecked(Budget budget);

  /** Uses work, and leaves it to a later check. */
  void owe(Budget budget, int work);

  /** Whether {@link Budget#spend} would now look at the limits. */
  boolean isCheckDue(Budget budget);

  /** Ends such a call. */
  void leaveLightly(Budget budget);

  /** Whether one more call is within the limit on depth, and would leave plenty of stack. */
  boolean hasRoomyStack(Budget budget);

  /** The evaluator's record of the innermost call that keeps one. */
  @Nullable Object innermost(Budget budget);

  void setInnermost(Budget budget, @Nullable Object call);

  /** Notes that compiled code runs, whose calls keep no record. */
  void noteCompiled(Budget budget);

  boolean ranCompiled(Budget budget);

  /** How many calls are in progress. */
  int depth(Budget budget);

  /** A hint that calls from now on may each take much stack. */
  void expectLargeFrames(Budget budget);

  /** Makes a budget as new, once its evaluation has ended. */
  void renew(Budget budget);

  /** What runs {@code eval} and {@code Function} in the realm; null until a script has run. */
  @Nullable SourceEvaluator evaluator(Realm realm);

  /** The realm's queue of jobs, made if need be. */
  Jobs jobs(Realm realm);

  @Nullable Jobs jobsIfMade(Realm realm);

  /** The time until the deadline; the greatest long if there is none. */
  long nanosLeft(Budget budget);

  /** Ends the evaluation at its next check. Any thread may call it. */
  void cancel(Budget budget);

  void useEvaluator(Realm realm, SourceEvaluator evaluator);

  /**
   * The edition that the realm's functions run under, whoever calls them: the first to claim it.
   */
  Edition claim(Realm realm, Edition claimant);

  /** Notes that a realm outlasts its evaluations. */
  void keep(Realm realm);

  boolean isKept(Realm realm);

  /** Undoes {@link #claim} and {@link #keep}. */
  void release(Realm realm);

  /** Runs {@code work}, and meanwhile refuses the realm to other threads. */
  <T extends @Nullable Object> T hold(Realm realm, Supplier<T> work);

  /** Whether this thread is within {@link #hold}. */
  boolean isHeld(Realm realm);

  /** Throws if another thread is. */
  void refuseIfBusy(Realm realm);

  /** Says where the reference was written, unless that is known, and returns it. */
  Reference writtenAt(Reference reference, Span where);

  /** A copy that remembers its value, so that a getter does not run a second time. */
  Reference readAs(Reference reference, JsValue value);

  /** The value that a reference from {@link #readAs} remembers; null for any other. */
  @Nullable JsValue valueRead(Reference reference);
}
