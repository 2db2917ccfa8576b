package dev.esops.web;

import dev.esops.JsValue;
import dev.esops.Operations;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;

/** Where a script's {@code console} writes. It is called on the thread that runs the script. */
@FunctionalInterface
public interface Console {
  /** How much a message matters. */
  enum Level {
    /** From {@code debug} and {@code trace}. */
    DEBUG,
    /** From {@code log}, {@code info}, and the methods that count, time and group. */
    INFO,
    /** From {@code warn}. */
    WARN,
    /** From {@code error}, and a failed {@code assert}. */
    ERROR;

    /** Whether a terminal would get it on standard error. */
    public boolean isProblem() {
      return this == WARN || this == ERROR;
    }
  }

  /**
   * One thing that a script logged.
   *
   * @param level how much it matters
   * @param text what to show, which may have line breaks and control characters in it
   * @param values what the text was made from, once any {@code %} formats were filled in
   */
  record Message(Level level, String text, List<JsValue> values) {}

  /** Takes a message. A console that keeps messages can charge {@code ops} for their memory. */
  void print(Operations ops, Message message);

  /** Writes and flushes a line for each message: to {@code err} for warnings and errors. */
  static Console to(Writer out, Writer err) {
    Objects.requireNonNull(out, "out");
    Objects.requireNonNull(err, "err");
    return (ops, message) -> {
      try {
        (message.level().isProblem() ? err : out).append(message.text() + "\n").flush();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    };
  }
}
