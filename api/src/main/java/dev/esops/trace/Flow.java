package dev.esops.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A trace's terms in the order in which they ended, with the term that each is a part of. */
final class Flow {
  /** The terms of the outermost calls. */
  final List<Term> outermost;

  /** Every statement's expression, at any depth, and every argument of a function that then ran. */
  final List<Term> steps = new ArrayList<>();

  private final Map<Call, Term> terms = new HashMap<>();
  private final Map<Term, Term> parents = new HashMap<>();
  private final Map<Term, Integer> starts = new HashMap<>();
  private final Map<Span, Integer> runs = new HashMap<>();
  private final Set<Term> arguments = new HashSet<>();

  Flow(List<Call> calls) {
    outermost = Term.of(calls);
    outermost.forEach(this::addStatement);
  }

  @Nullable Term termOf(Call call) {
    return terms.get(call);
  }

  /** How many of the {@link #steps} had ended when the term began. */
  int startOf(Term term) {
    return starts.getOrDefault(term, 0);
  }

  /** How often the statement with this expression ran. */
  int runsOf(Span expression) {
    return runs.getOrDefault(expression, 0);
  }

  boolean isArgument(Term step) {
    return arguments.contains(step);
  }

  /** The terms that were in progress during this one, innermost first. */
  List<Term> around(Term term) {
    List<Term> around = new ArrayList<>();
    for (Term outer = parents.get(term); outer != null; outer = parents.get(outer)) {
      around.add(outer);
    }
    return around;
  }

  /** The terms whose values made the result, or the one that threw. */
  List<Term> endings() {
    int last = outermost.size() - 1;
    // What a statement tests or converts after its expression is no expression.
    while (last > 0 && outermost.get(last).span == null && !outermost.get(last).failed) {
      last--;
    }
    int ofScript = last;
    while (ofScript > 0 && outermost.get(ofScript).call.turn > 0) {
      ofScript--;
    }
    Term script = outermost.get(ofScript);
    Term end = outermost.get(last);
    if (script.failed || end.failed) {
      return List.of(thrower(script.failed ? script : end));
    }
    return script.isPromise() && ofScript < last ? List.of(script, end) : List.of(script);
  }

  /** A {@code throw} is no term, so what it threw stands for it. */
  private static Term thrower(Term failed) {
    if (!failed.body.isEmpty() && failed.given.isEmpty()) {
      Term last = failed.body.get(failed.body.size() - 1);
      return last.failed ? thrower(last) : last;
    }
    Term last = failed.operands.isEmpty() ? null : failed.operands.get(failed.operands.size() - 1);
    return last != null && last.failed && failed.given.isEmpty() ? thrower(last) : failed;
  }

  private void addStatement(Term statement) {
    if (statement.span != null) {
      statement.declared = Spans.declaredBy(statement.span);
      runs.merge(statement.span, 1, Integer::sum);
    }
    add(statement);
    steps.add(statement);
  }

  private void add(Term term) {
    terms.put(term.call, term);
    starts.put(term, steps.size());
    for (Term operand : term.operands) {
      parents.put(operand, term);
      add(operand);
      if (!term.body.isEmpty()) {
        steps.add(operand);
        arguments.add(operand);
      }
    }
    for (Term statement : term.body) {
      parents.put(statement, term);
      addStatement(statement);
    }
  }
}
