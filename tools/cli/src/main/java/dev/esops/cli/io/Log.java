package dev.esops.cli.io;

import dev.esops.Printing;
import dev.esops.trace.TraceListener;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * Where the process's log goes. This class does not start logback, which costs more than the rest
 * of a short command: the first message does, and logback then finds {@link LogbackSetup}.
 */
public final class Log {
  private static volatile @Nullable Output destination;
  private static volatile boolean stackTraces;

  private Log() {}

  /** Sends the log to {@code err}, with or without the stack traces of what it reports. */
  public static void sendTo(Output err, boolean withStackTraces) {
    destination = err;
    stackTraces = withStackTraces;
  }

  /** A listener that logs each trace. */
  public static TraceListener traces() {
    return TraceListener.logging(LoggerFactory.getLogger("dev.esops.trace"), Level.DEBUG);
  }

  /** A stack trace whose messages, which may quote a user's text, cannot steer a terminal. */
  public static String stackTrace(Throwable failure) {
    StringWriter text = new StringWriter();
    failure.printStackTrace(new PrintWriter(text));
    return text.toString()
        .lines()
        .map(line -> Printing.visible(line.replace("\t", "  ")) + "\n")
        .collect(Collectors.joining());
  }

  static void write(String line, @Nullable Throwable cause) {
    String text =
        Printing.visible(line) + "\n" + (stackTraces && cause != null ? stackTrace(cause) : "");
    Output err = destination;
    if (err != null) {
      err.print(text);
    } else {
      System.err.print(text);
    }
  }
}
