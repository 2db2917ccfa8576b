package dev.esops.all.es2016;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.all.PublishedEdition;
import dev.esops.common.Library;
import dev.esops.common.NumericGrammar;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.years.Es2016;
import dev.esops.trace.Clause;
import java.util.List;

/**
 * Undoes ES2016, which leaves ECMAScript 2015. That year gave the equalities SameValueNonNumber to
 * share, and folded most checks for an exception into the step before.
 */
public final class BeforeEs2016 extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public BeforeEs2016() {
    super("es2015", 2015, "es2016", Es2016.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
        text https://262.ecma-international.org/6.0/
        drop SameValueNonNumber; operator **
        7.2.12.. -> 7.2.11
        12.7.. -> 12.6
        14.1.21 -> 14.1.20

        // Prefix ++ and -- stand among the unary operators.
        12.4.6.. -> 12.5.7
        12.5.3.. -> 12.5.4
        12.5.6.. -> 12.5.9

        clause template literal (2)
          drop 3
        """
        .concat(FormerChecks.changes());
  }

  @Override
  protected List<Clause> ownClauses() {
    return Topic.clausesOf(FormerEquality.TOPIC);
  }

  @Override
  public boolean strictlyEqual(Operations ops, JsValue x, JsValue y) {
    return FormerEquality.strictlyEqual(ops, x, y);
  }

  @Override
  public boolean sameValue(Operations ops, JsValue x, JsValue y) {
    return FormerEquality.sameValue(ops, x, y);
  }

  @Override
  public boolean sameValueZero(Operations ops, JsValue x, JsValue y) {
    return FormerEquality.sameValueZero(ops, x, y);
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
