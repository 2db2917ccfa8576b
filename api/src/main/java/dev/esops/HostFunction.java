package dev.esops;

import dev.esops.spi.Intrinsic;

/** A function written in Java by an embedder. */
final class HostFunction extends JsFunction {
  private final Body body;

  HostFunction(String name, Body body) {
    super(Intrinsic.FUNCTION_PROTOTYPE, false);
    this.body = body;
    store(JsValue.of("length"), PropertyDescriptor.constant(JsValue.of(0)));
    store(JsValue.of("name"), PropertyDescriptor.constant(JsValue.of(name)));
  }

  HostFunction(JsFunction joined, Body body) {
    super(Intrinsic.FUNCTION_PROTOTYPE, joined.isExtensible());
    this.body = body;
    properties = joined.properties;
  }

  @Override
  protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
    return ops.budget()
        .onCallersThread(() -> ops.fromJava(body.call(ops, self, Arguments.of(arguments))));
  }
}
