package dev.esops.script.eval;

import dev.esops.JsValue;
import dev.esops.Operations;

/** A value that no source spells, such as the result of a bare {@code return}. */
public record Known(JsValue known) implements Node {
  public static final Node UNDEFINED = new Known(JsValue.UNDEFINED);

  @Override
  public JsValue value(Operations ops, Scope scope) {
    return known;
  }
}
