package dev.esops.script.direct;

import dev.esops.Edition;
import dev.esops.UnaryOp;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An operator that takes the value of its one operand. */
final class UnaryOperator extends Direct {
  private final UnaryOp op;
  private final Direct operand;

  UnaryOperator(UnaryOp op, Direct operand) {
    this.op = op;
    this.operand = operand;
  }

  @Override
  public @Nullable Object value(Edition edition, Map<String, ?> variables) {
    Object value = operand.value(edition, variables);
    return value == null ? null : edition.apply(op, value);
  }

  @Override
  boolean isNumber() {
    return op == UnaryOp.MINUS || op == UnaryOp.PLUS;
  }
}
