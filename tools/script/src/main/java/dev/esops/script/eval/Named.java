package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;

/** An anonymous function or class, with what gives the string that it is named. */
public record Named(Node function, Node name) implements Node {
  @Override
  public JsValue value(Operations ops, Scope scope) {
    return function.namedValue(ops, scope, (JsString) name.value(ops, scope));
  }
}
