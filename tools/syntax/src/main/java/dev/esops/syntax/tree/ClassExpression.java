package dev.esops.syntax.tree;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A class as an expression. */
public record ClassExpression(
    int start, int end, @Nullable Identifier id, @Nullable Expression superClass, ClassBody body)
    implements Expression, ClassNode {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    if (id != null) {
      action.accept(id);
    }
    if (superClass != null) {
      action.accept(superClass);
    }
    action.accept(body);
  }
}
