package dev.esops.script.direct;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.JsValue;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A relational operator with a number on one side, so that both are compared as numbers. */
final class NumberOrder extends Direct {
  private final boolean ifLess;
  private final boolean ifEqual;
  private final Direct left;
  private final Direct right;

  NumberOrder(BinaryOp op, Direct left, Direct right) {
    this.ifLess = op == BinaryOp.LESS || op == BinaryOp.LESS_OR_EQUAL;
    this.ifEqual = op == BinaryOp.LESS_OR_EQUAL || op == BinaryOp.GREATER_OR_EQUAL;
    this.left = left;
    this.right = right;
  }

  @Override
  public @Nullable Object value(Edition edition, Map<String, ?> variables) {
    double x = left.number(edition, variables);
    double y = Double.isNaN(x) ? x : right.number(edition, variables);
    return Double.isNaN(y) ? null : JsValue.of(x < y ? ifLess : x > y ? !ifLess : ifEqual);
  }
}
