package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A function as a statement.
 *
 * @param id null only after {@code export default}
 */
public record FunctionDeclaration(
    int start,
    int end,
    @Nullable Identifier id,
    List<Pattern> params,
    BlockStatement body,
    boolean generator,
    boolean async)
    implements Declaration, FunctionNode {
  /** Copies the list. */
  public FunctionDeclaration {
    params = List.copyOf(params);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    if (id != null) {
      action.accept(id);
    }
    params.forEach(action);
    action.accept(body);
  }
}
