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
        // Logger.isEnabledForLevel and atLevel would be shorter, but slf4j 1.7 lacks them.
        return switch (level) {
          case ERROR -> logger.isErrorEnabled();
          case WARN -> logger.isWarnEnabled();
          case INFO -> logger.isInfoEnabled();
          case DEBUG -> logger.isDebugEnabled();
          case TRACE -> logger.isTraceEnabled();
        };
      }

      @Override
      public void traced(String editionId, Trace trace) {
        trace.toString().lines().forEach(line -> log("[{}] {}", editionId, line));
      }

      private void log(String format, String editionId, String line) {
        switch (level) {
          case ERROR -> logger.error(format, editionId, line);
          case WARN -> logger.warn(format, editionId, line);
          case INFO -> logger.info(format, editionId, line);
          case DEBUG -> logger.debug(format, editionId, line);
          case TRACE -> logger.trace(format, editionId, line);
        }
      }
    };
  }

  /** Whether to record the next evaluation. It is asked before each. */
  default boolean isEnabled() {
    return true;
  }

  /** Takes the trace of an evaluation that has ended, with a value or an exception. */
  void traced(String editionId, Trace trace);
}
