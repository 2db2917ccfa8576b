package dev.esops;

import dev.esops.interop.JavaData;
import dev.esops.spi.Budget;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A JavaScript exception. A native error needs no realm: its error object is made only if a script
 * catches it. There is no Java stack trace, since scripts throw as a matter of course.
 */
public non-sealed class JsException extends EsopsException {
  private static final long serialVersionUID = 1;
  private static final int WORK_OF_ERROR_OBJECT = 8;

  private final @Nullable ErrorType type;
  private transient @Nullable JsValue value;

  /** A native error. Inside an operation, prefer {@link Operations#error}. */
  public JsException(ErrorType type, String message) {
    super(message, false);
    this.type = type;
  }

  /** The Error that a script sees for what a Java function threw. */
  JsException(Throwable cause) {
    super(Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getName()), cause, false);
    this.type = ErrorType.ERROR;
  }

  /** A copy of one whose value has been made. */
  JsException(@Nullable ErrorType type, JsException original) {
    super(original.getMessage(), original.getCause(), false);
    this.type = type;
    this.value = original.value;
    trail().resume(original.trail());
  }

  /** For a Java exception that a script has as an object. */
  private JsException(Throwable cause, JsValue value) {
    super(cause.toString(), cause, false);
    this.type = null;
    this.value = value;
  }

  private JsException(@Nullable ErrorType type, String message, JsValue value) {
    super(message, false);
    this.type = type;
    this.value = value;
  }

  /** The exception for {@code throw value}. */
  public static JsException throwing(Operations ops, JsValue value) {
    ErrorType type = value instanceof JsObject object ? ops.realm().errorTypeOf(object) : null;
    if (type == null) {
      return JavaData.originOf(value) instanceof Throwable cause
          ? new JsException(cause, value)
          : new JsException(null, Printing.brief(value), value);
    }
    PropertyDescriptor message = ((JsObject) value).getOwnProperty(JsValue.of("message"));
    return new JsException(
        type,
        message != null && message.value() instanceof JsString text ? text.value() : "",
        value);
  }

  /** The kind of native error; empty if a script threw some other value. */
  public final Optional<ErrorType> type() {
    return Optional.ofNullable(type);
  }

  /** What a {@code catch} receives. For a native error it is made in the realm of {@code ops}. */
  public final JsValue value(Operations ops) {
    if (value == null) {
      JsObject error = ops.realm().newError(type == null ? ErrorType.ERROR : type, getMessage());
      value = error;
      ops.realm().recordStack(ops, error, this);
      // The message is kept twice: as itself, and in the error's stack.
      ops.budget().allocate(4L * Budget.PROPERTY_BYTES + 4L * getMessage().length(), value);
      ops.budget().spend(WORK_OF_ERROR_OBJECT);
    }
    return value;
  }

  @Override
  public final String name() {
    return type == null ? "Thrown" : type.errorName();
  }
}
