package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import org.jspecify.annotations.Nullable;

/** The tree is shared between threads, so an operand must bring its scope along. */
record ScopedNode(Node node, Scope scope) implements Operand {
  @Override
  public boolean isCall() {
    return node.isCall();
  }

  @Override
  public Reference reference(Operations ops) {
    return node.reference(ops, scope);
  }

  @Override
  public JsValue value(Operations ops) {
    return node.value(ops, scope);
  }

  @Override
  public JsValue namedValue(Operations ops, PropertyKey name) {
    return node.namedValue(ops, scope, name);
  }

  @Override
  public boolean isAnonymousFunction() {
    return node.isAnonymousFunction();
  }

  @Override
  public @Nullable JsString identifier() {
    return node.identifier();
  }
}
