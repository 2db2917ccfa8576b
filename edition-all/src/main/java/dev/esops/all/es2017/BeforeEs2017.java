package dev.esops.all.es2017;

import dev.esops.Hint;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.all.PublishedEdition;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.years.Es2017;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.util.List;

/**
 * Undoes ES2017, which leaves ECMAScript 2016. That year added ToIndex, turned ToPrimitive's table
 * into steps, and gave OrdinaryToPrimitive a clause.
 */
public final class BeforeEs2017 extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public BeforeEs2017() {
    super("es2016", 2016, "es2017", Es2017.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
        text https://262.ecma-international.org/7.0/
        6.2.4 -> 6.2.3
        12.2.6.7 -> 12.2.6.8
        14.5.15 -> 14.5.16
        drop ToIndex

        // A table sorts out the primitives. The steps for an object follow it in the same clause.
        clause ToPrimitive
          named ToPrimitive of an object
          drop 1, 2, 3
          2.a -> 1
        clause OrdinaryToPrimitive
          at 7.1.1 #sec-toprimitive

        // No call can be the head of an async arrow, and the host has no say in eval.
        clause call (1)
          drop 1, 2, 3, 6.a.vi
        """;
  }

  @Override
  protected List<Clause> ownClauses() {
    return Topic.clausesOf(FormerConversions.TOPIC);
  }

  @Override
  public JsValue toPrimitive(Operations ops, JsValue value, Hint hint) {
    Steps s = FormerConversions.TO_PRIMITIVE.enter(ops, value, hint).step(value.type().specName());
    return s.returns(value.isObject() ? super.toPrimitive(ops, value, hint) : value);
  }

  @Override
  public long toLength(Operations ops, JsValue value) {
    return FormerConversions.toLength(ops, value);
  }
}
