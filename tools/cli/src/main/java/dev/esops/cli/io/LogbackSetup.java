package dev.esops.cli.io;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;

/** Points logback at the {@link Log}. Left to itself, it would write to standard output. */
public final class LogbackSetup extends ContextAwareBase implements Configurator {
  /** For logback's service loader. */
  public LogbackSetup() {}

  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    LogAppender appender = new LogAppender();
    appender.setContext(loggers);
    appender.start();
    Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.WARN);
    root.addAppender(appender);
    // Only --verbose installs the listener that logs here.
    loggers.getLogger("dev.esops.trace").setLevel(Level.DEBUG);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  private static final class LogAppender extends AppenderBase<ILoggingEvent> {
    @Override
    protected void append(ILoggingEvent event) {
      String prefix = event.getLevel().isGreaterOrEqual(Level.WARN) ? "esops: warning: " : "";
      Log.write(
          prefix + event.getFormattedMessage(),
          event.getThrowableProxy() instanceof ThrowableProxy cause ? cause.getThrowable() : null);
    }
  }
}
