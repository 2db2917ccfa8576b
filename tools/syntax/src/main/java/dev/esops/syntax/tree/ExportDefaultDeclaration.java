package dev.esops.syntax.tree;

import java.util.function.Consumer;

/**
 * {@code export default}.
 *
 * @param declaration a function or class declaration, or an expression
 */
public record ExportDefaultDeclaration(int start, int end, Node declaration)
    implements ModuleDeclaration {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(declaration);
  }
}
