package dev.esops.script.eval;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.Tracer;
import dev.esops.internal.Trail;
import dev.esops.internal.limits.CallFailures;
import dev.esops.script.ir.Allowance;
import dev.esops.script.ir.Frame;
import dev.esops.script.ir.Routine;
import dev.esops.script.lowering.Lowering;
import dev.esops.script.stack.SteppedCall;
import dev.esops.trace.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The body of a script or function, which is run by the steps or as a {@link Routine}. */
public final class Code {
  public final Edition edition;
  public final Node body;

  public final Allowance allowance;
  public final Pauses pauses;

  /** The name of the script that it is part of. */
  public final String script;

  // What a stack trace calls it, and where it says it is if it knows no better. The translator
  // settles both.
  public String title = "";
  public Span whole = Trail.START;

  private final boolean mayRunFast;

  /** Threads that race here make equal ones. */
  private @Nullable Routine routine;

  /** The same for the stepwise way, which needs one only to pause. */
  private @Nullable Routine stepwiseRoutine;

  public Code(Node body, String script, Edition edition, Allowance allowance, Pauses pauses) {
    this.pauses = pauses;
    this.body = body;
    this.script = script;
    this.edition = edition;
    this.allowance = allowance;
    this.mayRunFast = edition.provider().allowsFastEvaluation();
  }

  /** Runs a script or the text of an {@code eval}, whose own scope has been entered. */
  public JsValue run(Operations ops, Scope scope) {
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
        ? SteppedCall.run(ops, this, scope)
        : routine(function).run(fast, scope, self, arguments);
  }

  /** The operations to go the fast way with; null if a trace or a dialect needs the steps. */
  @Nullable Operations fastWay(Operations ops) {
    return mayRunFast && Internals.ACCESS.takesShortcuts(ops) ? ops : beyondTrace(ops);
  }

  Routine routine(@Nullable FunctionCode function) {
    Routine known = routine;
    if (known == null) {
      known = Lowering.of(this, function, /* stepwise= */ false);
      routine = known;
    }
    return known;
  }

  /** The frame for a run that can pause. {@code context} is as {@link Routine#CONTEXT} says. */
  public PausedFrame start(
      Operations ops,
      @Nullable ScriptFunction function,
      Object context,
      JsValue self,
      JsValue[] arguments) {
    FunctionCode code = function == null ? null : function.code;
    boolean stepwise = fastWay(ops) == null;
    if (stepwise && stepwiseRoutine == null) {
      stepwiseRoutine = Lowering.of(this, code, /* stepwise= */ true);
    }
    Routine chosen = stepwise ? Objects.requireNonNull(stepwiseRoutine) : routine(code);
    return new PausedFrame(
        ops, this, function, Frame.pausable(ops, chosen, context, self, arguments), stepwise);
  }

  /** The steps take much stack, so a call that is too deep for its trace does without them. */
  private @Nullable Operations beyondTrace(Operations ops) {
    SpiInternals.ACCESS.expectLargeFrames(ops.budget());
    Tracer tracer = Internals.ACCESS.tracer(ops);
    boolean takesSteps =
        !mayRunFast
            || tracer == null
            || (!tracer.isTooDeep() && SpiInternals.ACCESS.hasRoomyStack(ops.budget()));
    return takesSteps ? null : withoutSteps(ops);
  }

  /** The operations for code that must go the fast way, which leaves a gap in any trace. */
  Operations withoutSteps(Operations ops) {
    Tracer tracer = Internals.ACCESS.tracer(ops);
    if (tracer == null) {
      return ops;
    }
    tracer.noteCut();
    return Internals.ACCESS.untraced(ops);
  }

  /** Ends the frame of a script's or module's own code, and gives what to throw. */
  public EsopsException leaving(Operations ops, Throwable failure) {
    EsopsException thrown =
        failure instanceof EsopsException known ? known : CallFailures.tooDeep(ops);
    Trail.of(thrown).endFrame("", script, Trail.START);
    return thrown;
  }
}
