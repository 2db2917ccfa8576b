package dev.esops.script.eval;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.Tracer;
import dev.esops.script.ir.Allowance;
import dev.esops.script.ir.Routine;
import dev.esops.script.lowering.Lowering;
import org.jspecify.annotations.Nullable;

/** The body of a script or function, which is run by the steps or as a {@link Routine}. */
public final class Code {
  public final Edition edition;
  public final Node body;

  public final Allowance allowance;

  /** The name of the script that it is part of. */
  final String script;

  private final boolean mayRunFast;

  /** Threads that race here make equal ones. */
  private @Nullable Routine routine;

  public Code(Node body, String script, Edition edition, Allowance allowance) {
    this.body = body;
    this.script = script;
    this.edition = edition;
    this.allowance = allowance;
    this.mayRunFast = edition.provider().allowsFastEvaluation();
  }

  /** Runs a script or the text of an {@code eval}, whose own scope has been entered. */
  JsValue run(Operations ops, Scope scope) {
    return run(ops, null, scope, JsValue.UNDEFINED, Routine.NO_ARGUMENTS);
  }

  /** The same for a call, or with no {@code function} a script. */
  JsValue run(
      Operations ops,
      @Nullable FunctionCode function,
      Scope scope,
      JsValue self,
      JsValue[] arguments) {
    Operations fast = fastWay(ops);
    return fast == null
        ? body.value(ops, scope)
        : routine(function).run(fast, scope, self, arguments);
  }

  /** The operations to go the fast way with; null if a trace or a dialect needs the steps. */
  @Nullable Operations fastWay(Operations ops) {
    return mayRunFast && Internals.ACCESS.takesShortcuts(ops) ? ops : beyondTrace(ops);
  }

  Routine routine(@Nullable FunctionCode function) {
    Routine known = routine;
    if (known == null) {
      known = Lowering.of(this, function);
      routine = known;
    }
    return known;
  }

  /** The steps take much stack, so a call that is too deep for its trace does without them. */
  private @Nullable Operations beyondTrace(Operations ops) {
    SpiInternals.ACCESS.expectLargeFrames(ops.budget());
    Tracer tracer = Internals.ACCESS.tracer(ops);
    if (!mayRunFast
        || tracer == null
        || (!tracer.isTooDeep() && SpiInternals.ACCESS.hasRoomyStack(ops.budget()))) {
      return null;
    }
    tracer.noteCut();
    return Internals.ACCESS.untraced(ops);
  }
}
