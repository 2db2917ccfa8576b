package dev.esops.script.direct;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.JsValue;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code -}, {@code *} or {@code /}, which hands its result on with no wrapper made. */
final class Arithmetic extends Direct {
  private final BinaryOp op;
  private final Direct left;
  private final Direct right;

  Arithmetic(BinaryOp op, Direct left, Direct right) {
    this.op = op;
    this.left = left;
    this.right = right;
  }

  @Override
  public @Nullable Object value(Edition edition, Map<String, ?> variables) {
    double result = number(edition, variables);
    return Double.isNaN(result) ? null : JsValue.of(result);
  }

  @Override
  double number(Edition edition, Map<String, ?> variables) {
    double x = left.number(edition, variables);
    double y = Double.isNaN(x) ? x : right.number(edition, variables);
    return op == BinaryOp.MULTIPLY ? x * y : op == BinaryOp.SUBTRACT ? x - y : x / y;
  }

  @Override
  boolean isNumber() {
    return true;
  }
}
