package dev.esops.all.older;

import dev.esops.all.Es2016;
import dev.esops.all.PublishedEdition;

/** ECMAScript 2015, as its text differs from ES2016's. */
public final class Es2015Provider extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es2015Provider() {
    super("es2015", 2015, "es2016", Es2016.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
        text https://262.ecma-international.org/6.0/
        """;
  }
}
