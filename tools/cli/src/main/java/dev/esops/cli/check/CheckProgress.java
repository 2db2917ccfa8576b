package dev.esops.cli.check;

import dev.esops.cli.io.Output;
import java.time.Duration;
import java.util.function.LongSupplier;

/** Says how far a long run has got: in place on a terminal, and else by a line now and then. */
final class CheckProgress {
  private static final Duration ON_TERMINAL = Duration.ofSeconds(1);
  private static final Duration IN_LOG = Duration.ofSeconds(10);

  private final Output err;
  private final LongSupplier nanoTime;
  private final int total;
  private long due;
  private int shown;

  CheckProgress(Output err, LongSupplier nanoTime, int total) {
    this.err = err;
    this.nanoTime = nanoTime;
    this.total = total;
    this.due = nanoTime.getAsLong() + (err.isTerminal() ? ON_TERMINAL : IN_LOG).toNanos();
  }

  void show(int done) {
    if (nanoTime.getAsLong() - due < 0) {
      return;
    }
    String count = "esops: checked " + done + " of " + total + " files";
    if (err.isTerminal()) {
      shown = count.length();
      err.print("\r" + count);
    } else {
      due = nanoTime.getAsLong() + IN_LOG.toNanos();
      err.println(count);
    }
  }

  /** Makes room for other text. */
  void wipe() {
    if (shown > 0) {
      err.print("\r" + " ".repeat(shown) + "\r");
      shown = 0;
    }
  }
}
