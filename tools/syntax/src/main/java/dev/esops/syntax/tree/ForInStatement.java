package dev.esops.syntax.tree;

import java.util.function.Consumer;

/**
 * {@code for (left in right) body}.
 *
 * @param left a declaration, or what an assignment may have on its left
 */
public record ForInStatement(int start, int end, Node left, Expression right, Statement body)
    implements Statement {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(left);
    action.accept(right);
    action.accept(body);
  }
}
