package dev.esops.all.newer;

import dev.esops.all.Es2023;
import dev.esops.all.PublishedEdition;

/** ECMAScript 2022, as its text differs from ES2023's. */
public final class Es2022Provider extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es2022Provider() {
    super("es2022", 2022, "es2023", Es2023.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
        text https://262.ecma-international.org/13.0/
        """;
  }
}
