package dev.esops.script.stack;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Code;
import dev.esops.script.eval.Scope;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/** A script or call that runs by the steps. */
public final class SteppedCall extends Activation {
  private final Code code;
  private @Nullable Span place;

  private SteppedCall(Code code) {
    this.code = code;
  }

  public static JsValue run(Operations ops, Code code, Scope scope) {
    SteppedCall call = new SteppedCall(code);
    call.enter(ops);
    try {
      return code.body.value(ops, scope);
    } finally {
      call.leave(ops);
    }
  }

  @Override
  public Code code() {
    return code;
  }

  @Override
  public @Nullable Span place() {
    return place;
  }

  @Override
  public boolean isFirst() {
    return true;
  }

  @Override
  protected void moveTo(Span next) {
    place = next;
  }
}
