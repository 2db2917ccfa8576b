package dev.esops.common.realm;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import org.jspecify.annotations.Nullable;

/** An instance of one of the native errors. */
public final class ErrorObject extends LibraryObject {
  private static final JsString MESSAGE = JsValue.of("message");

  final ErrorType type;

  public ErrorObject(JsObject prototype, ErrorType type, @Nullable JsString message) {
    super(prototype, "Error");
    this.type = type;
    if (message != null) {
      store(MESSAGE, PropertyDescriptor.hidden(message));
    }
  }
}
