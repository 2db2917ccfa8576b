package dev.esops.script.direct;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.JsValue;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code ==}, {@code ===} or the negation of one. */
final class Equality extends Direct {
  private final boolean strict;
  private final boolean negated;
  private final Direct left;
  private final Direct right;

  Equality(BinaryOp op, Direct left, Direct right) {
    this.strict = op == BinaryOp.STRICT_EQUAL || op == BinaryOp.STRICT_NOT_EQUAL;
    this.negated = op == BinaryOp.NOT_EQUAL || op == BinaryOp.STRICT_NOT_EQUAL;
    this.left = left;
    this.right = right;
  }

  @Override
  public @Nullable Object value(Edition edition, Map<String, ?> variables) {
    Object x = left.value(edition, variables);
    Object y = x == null ? null : right.value(edition, variables);
    if (y == null) {
      return null;
    }
    return JsValue.of(
        (strict ? edition.strictlyEqual(y, x) : edition.looselyEqual(y, x)) != negated);
  }
}
