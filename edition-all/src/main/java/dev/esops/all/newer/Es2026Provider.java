package dev.esops.all.newer;

import dev.esops.all.Es2026;
import dev.esops.all.PublishedEdition;

/** ECMAScript 2026, as its text differs from ES2025's. */
public final class Es2026Provider extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es2026Provider() {
    super("es2026", 2026, "es2025", Es2026.CHANGES);
  }

  @Override
  protected String textChanges() {
    return """
        text https://262.ecma-international.org/17.0/
        """;
  }
}
