package dev.esops.all.older;

import dev.esops.all.Es2019;
import dev.esops.all.PublishedEdition;

/** ECMAScript 2018, as its text differs from ES2019's. */
public final class Es2018Provider extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es2018Provider() {
    super("es2018", 2018, "es2019", Es2019.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
        text https://262.ecma-international.org/9.0/
        """;
  }
}
