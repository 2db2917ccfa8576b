package dev.esops.all.es2019;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.all.PublishedEdition;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.years.Es2019;
import dev.esops.spi.Operand;
import dev.esops.trace.Clause;
import java.util.List;

/**
 * Undoes ES2019, which leaves ECMAScript 2018. That year had functions keep their source text, and
 * named a function or class as it is made.
 */
public final class BeforeEs2019 extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public BeforeEs2019() {
    super("es2018", 2018, "es2019", Es2019.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
        text https://262.ecma-international.org/9.0/
        12.2.10.5 -> 12.2.10.4
        14.1.22 -> 14.1.21
        14.2.17 -> 14.2.16
        14.6.16 -> 14.6.15

        // The last step looks for this, after the key is known.
        clause super property
          drop 1, 2
        clause template literal (2)
          3  ~ that did not throw

        // No function keeps its source text, and a class is named once it is whole.
        clause function expression (1); arrow function
          drop 5
        clause function expression (2)
          drop 10
        clause class (1)
          5  ~ it has no name of its own to be given here
        clause class (2)
          5  ~ it has a name
          under 5  ~ see whether a static member is called name
          under 5  ~ unless one is, set its name property
        """;
  }

  @Override
  protected List<Clause> ownClauses() {
    return Topic.clausesOf(FormerAssignment.TOPIC);
  }

  @Override
  public JsValue assign(Operations ops, Operand target, Operand value) {
    return FormerAssignment.simple(ops, target, value);
  }
}
