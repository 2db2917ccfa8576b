package dev.esops.script.direct;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Any operator that takes the values of both operands. */
final class BinaryOperator extends Direct {
  private final BinaryOp op;
  private final Direct left;
  private final Direct right;

  BinaryOperator(BinaryOp op, Direct left, Direct right) {
    this.op = op;
    this.left = left;
    this.right = right;
  }

  @Override
  public @Nullable Object value(Edition edition, Map<String, ?> variables) {
    Object x = left.value(edition, variables);
    Object y = x == null ? null : right.value(edition, variables);
    return y == null ? null : edition.apply(op, x, y);
  }
}
