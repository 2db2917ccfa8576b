package dev.esops.trace;

import org.slf4j.Logger;
import org.slf4j.event.Level;

/** Receives the trace of each evaluation. Set one with {@link dev.esops.Settings#withListener}. */
@FunctionalInterface
public interface TraceListener {
  /** A listener that logs each trace at {@code level}, and costs nothing while that is off. */
  static TraceListener logging(Logger logger, Level level) {
    return new TraceListener() {
      @Override
      public boolean isEnabled() {
        return logger.isEnabledForLevel(level);
      }

      @Override
      public void traced(String editionId, Trace trace) {
        trace
            .toString()
            .lines()
            .forEach(line -> logger.atLevel(level).log("[{}] {}", editionId, line));
      }
    };
  }

  /** Asked before each evaluation; while false, nothing is recorded. */
  default boolean isEnabled() {
    return true;
  }

  /** Called once the evaluation has ended, with a value or not. */
  void traced(String editionId, Trace trace);
}
