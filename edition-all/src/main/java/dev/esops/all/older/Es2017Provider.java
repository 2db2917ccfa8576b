package dev.esops.all.older;

import dev.esops.all.Es2018;
import dev.esops.all.PublishedEdition;

/** ECMAScript 2017, as its text differs from ES2018's. */
public final class Es2017Provider extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es2017Provider() {
    super("es2017", 2017, "es2018", Es2018.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
        text https://262.ecma-international.org/8.0/
        """;
  }
}
