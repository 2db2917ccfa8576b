package dev.esops.spi;

import dev.esops.JsValue;
import dev.esops.Operations;

/** An operand that is just a value. */
record KnownOperand(JsValue known) implements Operand {
  @Override
  public Reference reference(Operations ops) {
    return Reference.value(known);
  }

  @Override
  public JsValue value(Operations ops) {
    return known;
  }
}
