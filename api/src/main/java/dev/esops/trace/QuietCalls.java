package dev.esops.trace;

import dev.esops.Operation;
import java.util.function.Consumer;

/** Decides what a trace keeps of a finished run of a {@linkplain Clause#quiet quiet} clause. */
final class QuietCalls {
  private QuietCalls() {}

  /** Works out, from the calls inside it, whether a finished call is eventful and matters. */
  static void judge(Call call) {
    boolean quiet = call.clause().isQuiet();
    // What happens inside a function is no reason to show that it was called.
    boolean inherits =
        quiet
            && !call.clause().defines(Operation.CALL)
            && !call.clause().defines(Operation.CONSTRUCT);
    boolean threwItself = call.failure != null;
    call.eventful = threwItself || call.matters || call.span().isPresent();
    for (Step step : call.steps) {
      threwItself = call.failure != null;
      call.eventful |= !step.given.isEmpty();
      for (Call inner : step.calls) {
        call.eventful |= inner.eventful;
        call.matters |= inherits && inner.matters;
        threwItself &= inner.failure == null;
      }
    }
    call.matters |= quiet && threwItself;
  }

  /**
   * Hands on, in order, what is worth keeping from inside a call that is left out.
   *
   * @return how many steps are gone
   */
  static int dissolve(Call call, Consumer<Call> calls, Consumer<Reason> reasons) {
    int gone = call.steps.size();
    for (Step step : call.steps) {
      boolean bookkeeping =
          (step.declared().isRoutine() || step.declared().isTest())
              && step.calls.stream().noneMatch(inner -> inner.eventful);
      for (int i = 0; i < step.calls.size(); i++) {
        step.reasonsAfter(i).forEach(reasons);
        if (bookkeeping) {
          gone += countSteps(step.calls.get(i));
        } else {
          calls.accept(step.calls.get(i));
        }
      }
      step.reasonsAfter(step.calls.size()).forEach(reasons);
    }
    return gone;
  }

  private static int countSteps(Call call) {
    int count = call.steps.size();
    for (Step step : call.steps) {
      for (Call inner : step.calls) {
        count += countSteps(inner);
      }
    }
    return count;
  }
}
