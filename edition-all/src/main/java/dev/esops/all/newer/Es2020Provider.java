package dev.esops.all.newer;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.all.Es2021;
import dev.esops.all.PublishedEdition;
import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;
import java.util.List;

/** ECMAScript 2020, as its text differs from ES2021's. */
public final class Es2020Provider extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public Es2020Provider() {
    super("es2020", 2020, "es2021", Es2021.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
        text https://262.ecma-international.org/11.0/
        """;
  }

  @Override
  protected List<Clause> ownClauses() {
    return Topic.clausesOf(Es2020Integers.TOPIC);
  }

  @Override
  public double toInteger(Operations ops, JsValue value) {
    return Es2020Integers.toInteger(ops, value);
  }

  @Override
  public long toIndex(Operations ops, JsValue value) {
    return Es2020Integers.toIndex(ops, value);
  }
}
