package dev.esops.trace;

import dev.esops.BinaryOp;
import dev.esops.JsObject;
import dev.esops.Operation;
import dev.esops.UnaryOp;
import dev.esops.spi.Form;
import dev.esops.spi.UpdateOp;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An expression in a trace, or an operation that Java or a statement asked for directly. */
final class Term {
  private static final Set<String> CONSTANTS = Set.of("undefined", "NaN", "Infinity");

  final Call call;
  final @Nullable Span span;

  /** The sub-expressions that it evaluated. */
  final List<Term> operands = new ArrayList<>();

  /** The expressions of the functions that it ran. */
  final List<Term> body = new ArrayList<>();

  /** The operations that it ran for itself, each after those inside it. */
  final List<Call> operations = new ArrayList<>();

  final List<Reason> given = new ArrayList<>();

  /** The value; for a name or a property, the one that was then read. Null if there was none. */
  @Nullable Snapshot value;

  /** The ToBoolean by which a statement or a built-in tested the value. */
  @Nullable Call test;

  /** Whether it threw, or reading it did. */
  boolean failed;

  /** For a statement's expression, the name or pattern that it initializes; else empty. */
  String declared = "";

  private Term(Call call) {
    this.failed = call.failure != null;
    this.call = call;
    this.span = call.span().orElse(null);
    this.value = call.result().filter(result -> result.value().isPresent()).orElse(null);
    gather(call, span != null, !isToPrimitive(call));
    if (span == null) {
      operations.add(call);
    }
  }

  /** The terms of the outermost calls. */
  static List<Term> of(List<Call> calls) {
    List<Term> terms = new ArrayList<>();
    for (Call call : calls) {
      if (terms.isEmpty() || !terms.get(terms.size() - 1).takes(call, true)) {
        terms.add(new Term(call));
      }
    }
    return terms;
  }

  @Nullable ClauseKind kind() {
    return call.clause().kind();
  }

  boolean is(ClauseKind... kinds) {
    return call.clause().defines(kinds);
  }

  /** What is inside any parentheses. */
  Term unwrapped() {
    return is(Form.GROUP) && operands.size() == 1 ? operands.get(0).unwrapped() : this;
  }

  /** The values that an operator worked on; some editions leave them to a shared operation. */
  List<Snapshot> inputs() {
    Call holder = call;
    if (holder.arguments.isEmpty() && !operations.isEmpty()) {
      holder = operations.get(operations.size() - 1);
    }
    return holder.arguments.stream().filter(argument -> argument.value().isPresent()).toList();
  }

  /** The expression as it was written, or else the operation with its arguments. */
  Phrase written() {
    return span != null ? Phrase.of(span) : new Phrase(call.toString());
  }

  /** The operand that gave the input at {@code index}, if the trace has them all. */
  @Nullable Term operand(int index) {
    return index < operands.size() && operands.size() == inputs().size()
        ? operands.get(index)
        : null;
  }

  /** Whether the text alone does not show the value, as it has a variable in it. */
  boolean readsData() {
    if (is(Form.IDENTIFIER, Form.THIS)) {
      return !CONSTANTS.contains(written().text());
    }
    return !is(ExpressionKind.NEW) && operands.stream().anyMatch(Term::readsData);
  }

  /** The text, if it tells a reader where a value came from, and no reason of its own does. */
  @Nullable Phrase name() {
    boolean isTest = isBoolean() && unwrapped().isOperator();
    return readsData() && !isTest && value != null && !written().text().equals(value.text())
        ? written()
        : null;
  }

  private boolean isOperator() {
    return kind() instanceof BinaryOp
        || kind() instanceof UnaryOp
        || is(ExpressionKind.CONDITIONAL, ExpressionKind.LOGICAL_ASSIGNMENT);
  }

  boolean isPromise() {
    JsObject object = object();
    return object != null && object.className().equals("Promise");
  }

  @Nullable JsObject object() {
    return value != null && value.get() instanceof JsObject object ? object : null;
  }

  /** This and its operands at any depth, without the functions that they ran. */
  Stream<Term> parts() {
    return Stream.concat(Stream.of(this), operands.stream().flatMap(Term::parts));
  }

