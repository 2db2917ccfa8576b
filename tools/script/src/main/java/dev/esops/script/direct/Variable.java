package dev.esops.script.direct;

import dev.esops.Edition;
import dev.esops.JsBoolean;
import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of the caller's variables. A plain value is passed on as it is, with no wrapper made. */
final class Variable extends Direct {
  private static final int SMALL_STRING = 256;

  private final String name;

  Variable(String name) {
    this.name = name;
  }

  @Override
  public @Nullable Object value(Edition edition, Map<String, ?> variables) {
    return accept(edition, variables.get(name));
  }

  @Override
  double number(Edition edition, Map<String, ?> variables) {
    Object given = variables.get(name);
    if (given instanceof Integer whole) {
      return whole.doubleValue();
    }
    if (given instanceof Double real) {
      return real;
    }
    Object value = accept(edition, given);
    if (value instanceof String text) {
      return edition.toNumber(text);
    }
    return value == null ? Double.NaN : edition.toNumber(value);
  }

  private static @Nullable Object accept(Edition edition, @Nullable Object given) {
    if (given instanceof String text) {
      return text.length() <= SMALL_STRING ? text : null;
    }
    if (given == null
        || given instanceof Integer
        || given instanceof Double
        || given instanceof Long) {
      return given;
    }
    JsValue value = edition.fromJava(given);
    boolean small =
        value instanceof JsString text
            ? text.length() <= SMALL_STRING
            : (value instanceof JsNumber || value instanceof JsBoolean);
    return small ? value : null;
  }
}
