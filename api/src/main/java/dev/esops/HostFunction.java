package dev.esops;

import dev.esops.internal.prelude.Influence;
import dev.esops.interop.JavaCalls;
import dev.esops.interop.JavaMembers;
import dev.esops.spi.Intrinsic;
import java.lang.reflect.UndeclaredThrowableException;
import org.jspecify.annotations.Nullable;

/** A function written in Java by an embedder. */
class HostFunction extends JsFunction {
  private final Body body;
  private final boolean isGetter;

  HostFunction(String name, Body body, boolean isGetter) {
    super(Intrinsic.FUNCTION_PROTOTYPE, false);
    this.body = body;
    this.isGetter = isGetter;
    store(JsValue.of("length"), PropertyDescriptor.constant(JsValue.of(0)));
    store(JsValue.of("name"), PropertyDescriptor.constant(JsValue.of(name)));
  }

  /** A function with no properties. */
  HostFunction(Body body) {
    super(Intrinsic.FUNCTION_PROTOTYPE, false);
    this.body = body;
    this.isGetter = false;
  }

  @Override
  protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
    JsValue result = ops.settings.javaValues.readReturned(ops, callBody(ops, self, arguments));
    ops.budget().checkDeadline();
    return result;
  }

  private @Nullable Object callBody(Operations ops, JsValue self, JsValue[] arguments) {
    ops.settings.note(Influence.JAVA_FUNCTION);
    JavaCalls calls = ops.javaCalls();
    calls.enter(isGetter);
    try {
      return body.call(ops, self, Arguments.of(arguments));
    } catch (Exception thrown) {
      // Java code that is called by reflection has its checked exceptions wrapped.
      Throwable cause = thrown instanceof UndeclaredThrowableException ? thrown.getCause() : null;
      Throwable original = ops.settings.isCatchable(cause) ? cause : thrown;
      if (original == null || !ops.settings.isCatchable(original)) {
        JsException asItIs = JavaMembers.caught(ops, thrown);
        if (asItIs == null) {
          throw thrown;
        }
        ops.budget().checkDeadline();
        throw asItIs;
      }
      ops.budget().checkDeadline();
      throw new JsException(original);
    } finally {
      calls.leave(isGetter);
    }
  }
}
