package dev.esops.interop;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Intrinsic;

/** The getter of a Java value that could not be converted, so that only reading it can fail. */
public final class LateRead extends JsFunction {
  private final Object value;

  LateRead(Object value) {
    super(Intrinsic.FUNCTION_PROTOTYPE, false);
    this.value = value;
  }

  Object value() {
    return value;
  }

  @Override
  protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
    return ops.fromJava(value);
  }
}