  /** As {@link #parts}, with the expressions of the functions that they ran. */
  Stream<Term> allParts() {
    return Stream.concat(
        Stream.of(this), Stream.concat(operands.stream(), body.stream()).flatMap(Term::allParts));
  }

  boolean isReturned() {
    return span != null && Spans.isReturned(span);
  }

  /** What it assigns to, changes by {@code ++} or deletes; else null. */
  @Nullable Term target() {
    boolean writes =
        kind() instanceof UpdateOp
            || is(
                ExpressionKind.ASSIGNMENT,
                ExpressionKind.COMPOUND_ASSIGNMENT,
                ExpressionKind.LOGICAL_ASSIGNMENT,
                UnaryOp.DELETE);
    return writes && !operands.isEmpty() ? operands.get(0).unwrapped() : null;
  }

  /** For {@code a.b}, or a call of it, {@code a}; else null. */
  @Nullable Term owner() {
    if (operands.isEmpty()) {
      return null;
    }
    Term first = operands.get(0).unwrapped();
    if (is(ExpressionKind.CALL)) {
      return first.is(ExpressionKind.PROPERTY_ACCESS) ? first.owner() : null;
    }
    return is(ExpressionKind.PROPERTY_ACCESS, ExpressionKind.OPTIONAL_CHAIN) ? first : null;
  }

  /** The name of the property that it accesses. */
  String key() {
    Snapshot computed = operands.size() == 2 ? operands.get(1).value : null;
    String text = written().text();
    return computed != null
        ? computed.text().replace("\"", "")
        : text.substring(text.lastIndexOf('.') + 1);
  }

  boolean isBoolean() {
    return value != null && value.get().isBoolean();
  }

  /** The last operation of this kind that it ran, or else its own call. */
  Call ran(ClauseKind kind) {
    Call last = call;
    for (Call operation : operations) {
      last = operation.clause().defines(kind) ? operation : last;
    }
    return last;
  }

  /** What an object's own methods convert is no business of the term, so not {@code own}. */
  private void gather(Call from, boolean mayBeOperand, boolean own) {
    Term latest = null;
    for (Step step : from.steps) {
      step.given.forEach(each -> given.add(each.reason()));
      for (Call inner : step.calls) {
        if (inner.span().isPresent()) {
          latest = new Term(inner);
          (mayBeOperand && isNextOperand(inner.span().get()) ? operands : body).add(latest);
        } else if (latest == null || !latest.takes(inner, !body.isEmpty())) {
          gather(inner, mayBeOperand && !Conversion.isOne(inner), own && !isToPrimitive(inner));
          if (own) {
            operations.add(inner);
          }
        }
      }
    }
  }

  private static boolean isToPrimitive(Call call) {
    return call.clause().defines(Operation.TO_PRIMITIVE);
  }

  /** Operands run left to right. What starts earlier is the body of a function written in one. */
  private boolean isNextOperand(Span next) {
    Span whole = Objects.requireNonNull(span);
    Span last = operands.isEmpty() ? null : operands.get(operands.size() - 1).span;
    return body.isEmpty()
        && next.start() >= (last == null ? whole.start() : last.end())
        && next.end() <= whole.end()
        && next.source().equals(whole.source());
  }

  /** Takes the call that follows as its own, if that reads this reference or tests this value. */
  private boolean takes(Call next, boolean standsAlone) {
    if (span == null || next.arguments.isEmpty()) {
      return false;
    }
    String argument = next.arguments.get(0).text();
    if (next.clause().defines(ExpressionKind.GET_VALUE)
        && value == null
        && argument.equals(call.outcomeText())) {
      for (Term term = this; ; term = term.operands.get(0)) {
        term.failed = next.failure != null;
        term.value = next.result().filter(result -> result.value().isPresent()).orElse(null);
        if (term.equals(unwrapped())) {
          term.gather(next, false, true);
          return true;
        }
      }
    }
    if (standsAlone
        && next.clause().defines(Operation.TO_BOOLEAN)
        && test == null
        && value != null
        && argument.equals(value.text())) {
      test = next;
      return true;
    }
    return false;
  }
}
