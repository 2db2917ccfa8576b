package dev.esops.syntax.tree;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * {@code export * as exported from source}.
 *
 * @param exported a name or a string
 */
public record ExportAllDeclaration(
    int start,
    int end,
    @Nullable Expression exported,
    Literal source,
    List<ImportAttribute> attributes)
    implements ModuleDeclaration {
  /** Copies the list. */
  public ExportAllDeclaration {
    attributes = List.copyOf(attributes);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    if (exported != null) {
      action.accept(exported);
    }
    action.accept(source);
    attributes.forEach(action);
  }
}
