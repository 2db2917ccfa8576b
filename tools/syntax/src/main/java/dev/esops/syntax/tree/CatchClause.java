package dev.esops.syntax.tree;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code catch (param) body}. */
public record CatchClause(int start, int end, @Nullable Pattern param, BlockStatement body)
    implements Node {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    if (param != null) {
      action.accept(param);
    }
    action.accept(body);
  }
}
