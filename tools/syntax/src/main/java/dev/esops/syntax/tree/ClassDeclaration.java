package dev.esops.syntax.tree;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A class as a statement.
 *
 * @param id null only after {@code export default}
 */
public record ClassDeclaration(
    int start, int end, @Nullable Identifier id, @Nullable Expression superClass, ClassBody body)
    implements Declaration, ClassNode {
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
