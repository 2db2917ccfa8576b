package dev.esops.syntax.tree;

import java.util.function.Consumer;

/**
 * <code>import {imported as local}</code>.
 *
 * @param imported a name or a string
 */
public record ImportSpecifier(int start, int end, Expression imported, Identifier local)
    implements ModuleSpecifier {
  @Override
  public void forEachChild(Consumer<? super Node> action) {
    if (imported.start() != local.start()) {
      action.accept(imported);
    }
    action.accept(local);
  }
}
