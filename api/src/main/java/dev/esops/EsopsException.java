package dev.esops;

import dev.esops.internal.Trail;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ways an operation or script can end without a value: it threw ({@link JsException}), it needs
 * what the edition or this library lacks ({@link UnsupportedException}), or it passed a limit
 * ({@link LimitException}). A script can catch only the first.
 */
public abstract sealed class EsopsException extends RuntimeException
    permits JsException, UnsupportedException, LimitException {
  private static final long serialVersionUID = 1;

  /** Null once deserialized: it refers to whole scripts, which stay behind. */
  private final transient @Nullable Trail trail = new Trail();

  EsopsException(String message, boolean stackTrace) {
    this(message, null, stackTrace);
  }

  EsopsException(String message, @Nullable Throwable cause, boolean stackTrace) {
    super(message, cause, true, stackTrace);
  }

  /**
   * The kind of failure in a word: the name of a native error, {@code Thrown} for any other thrown
   * value, {@code Unsupported} or {@code Limit}.
   */
  public abstract String name();

  /**
   * Where scripts were when it was thrown: the innermost frame first, and at most 32. Empty if no
   * script was running.
   */
  public final List<ScriptFrame> frames() {
    return trail().frames();
  }

  /** The name and the message, without the place. */
  public final String summary() {
    return getMessage().isEmpty() ? name() : name() + ": " + getMessage();
  }

  /** The {@link #summary}, and then a line for each of the {@link #frames}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(summary());
    frames().forEach(frame -> text.append("\n\tat ").append(frame));
    return text.toString();
  }

  /** The {@link #frames} and then any of Java's, for loggers that do not call {@link #toString}. */
  @Override
  public StackTraceElement[] getStackTrace() {
    return Stream.concat(
            frames().stream().map(EsopsException::element), Arrays.stream(super.getStackTrace()))
        .toArray(StackTraceElement[]::new);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }

  final Trail trail() {
    return trail != null ? trail : new Trail();
  }

  /**
   * An element has no column, so the line goes with the file's name and the column in its stead.
   */
  private static StackTraceElement element(ScriptFrame frame) {
    return new StackTraceElement(
        "script",
        frame.function().isEmpty() ? "<top>" : Printing.visible(frame.function()),
        Printing.visible(frame.script()) + ":" + frame.line(),
        frame.column());
  }
}
