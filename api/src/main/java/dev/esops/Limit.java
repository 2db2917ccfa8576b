package dev.esops;

import java.util.Locale;

/** What an evaluation may use at most. Change one with {@link Settings#withLimit}. */
public enum Limit {
  /** Characters in a script, or in the text given to {@code eval}. */
  SOURCE_LENGTH(16_000_000),
  /** Levels of brackets, blocks and operators in source text or JSON. */
  NESTING(200),
  /** Calls in progress at once. Passing it is a RangeError that a script can catch. */
  CALL_DEPTH(10_000),
  /** Units of work: about one for each expression evaluated or element visited. */
  WORK(50_000_000),
  /** Code units in one string. */
  STRING_LENGTH(16_000_000),
  /** Bits in one BigInt. */
  BIGINT_BITS(1 << 20),
  /** Estimated bytes allocated and not yet seen to be collected. */
  ALLOCATION(160_000_000),
  /** Milliseconds that a script may wait for Java's futures with none of them completing. */
  WAITING(60_000),
  /** Steps in one trace. Passing it cuts the trace, and the evaluation goes on. */
  TRACE_STEPS(20_000);

  private final long defaultMaximum;

  Limit(long defaultMaximum) {
    this.defaultMaximum = defaultMaximum;
  }

  /** The maximum in {@link Settings#DEFAULT}. */
  public long defaultMaximum() {
    return defaultMaximum;
  }

  /** The name in messages and on the command line, such as {@code call-depth}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
