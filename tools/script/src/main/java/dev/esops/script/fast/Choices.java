package dev.esops.script.fast;

import dev.esops.BinaryOp;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import java.util.List;

/** The operators that decide which operands are evaluated, and give one operand's value. */
public final class Choices {
  private Choices() {}

  public static boolean isLogical(BinaryOp op) {
    return op == BinaryOp.AND || op == BinaryOp.OR || op == BinaryOp.COALESCE;
  }

  /** {@code &&}, {@code ||} or {@code ??}. */
  public record Logical(BinaryOp op, Node left, Node right) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue first = left.value(ops, scope);
      boolean decides =
          op == BinaryOp.COALESCE
              ? !first.isNullish()
              : Node.isTruthy(ops, first) == (op == BinaryOp.OR);
      return decides ? first : right.value(ops, scope);
    }
  }

  /** The comma operator. */
  public record Comma(Node left, Node right) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      left.value(ops, scope);
      return right.value(ops, scope);
    }
  }

  /** A chain of one or more {@code ?:}, kept flat so that it needs no stack. */
  public record FirstOf(List<Node> conditions, List<Node> results, Node otherwise) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      for (int i = 0; i < conditions.size(); i++) {
        if (conditions.get(i).test(ops, scope)) {
          return results.get(i).value(ops, scope);
        }
      }
      return otherwise.value(ops, scope);
    }
  }
}
