package dev.esops.script.direct;

import dev.esops.Edition;
import dev.esops.JsNumber;
import dev.esops.JsValue;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A literal; or with null, an expression that always gives up. */
final class Constant extends Direct {
  static final Constant NONE = new Constant(null);

  private final @Nullable JsValue value;

  Constant(@Nullable JsValue value) {
    this.value = value;
  }

  @Override
  public @Nullable Object value(Edition edition, Map<String, ?> variables) {
    return value;
  }

  @Override
  double number(Edition edition, Map<String, ?> variables) {
    return value instanceof JsNumber number ? number.value() : super.number(edition, variables);
  }

  @Override
  boolean isNumber() {
    return value instanceof JsNumber;
  }
}
