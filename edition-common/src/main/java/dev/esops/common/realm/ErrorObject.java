package dev.esops.common.realm;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.internal.Exotic;
import dev.esops.internal.Trail;
import dev.esops.internal.prelude.Copier;
import dev.esops.spi.Budget;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An instance of one of the native errors. As in V8, it has a {@code stack}. */
public final class ErrorObject extends LibraryObject {
  private static final JsString MESSAGE = JsValue.of("message");
  public static final JsString STACK = JsValue.of("stack");
  private static final JsString SEPARATOR = JsValue.of(": ");
  private static final JsString EMPTY = JsValue.of("");

  /** What an error with a message takes, but for the message itself. */
  public static final int BYTES = 3 * Budget.PROPERTY_BYTES;

  final ErrorType type;

  /** Where it was first thrown, once a script has caught it. */
  public @Nullable Trail firstThrow;

  private ErrorObject(
      JsObject prototype, ErrorType type, @Nullable JsString message, JsString stack) {
    super(prototype, "Error");
    this.type = type;
    store(STACK, PropertyDescriptor.hidden(stack));
    if (message != null) {
      store(MESSAGE, PropertyDescriptor.hidden(message));
    }
  }

  private ErrorObject(ErrorObject original, Copier copier) {
    super(original, copier);
    this.type = original.type;
    this.firstThrow = original.firstThrow == null ? null : original.firstThrow.copy();
  }

  @Override
  public ErrorObject copy(Copier copier) {
    return new ErrorObject(this, copier);
  }

  /** An error that the language throws. */
  static ErrorObject thrown(JsObject prototype, ErrorType type, String message) {
    String name = (type == ErrorType.RUNTIME ? ErrorType.ERROR : type).errorName();
    String heading = message.isEmpty() ? name : name + SEPARATOR.value() + message;
    return new ErrorObject(prototype, type, JsValue.of(message), JsValue.of(heading));
  }

  /** An error that a constructor makes. */
  public static ErrorObject constructed(
      Operations ops, JsObject prototype, ErrorType type, @Nullable JsString message) {
    JsString heading =
        heading(ops, inheritedName(ops, prototype), message == null ? EMPTY : message);
    return new ErrorObject(prototype, type, message, heading);
  }

  /** Completes the {@code stack} of a new error. */
  public void addFrames(Operations ops, JsString frames) {
    JsString heading = (JsString) Objects.requireNonNull(getOwnProperty(STACK)).value();
    store(STACK, PropertyDescriptor.hidden(heading.concat(ops, frames)));
  }

  /** The exception for {@code throw value}. An error keeps the frames of its first throw. */
  public static JsException throwing(Operations ops, JsValue value) {
    JsException thrown = JsException.throwing(ops, value);
    if (value instanceof ErrorObject error && error.firstThrow != null) {
      Trail.of(thrown).resume(error.firstThrow);
    }
    return thrown;
  }

  /** A name and a message, as {@code toString} joins them. */
  public static JsString heading(Operations ops, JsString name, JsString message) {
    boolean both = name.length() > 0 && message.length() > 0;
    return (both ? name.concat(ops, SEPARATOR) : name).concat(ops, message);
  }

  /** The text has no step that reads the name, so no getter may run. */
  private static JsString inheritedName(Operations ops, JsObject prototype) {
    for (JsObject link = prototype;
        link != null && Exotic.of(link) == null;
        link = link.getPrototypeOf(ops)) {
      ops.budget().spend(1);
      PropertyDescriptor property = link.getOwnProperty(NativeFunction.NAME);
      if (property != null && property.value() instanceof JsString name) {
        return name;
      }
    }
    return JsValue.of(ErrorType.ERROR.errorName());
  }
}
