package dev.esops.common.library;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Budget;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code Error}, the native errors, and their prototypes. */
final class ErrorBuiltins {
  private static final class ErrorObject extends LibraryObject {
    final ErrorType type;

    ErrorObject(JsObject prototype, ErrorType type) {
      super(prototype, "Error");
      this.type = type;
    }
  }

  private ErrorBuiltins() {}

  static JsValue call(Invocation in, Owner owner) {
    if (owner == Owner.ERROR_PROTOTYPE) {
      return describe(in);
    }
    Operations ops = in.ops();
    ErrorType type =
        Arrays.stream(ErrorType.values())
            .filter(each -> each.errorName().equals(owner.title))
            .findFirst()
            .orElseThrow(in::unknown);
    in.budget().allocate(2 * Budget.PROPERTY_BYTES);
    LibraryObject error =
        create(in.realm(), type, in.arg(0).isUndefined() ? null : ops.toJsString(in.arg(0)));
    if (in.has(LibraryRule.ERROR_CAUSE)
        && in.arg(1) instanceof JsObject options
        && options.hasProperty(ops, JsValue.of("cause"))) {
      error.add("cause", PropertyDescriptor.hidden(options.get(ops, "cause")));
    }
    return error;
  }

  static LibraryObject create(StandardRealm realm, ErrorType type, @Nullable JsString message) {
    Owner prototype =
        type == ErrorType.RUNTIME
            ? Owner.ERROR_PROTOTYPE
            : Owner.titled(type.errorName() + ".prototype");
    LibraryObject error = new ErrorObject(realm.object(prototype), type);
    if (message != null) {
      error.add("message", PropertyDescriptor.hidden(message));
    }
    return error;
  }

  static @Nullable ErrorType typeOf(JsObject object) {
    return object instanceof ErrorObject error ? error.type : null;
  }

  /** A prototype's name or message. */
  static PropertyDescriptor property(Owner prototype, String name) {
    return PropertyDescriptor.hidden(
        JsValue.of(
            name.equals("name") ? Objects.requireNonNull(prototype.constructor()).title : ""));
  }

  private static JsValue describe(Invocation in) {
    JsObject error = in.object(in.self());
    JsString name = text(in, error.get(in.ops(), "name"), "Error");
    JsString message = text(in, error.get(in.ops(), "message"), "");
    JsString separator = JsValue.of(name.length() == 0 || message.length() == 0 ? "" : ": ");
    return name.concat(in.ops(), separator).concat(in.ops(), message);
  }

  private static JsString text(Invocation in, JsValue value, String otherwise) {
    return value.isUndefined() ? JsValue.of(otherwise) : in.ops().toJsString(value);
  }
}
