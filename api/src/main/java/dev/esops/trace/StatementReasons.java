package dev.esops.trace;

import dev.esops.JsValue;
import java.util.Objects;

/**
 * The reasons that concern a whole statement: what its call gave, or how it reached a later one.
 */
final class StatementReasons {
  private StatementReasons() {}

  /** For the statement that gave the result, if nothing else explains it. */
  static void ofResult(Choice choice, Term term) {
    if (!ofCallsValue(choice, term)
        && term.value != null
        && !term.operands.isEmpty()
        && term.value.get().equals(JsValue.FALSE)
        && term.name() != null
        && (!term.is(ExpressionKind.CALL) || !LogicReasons.dataOf(term).isEmpty())) {
      LogicReasons.state(choice, term);
    }
  }

  /** For a call that gave something else than a beginner would expect. False if it is none. */
  static boolean ofCallsValue(Choice choice, Term term) {
    if (term.value == null || term.operands.isEmpty() || !term.is(ExpressionKind.CALL)) {
      return false;
    }
    if (!term.body.isEmpty()
        && term.value.get().isUndefined()
        && (isForEach(term) || !passesOnUndefined(term))) {
      choice.rule(
          term,
          term.call,
          isForEach(term)
              ? "{} gives undefined: forEach only calls its function, where map would collect the results."
              : "{} gives undefined, as any function does that returns no value.",
          term.written());
    } else if (addsToArray(term)) {
      choice.rule(
          term,
          term.call,
          "Adding to an array changes it in place, and gives its new length, {}, not the array.",
          term.value);
    } else {
      return false;
    }
    return true;
  }

  /**
   * What only the way from one statement to the next shows. {@code alone}: nothing else was found.
   */
  static void ofSlice(Choice choice, Slice slice, boolean alone) {
    if (alone) {
      slice.definitions.forEach(definition -> ofCallsValue(choice, definition));
    }
    if (!slice.aliases.isEmpty()) {
      Slice.Alias alias = slice.aliases.get(0);
      choice.rule(
          alias.change(),
          alias.change().call,
          "{} and {} are two names for one "
              + (ValueReasons.isArray(Objects.requireNonNull(alias.readAs().value))
                  ? "array"
                  : "object")
              + ", which was shared and never copied, so {} changed both.",
          alias.readAs().written(),
          alias.changedAs().written(),
          alias.change().written());
    }
    for (Term call : slice.discarded) {
      choice.rule(
          call,
          call.call,
          "A string never changes: {} gave a new one, {}, which was not kept.",
          call.written(),
          Objects.requireNonNull(call.value));
    }
  }

  /** Whether it is a call whose value owes nothing to what it did. */
  static boolean isForEach(Term call) {
    return call.value != null
        && call.value.get().isUndefined()
        && call.is(ExpressionKind.CALL)
        && call.owner() != null
        && call.operands.get(0).key().equals("forEach");
  }

  private static boolean passesOnUndefined(Term call) {
    Term last = call.body.get(call.body.size() - 1);
    return last.isReturned() && last.value != null && last.value.get().isUndefined();
  }

  static boolean addsToArray(Term call) {
    Term owner = call.is(ExpressionKind.CALL) && call.body.isEmpty() ? call.owner() : null;
    return owner != null
        && owner.value != null
        && ValueReasons.isArray(owner.value)
        && call.operands.get(0).key().matches("push|unshift");
  }
}
