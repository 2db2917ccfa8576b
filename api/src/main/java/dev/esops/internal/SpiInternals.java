package dev.esops.internal;

import dev.esops.Edition;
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
   * Starts a call, to be ended by {@link Budget#leave}. False, with nothing started, if it would be
   * too deep for the limit or for the thread's stack; {@link #onLargerStack} may then still make
   * it.
   */
  boolean enter(Budget budget);

  /**
   * Makes a call that {@link #enter} refused, on a thread with a large stack, while this one waits.
   * {@code call} must enter again. Null, with nothing done, if that would not help.
   */
  <T> @Nullable T onLargerStack(Budget budget, Supplier<T> call);

  /** A hint that calls from now on may each take much stack. */
  void expectLargeFrames(Budget budget);

  /** What runs {@code eval} and {@code Function} in the realm; null until a script has run. */
  @Nullable SourceEvaluator evaluator(Realm realm);

  void useEvaluator(Realm realm, SourceEvaluator evaluator);

  /**
   * The edition that the realm's functions run under, whoever calls them: the first to claim it.
   */
  Edition claim(Realm realm, Edition claimant);

  /** Says where the reference was written, unless that is known, and returns it. */
  Reference writtenAt(Reference reference, Span where);
}
