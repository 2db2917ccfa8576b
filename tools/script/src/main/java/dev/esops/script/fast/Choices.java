package dev.esops.script.fast;

import dev.esops.BinaryOp;
import dev.esops.JsBoolean;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;

/** The operators that decide which operands are evaluated, and give one operand's value. */
public final class Choices {
  private Choices() {}

  public static boolean isLogical(BinaryOp op) {
    return op == BinaryOp.AND || op == BinaryOp.OR || op == BinaryOp.COALESCE;
  }

  /** The node for an operator that {@link #isLogical}. */
  public static Node logical(BinaryOp op, Node left, Node right) {
    return op == BinaryOp.COALESCE
        ? new Coalesce(left, right)
        : new AndOr(op == BinaryOp.OR, left, right);
  }

  /** {@code &&}, which stops at a false left side, or {@code ||}, which stops at a true one. */
  record AndOr(boolean stopsAt, Node left, Node right) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue first = left.value(ops, scope);
      boolean truth = first instanceof JsBoolean known ? known.value() : Node.isTruthy(ops, first);
      return truth == stopsAt ? first : right.value(ops, scope);
    }

    @Override
    public boolean test(Operations ops, Scope scope) {
      return left.test(ops, scope) == stopsAt ? stopsAt : right.test(ops, scope);
    }
  }

  record Coalesce(Node left, Node right) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue first = left.value(ops, scope);
      return first.isNullish() ? right.value(ops, scope) : first;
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

  /** {@code condition ? consequent : alternate}. */
  public record Either(Node condition, Node consequent, Node alternate) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return condition.test(ops, scope)
          ? consequent.value(ops, scope)
          : alternate.value(ops, scope);
    }

    @Override
    public double number(Operations ops, Scope scope) {
      return condition.test(ops, scope)
          ? consequent.number(ops, scope)
          : alternate.number(ops, scope);
    }
  }

  /** A long chain of {@code ?:}, kept flat so that it needs no stack. */
  public record FirstOf(Node[] conditions, Node[] results, Node otherwise) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      for (int i = 0; i < conditions.length; i++) {
        if (conditions[i].test(ops, scope)) {
          return results[i].value(ops, scope);
        }
      }
      return otherwise.value(ops, scope);
    }
  }
}
