package dev.esops;

import dev.esops.spi.Intrinsic;
import org.jspecify.annotations.Nullable;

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
    JsValue result =
        ops.budget().onCallersThread(() -> ops.fromJava(callBody(ops, self, arguments)));
    ops.budget().checkDeadline();
    return result;
  }

  private @Nullable Object callBody(Operations ops, JsValue self, JsValue[] arguments) {
    try {
      return body.call(ops, self, Arguments.of(arguments));
    } catch (RuntimeException thrown) {
      if (!ops.settings().isCatchable(thrown)) {
        throw thrown;
      }
      ops.budget().checkDeadline();
      throw new JsException(thrown);
    }
  }
}
