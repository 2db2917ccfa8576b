package dev.esops.trace;

import dev.esops.BinaryOp;
import dev.esops.Operation;
import dev.esops.UnaryOp;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The kind of a clause whose author gave it only a name. Renaming it later keeps that kind. */
final class UsualNames {
  private static final Map<String, ClauseKind> KINDS = new HashMap<>();

  static {
    for (Operation operation : Operation.values()) {
      KINDS.put(operation.description(), operation);
    }
    for (ExpressionKind expression : ExpressionKind.values()) {
      KINDS.put(expression.description(), expression);
    }
    for (UnaryOp op : UnaryOp.values()) {
      KINDS.put("unary ".concat(op.symbol()), op);
    }
    for (BinaryOp op : BinaryOp.values()) {
      KINDS.put("operator ".concat(op.symbol()), op);
    }
  }

  private UsualNames() {}

  static @Nullable ClauseKind kindOf(String name) {
    return KINDS.get(name);
  }
}
