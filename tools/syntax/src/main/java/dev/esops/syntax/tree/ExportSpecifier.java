package dev.esops.syntax.tree;

import java.util.function.Consumer;

/**
 * <code>export {local as exported}</code>.
 *
 * @param local a name or a string
 * @param exported a name or a string
 */
public record ExportSpecifier(int start, int end, Expression local, Expression exported)
    implements Node {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(local);
    if (exported.start() != local.start()) {
      action.accept(exported);
    }
  }
}
