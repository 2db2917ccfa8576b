package dev.esops.all.newer;

import dev.esops.all.Es2024;
import dev.esops.all.PublishedEdition;

/** ECMAScript 2023, as its text differs from ES2024's. */
public final class Es2023Provider extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es2023Provider() {
    super("es2023", 2023, "es2024", Es2024.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
        text https://262.ecma-international.org/14.0/
        """;
  }
}
