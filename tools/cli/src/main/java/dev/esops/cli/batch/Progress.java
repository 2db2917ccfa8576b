package dev.esops.cli.batch;

import dev.esops.cli.io.Output;
import dev.esops.cli.io.Streams;
import java.util.function.LongSupplier;

/** A count of answered lines, rewritten in place on a terminal once a batch has run for a while. */
public final class Progress implements Runnable, AutoCloseable {
  private static final long QUIET_NANOS = 1_000_000_000;
  private static final long INTERVAL_NANOS = 200_000_000;

  private final Output err;
  private final LongSupplier nanoTime;
  private final boolean wanted;
  private long due;
  private long answered;
  private int shown;

  /** Answers on a terminal show progress themselves, and a person typing needs none. */
  public Progress(Streams streams, LongSupplier nanoTime) {
    this.err = streams.err();
    this.nanoTime = nanoTime;
    this.wanted = err.isTerminal() && !streams.out().isTerminal();
    this.due = nanoTime.getAsLong() + QUIET_NANOS;
  }

  /** Counts one more answer. */
  @Override
  public void run() {
    answered++;
    if (wanted && nanoTime.getAsLong() - due >= 0) {
      due = nanoTime.getAsLong() + INTERVAL_NANOS;
      String count = "esops: " + answered + " answered";
      shown = count.length();
      err.print("\r" + count);
    }
  }

  /** Wipes the count. */
  @Override
  public void close() {
    if (shown > 0) {
      err.print("\r" + " ".repeat(shown) + "\r");
    }
  }
}
