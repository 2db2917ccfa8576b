package dev.esops.trace;

import dev.esops.internal.jobs.Jobs;
import dev.esops.spi.Form;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Why code ran when it did: microtasks, {@code await} and timers. */
final class OrderReasons {
  /** Each is looked for in all the later steps. */
  private static final int MOST_EMPTY_READS = 20;

  private OrderReasons() {}

  /** {@code definitions} gave the variables that the call reads their values. */
  static void ofCall(Choice choice, Flow flow, Term call, List<Term> definitions) {
    Task task = call.call.task;
    if (task != null && !ofMissingReturn(choice, flow, call, task)) {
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
    Stream.concat(Stream.of(call), definitions.stream())
        .flatMap(Term::allParts)
        .filter(OrderReasons::isEmptyVariable)
        .limit(MOST_EMPTY_READS)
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

  /** For an array that holds promises where their values were meant. */
  static void ofPromises(Choice choice, Term user, Term operand) {
    if (operand.value != null && operand.value.text().startsWith("[Promise {")) {
      choice.rule(
          user,
          user.call,
          "{} holds promises, not the values that they settle to: await Promise.all gives those.",
          operand.written());
    }
  }

  /** For a callback in a chain that got undefined from the one before it. */
  private static boolean ofMissingReturn(Choice choice, Flow flow, Term call, Task task) {
    Term last = task.kind() == Jobs.Kind.CALLBACK ? lastOfCallbackBefore(flow, call) : null;
    if (last == null || last.failed || last.isReturned()) {
      return false;
    }
    String fed = parameterFed(last, call);
    if (call.parts().noneMatch(part -> isUndefined(part, fed))) {
      return false;
    }
    choice.add(
        call,
        task,
        "A callback of then gets what the one before it returned. That one has no return after {}, so {} is undefined.",
        last.written(),
        new Phrase(fed));
    return true;
  }

  private static @Nullable Term lastOfCallbackBefore(Flow flow, Term call) {
    Term last = null;
    for (Term statement : flow.outermost) {
      last = statement.span != null && !parameterFed(statement, call).isEmpty() ? statement : last;
    }
    return last;
  }

  /** The parameter, around the call, that gets what the statement's callback returns; or empty. */
  private static String parameterFed(Term statement, Term call) {
    Span chain = statement.call.task == null ? null : statement.call.task.origin();
    return chain == null || call.span == null ? "" : Spans.parameterOfThen(chain, call.span);
  }

  private static boolean isUndefined(Term read, String name) {
    return read.is(Form.IDENTIFIER)
        && read.written().text().equals(name)
        && read.value != null
        && read.value.get().isUndefined();
  }

  private static boolean isEmptyVariable(Term read) {
    return read.is(Form.IDENTIFIER)
        && read.value != null
        && read.value.text().matches("undefined|null|0|\"\"|\\[]|\\{}");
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
            Objects.requireNonNull(read.value));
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
    // A call whose arguments paused has lost its operands.
    if (part.is(ExpressionKind.CALL) && part.operands.isEmpty()) {
      return part.written().text().startsWith(read.written() + ".push(");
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
