package dev.esops.all.older;

import dev.esops.all.Es2017;
import dev.esops.all.PublishedEdition;

/** ECMAScript 2016, as its text differs from ES2017's. */
public final class Es2016Provider extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es2016Provider() {
    super("es2016", 2016, "es2017", Es2017.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
        text https://262.ecma-international.org/7.0/
        """;
  }
}
