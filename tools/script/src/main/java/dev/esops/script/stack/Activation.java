package dev.esops.script.stack;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.internal.SpiInternals;
import dev.esops.script.eval.Code;
import dev.esops.trace.Span;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The record that a call keeps while it is interpreted, or runs by the steps. */
public abstract class Activation {
  /** The record that was innermost before this one. */
  protected @Nullable Activation outer;

  public abstract Code code();

  /** Where it is; null if that is not known. */
  public abstract @Nullable Span place();

  /** Whether it is the outermost of the records that one Java call keeps. */
  public abstract boolean isFirst();

  protected abstract void moveTo(Span place);

  public static @Nullable Activation innermost(Operations ops) {
    return (Activation) SpiInternals.ACCESS.innermost(ops.budget());
  }

  /** Notes where the steps are about to run other code, and gives where they were. */
  public static @Nullable Span at(Operations ops, @Nullable Span place) {
    Activation running = Internals.ACCESS.takesShortcuts(ops) ? null : innermost(ops);
    if (running == null || place == null) {
      return null;
    }
    Span before = running.place();
    running.moveTo(place);
    return before;
  }

  /** Runs a script whose stack traces do not go on into any that has called Java to run it. */
  public static JsValue apart(Operations ops, Supplier<JsValue> script) {
    Activation caller = innermost(ops);
    SpiInternals.ACCESS.setInnermost(ops.budget(), null);
    try {
      return script.get();
    } finally {
      SpiInternals.ACCESS.setInnermost(ops.budget(), caller);
    }
  }

  public final void enter(Operations ops) {
    outer = innermost(ops);
    SpiInternals.ACCESS.setInnermost(ops.budget(), this);
  }

  public final void leave(Operations ops) {
    SpiInternals.ACCESS.setInnermost(ops.budget(), outer);
    outer = null;
  }
}
