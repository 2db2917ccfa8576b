package dev.esops.script;

import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.trace.Call;
import dev.esops.trace.Snapshot;
import dev.esops.trace.Span;
import dev.esops.trace.Step;
import dev.esops.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An expression in a trace, with the sub-expressions that it evaluated and the value that it had.
 */
final class SummaryTerm {
  final Call call;
  final Span span;
  final List<SummaryTerm> operands = new ArrayList<>();

  /** The value; for a name or a property, the one that was then read. Null if there was none. */
  @Nullable Snapshot value;

  private boolean failed;

  SummaryTerm(Call call, Span span) {
    this.call = call;
    this.span = span;
    this.value = call.result().filter(result -> result.value().isPresent()).orElse(null);
    this.failed = call.failure().isPresent();
    collect(inner(call), span, operands);
  }

  static List<SummaryTerm> outermost(Trace trace) {
    List<SummaryTerm> terms = new ArrayList<>();
    collect(trace.calls(), null, terms);
    return terms;
  }

  /** The calls that the steps of {@code call} made, in order. */
  static List<Call> inner(Call call) {
    List<Call> inner = new ArrayList<>();
    for (Step step : call.steps()) {
      inner.addAll(step.calls());
    }
    return inner;
  }

  /** Whether this gave the outcome. An earlier expression's exception was caught, so it did not. */
  boolean endsAs(Outcome<JsValue> outcome, boolean last) {
    if (outcome.failure().isPresent()) {
      return failed && last;
    }
    return value != null && value.value().equals(Optional.of(outcome.get()));
  }

  boolean isWholeSource() {
    return span.source().substring(0, span.start()).isBlank()
        && span.source().substring(span.end()).replace(';', ' ').isBlank();
  }

  private static void collect(List<Call> calls, @Nullable Span parent, List<SummaryTerm> terms) {
    for (Call call : calls) {
      Span span = call.span().orElse(null);
      if (span != null) {
        if (parent == null || isNextOperand(span, parent, terms)) {
          terms.add(new SummaryTerm(call, span));
        }
      } else if (call.clause().operation().equals("GetValue")) {
        read(call, terms);
      } else if (parent != null) {
        // An operator may leave its operands to an operation that it shares with others.
        collect(inner(call), parent, terms);
      }
    }
  }

  /** Operands run left to right. What starts earlier is the body of a function written in one. */
  private static boolean isNextOperand(Span span, Span parent, List<SummaryTerm> earlier) {
    int from = earlier.isEmpty() ? parent.start() : earlier.get(earlier.size() - 1).span.end();
    return span.start() >= from
        && span.end() <= parent.end()
        && span.source().equals(parent.source());
  }

  /** Gives the value to the term just before, if that is the reference which was read. */
  private static void read(Call getValue, List<SummaryTerm> terms) {
    if (terms.isEmpty() || getValue.arguments().isEmpty()) {
      return;
    }
    SummaryTerm term = terms.get(terms.size() - 1);
    if (term.value == null && term.call.outcomeText().equals(getValue.arguments().get(0).text())) {
      term.value = getValue.result().orElse(null);
      term.failed = getValue.failure().isPresent();
    }
  }
}
