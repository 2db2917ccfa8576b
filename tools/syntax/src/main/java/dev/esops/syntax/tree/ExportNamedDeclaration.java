package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code export}, before a declaration or a list of names. */
public record ExportNamedDeclaration(
    int start,
    int end,
    @Nullable Declaration declaration,
    List<ExportSpecifier> specifiers,
    @Nullable Literal source,
    List<ImportAttribute> attributes)
    implements ModuleDeclaration {
  /** Copies the lists. */
  public ExportNamedDeclaration {
    specifiers = List.copyOf(specifiers);
    attributes = List.copyOf(attributes);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    if (declaration != null) {
      action.accept(declaration);
    }
    specifiers.forEach(action);
    if (source != null) {
      action.accept(source);
    }
    attributes.forEach(action);
  }
}
