package dev.esops.syntax.tree;

import java.util.function.Consumer;

/** {@code import local}. */
public record ImportDefaultSpecifier(int start, int end, Identifier local)
    implements ModuleSpecifier {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(local);
  }
}
