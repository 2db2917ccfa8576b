package dev.esops.all.es2018;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.all.PublishedEdition;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.years.Es2018;
import dev.esops.spi.CallSite;
import dev.esops.spi.Operand;
import dev.esops.trace.Clause;
import java.util.List;

/**
 * Undoes ES2018, which leaves ECMAScript 2017. That year let {@code document.all} pass for
 * undefined, added IsStringPrefix, and merged the two algorithms of a call.
 */
public final class BeforeEs2018 extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public BeforeEs2018() {
    super("es2017", 2017, "es2018", Es2018.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
        text https://262.ecma-international.org/8.0/
        6.2.4.8.. -> 6.2.4.1
        7.2.10.. -> 7.2.9
        12.2.9.6 -> 12.2.9.5
        14.6 -> 14.5

        // Annex B does not yet speak of document.all.
        drop ToBoolean (2); typeof for [[IsHTMLDDA]]
        clause ToBoolean (1)
          Object  {argument} counts as true, like every object
        clause Abstract Equality Comparison
          drop B.3.7.2-1, B.3.7.2-2

        drop IsStringPrefix
        clause Abstract Relational Comparison
          drop 4.a
        clause object literal (2)
          after 2  ~ none of them threw
        clause destructuring assignment
          after 5  ~ that did not throw

        drop call
        clause tagged template
          drop 2
          5  call the tag's value with the template's texts, and then the values of its substitutions
        """;
  }

  @Override
  protected List<Clause> ownClauses() {
    return Topic.clausesOf(FormerCalls.TOPIC);
  }

  @Override
  public JsValue call(Operations ops, Operand callee, CallSite site) {
    return FormerCalls.call(ops, callee, site);
  }
}
