package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;

/** {@code import}. */
public record ImportDeclaration(
    int start,
    int end,
    List<ModuleSpecifier> specifiers,
    Literal source,
    List<ImportAttribute> attributes)
    implements ModuleDeclaration {
  /** Copies the lists. */
  public ImportDeclaration {
    specifiers = List.copyOf(specifiers);
    attributes = List.copyOf(attributes);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    specifiers.forEach(action);
    action.accept(source);
    attributes.forEach(action);
  }
}
