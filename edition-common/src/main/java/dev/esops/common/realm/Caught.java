package dev.esops.common.realm;

import dev.esops.JsException;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.internal.Tracer;
import org.jspecify.annotations.Nullable;

/** Tells the trace where an exception stopped, for the steps that hold on to one. */
public record Caught(@Nullable Tracer tracer, int depth) {
  /** Take this before the work that may throw. */
  public static Caught here(Operations ops) {
    Tracer tracer = Internals.ACCESS.tracer(ops);
    return new Caught(tracer, tracer == null ? 0 : tracer.depth());
  }

  public JsException note(JsException thrown) {
    if (tracer != null) {
      tracer.caught(depth, thrown);
    }
    return thrown;
  }
}
