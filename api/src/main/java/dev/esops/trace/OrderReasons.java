package dev.esops.trace;

import dev.esops.spi.Form;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Why code ran when it did: microtasks, {@code await} and timers. */
final class OrderReasons {
  private OrderReasons() {}

  static void ofCall(Choice choice, Flow flow, Term call) {
    Task task = call.call.task;
    if (task != null) {
      choice.add(call, task, sentence(task, !call.call.queues.timers().isEmpty()), subjectOf(task));
    }
    for (Term outer : flow.around(call)) {
      if (outer.is(ExpressionKind.NEW) && outer.isPromise() && !outer.body.isEmpty()) {
        choice.rule(
            call,
            outer.call,
            "The function given to new Promise runs at once; only the callbacks of then wait.");
      }
    }
    call.parts()
        .filter(part -> part.is(Form.IDENTIFIER))
        .forEach(read -> ofLaterWrite(choice, flow, call, read));
  }

  /** For a promise that was used where its value was meant. */
  static void ofMissingAwait(Choice choice, Term user, Term operand) {
    if (operand.isPromise()) {
      choice.add(
          user,
          user.call,
          Reason.Weight.CAUSE,
          "{} is a promise, not the value that it settles to: put await before it, or use then.",
          operand.written());
    }
  }

  private static String sentence(Task task, boolean timersWait) {
    String beforeTimers = timersWait ? " Microtasks go before any timer, even one of 0 ms." : "";
    return switch (task.kind()) {
      case CALLBACK ->
          "This is in a {}'s callback, a microtask, which cannot start until the code that is running has finished."
              + beforeTimers;
      case AWAIT ->
          "{} paused this function and let its caller go on. The rest ran as a microtask, once the value was ready and the running code had finished."
              + beforeTimers;
      case TIMER ->
          "This is in a timer's callback. {} until the script and all promise callbacks have finished.";
    };
  }

  private static Object subjectOf(Task task) {
    Span origin = task.origin();
    return switch (task.kind()) {
      case CALLBACK ->
          new Phrase(
              origin != null && origin.text().startsWith("queueMicrotask")
                  ? "queueMicrotask call"
                  : "promise");
      case AWAIT -> new Phrase(origin == null ? "await" : "await " + Phrase.of(origin));
      case TIMER ->
          new Phrase(
              task.delay() == 0
                  ? "Even with no delay, it waits"
                  : "It waits at least " + task.delay() + " ms, and");
    };
  }

  /** A variable that was read too early, as what fills it had not yet had its turn. */
  private static void ofLaterWrite(Choice choice, Flow flow, Term call, Term read) {
    if (read.value == null || !read.value.text().matches("undefined|null|0|\"\"|\\[]|\\{}")) {
      return;
    }
    for (Term step : flow.steps.subList(flow.startOf(call), flow.steps.size())) {
      Task task = step.call.task;
      if (task != null
          && step.call.turn > call.call.turn
          && !isSameCode(task, call.call.task)
          && step.parts().anyMatch(part -> fills(part, read))) {
        choice.add(
            call,
            task,
            "{} is still {} here. It is filled only later, "
                + whenOf(task)
                + ", which cannot run until this code has finished.",
            read.written(),
            read.value);
        return;
      }
    }
  }

  private static boolean isSameCode(Task later, @Nullable Task now) {
    return now != null && Objects.equals(later.origin(), now.origin());
  }

  private static boolean fills(Term part, Term read) {
    Term target = part.target();
    if (target != null && target.is(Form.IDENTIFIER)) {
      return target.written().equals(read.written());
    }
    Term owner =
        target != null ? target.owner() : StatementReasons.addsToArray(part) ? part.owner() : null;
    return owner != null && owner.object() != null && Objects.equals(owner.object(), read.object());
  }

  private static String whenOf(Task task) {
    return switch (task.kind()) {
      case CALLBACK -> "in a promise's callback";
      case AWAIT -> "by the code after an await";
      case TIMER -> "in a timer's callback";
    };
  }
}
