package dev.esops.all.older;

import dev.esops.all.Es2016;
import dev.esops.all.PublishedEdition;
import dev.esops.common.Library;
import dev.esops.common.NumericGrammar;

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

  @Override
  public double parseNumber(String text) {
    return NumericGrammar.BINARY_AND_OCTAL_WITH_U180E.parse(text);
  }

  @Override
  protected Library adjust(Library library) {
    return library.withGrammar(NumericGrammar.BINARY_AND_OCTAL_WITH_U180E);
  }
}
