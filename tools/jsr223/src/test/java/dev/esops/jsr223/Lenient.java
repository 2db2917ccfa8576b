package dev.esops.jsr223;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Dialect;

/** A dialect that is installed for these tests, so that it must get an engine. */
public final class Lenient extends Dialect {
  public Lenient() {
    super("lenient", "es2019");
  }

  @Override
  public boolean toBoolean(Operations ops, JsValue value) {
    return !JsValue.of("no").equals(value) && super.toBoolean(ops, value);
  }
}
