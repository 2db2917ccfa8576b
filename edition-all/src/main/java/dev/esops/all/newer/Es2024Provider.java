package dev.esops.all.newer;

import dev.esops.all.Es2025;
import dev.esops.all.PublishedEdition;

/** ECMAScript 2024, as its text differs from ES2025's. */
public final class Es2024Provider extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es2024Provider() {
    super("es2024", 2024, "es2025", Es2025.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
        text https://262.ecma-international.org/15.0/
        drop SameType
        7.2.9.. -> 7.2.10
        """;
  }
}
