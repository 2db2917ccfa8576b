package dev.esops.syntax.tree;

import java.util.function.Consumer;

/** {@code import * as local}. */
public record ImportNamespaceSpecifier(int start, int end, Identifier local)
    implements ModuleSpecifier {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(local);
  }
}
