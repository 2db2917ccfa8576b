package dev.esops.all.newer;

import dev.esops.all.Es2022;
import dev.esops.all.PublishedEdition;

/** ECMAScript 2021, as its text differs from ES2022's. */
public final class Es2021Provider extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es2021Provider() {
    super("es2021", 2021, "es2022", Es2022.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
        text https://262.ecma-international.org/12.0/
        """;
  }
}
