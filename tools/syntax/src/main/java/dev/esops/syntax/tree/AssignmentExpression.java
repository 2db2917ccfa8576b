package dev.esops.syntax.tree;

import dev.esops.BinaryOp;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An assignment.
 *
 * @param operator what comes before the {@code =}, or null
 * @param left a pattern, or another expression where the edition refuses that only when it runs
 */
public record AssignmentExpression(
    int start, int end, @Nullable BinaryOp operator, Node left, Expression right)
    implements Expression {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(left);
    action.accept(right);
  }
}
