package dev.esops.script.fast;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;

/** A value known when the script is compiled. */
public record Constant(JsValue known) implements Node {
  public static final Node UNDEFINED = new Constant(JsValue.UNDEFINED);

  @Override
  public JsValue value(Operations ops, Scope scope) {
    return known;
  }
}
