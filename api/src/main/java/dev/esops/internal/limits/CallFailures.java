package dev.esops.internal.limits;

import dev.esops.ErrorType;
import dev.esops.EsopsException;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.internal.Framed;
import dev.esops.internal.Trail;

/** What becomes of a call that ends badly. */
public final class CallFailures {
  /** The JVM walks the whole stack to report an overflow, and a script may cause one in a loop. */
  public static final int WORK_OF_OVERFLOW = 100_000;

  /** An exception takes far longer to leave a call than a result does. */
  private static final int WORK_OF_UNWINDING = 200;

  private CallFailures() {}

  /**
   * Pays for an {@link EsopsException} or {@link StackOverflowError} that is leaving a call, ends
   * the call's frame, and gives what to throw. Deeply nested expressions can use up the room that
   * the budget found.
   */
  public static EsopsException leaving(Operations ops, JsFunction function, Throwable failure) {
    ops.budget()
        .chargeLater(failure instanceof EsopsException ? WORK_OF_UNWINDING : WORK_OF_OVERFLOW, 0);
    EsopsException thrown = failure instanceof EsopsException known ? known : tooDeep(ops);
    if (function instanceof Framed framed) {
      framed.endFrame(Trail.of(thrown));
    }
    return thrown;
  }

  public static JsException tooDeep(Operations ops) {
    return ops.error(
        ErrorType.RANGE,
        "Too much recursion: the limit on "
            + Limit.CALL_DEPTH
            + " is "
            + ops.settings().maximum(Limit.CALL_DEPTH)
            + ", or less if the stack is small");
  }
}
