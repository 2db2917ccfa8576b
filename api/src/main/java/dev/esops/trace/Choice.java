package dev.esops.trace;

import dev.esops.BinaryOp;
import dev.esops.Operation;
import dev.esops.UnaryOp;
import dev.esops.spi.UpdateOp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the reasons for a result. Built-ins and statements gave theirs as they ran. Those of
 * operators are read from the steps, so that every edition and dialect has them, and none claims
 * what its steps did not do.
 */
final class Choice {
  private static final int MOST = 3;

  /** In order of evaluation. A place in the source gives a reason of one kind only once. */
  private final Map<List<Object>, Reason> found = new LinkedHashMap<>();

  private final Set<String> texts = new HashSet<>();

  /** How often each place was evaluated. */
  private final Map<Object, Integer> runs = new HashMap<>();

  private Choice() {}

  /** {@code whole} says that the trace was not cut, so that its last call gave the result. */
  static List<Reason> ofResult(Flow flow, List<Reason> outside, boolean whole) {
    Choice choice = new Choice();
    outside.forEach(reason -> choice.keep(reason, ""));
    if (!whole) {
      choice.explainAll(flow.outermost, false);
    } else if (!flow.outermost.isEmpty()) {
      for (Term ending : flow.endings()) {
        if (!StatementReasons.isForEach(ending)) {
          choice.explainWithCauses(flow, ending);
        }
        if (choice.found.isEmpty()) {
          StatementReasons.ofResult(choice, ending);
        }
      }
    }
    return choice.best();
  }

  static List<Reason> ofCall(Flow flow, Call call) {
    Choice choice = new Choice();
    Term term = flow.termOf(call);
    if (term != null) {
      List<Term> arguments = term.operands.stream().skip(1).toList();
      Slice slice = choice.explainWithCauses(flow, term);
      for (Term argument : arguments) {
        OrderReasons.ofMissingAwait(choice, term, argument);
        OrderReasons.ofPromises(choice, term, argument);
        if (choice.found.isEmpty()) {
          StatementReasons.ofCallsValue(choice, argument);
        }
      }
      OrderReasons.ofCall(choice, flow, term, slice.definitions);
    }
    return choice.best();
  }

  private Slice explainWithCauses(Flow flow, Term target) {
    Slice slice = new Slice(flow, target);
    List<Term> terms = new ArrayList<>(slice.causes);
    terms.add(target);
    explainAll(terms, true);
    StatementReasons.ofSlice(this, slice, found.isEmpty());
    return slice;
  }

  private void explainAll(List<Term> statements, boolean decides) {
    statements.forEach(this::count);
    visitAll(statements, decides, false);
  }

  private List<Reason> best() {
    List<Reason> all = new ArrayList<>(found.values());
    List<Reason> best = new ArrayList<>(all);
    // Among equals, the later is nearer to the result.
    Collections.reverse(best);
    best.sort(Comparator.comparing((Reason reason) -> reason.weight).reversed());
    all.retainAll(best.subList(0, Math.min(MOST, best.size())));
    return List.copyOf(all);
  }

  /** Adds a reason for {@code term} that comes from the order of tasks. */
  void add(Term term, Task task, String sentence, Object... values) {
    keep(
        new Reason(Reason.Weight.CAUSE, task.kind().subject, task.clause(), sentence, values),
        placeOf(term));
  }

  /** Adds a reason for {@code term}, which cites the clause of {@code decider}. */
  void add(Term term, Call decider, Reason.Weight weight, String sentence, Object... values) {
    Clause clause = decider.clause();
    keep(new Reason(weight, clause.operation(), clause.number(), sentence, values), placeOf(term));
  }

  /** Adds a rule of the language that {@code term} followed. */
  void rule(Term term, Call decider, String sentence, Object... values) {
    add(term, decider, Reason.Weight.RULE, sentence, values);
  }

  private void count(Term term) {
    runs.merge(placeOf(term), 1, Integer::sum);
    term.operands.forEach(this::count);
    term.body.forEach(this::count);
  }

  /**
   * What a loop or a callback tests again and again is not what decided the answer. A function that
   * answers true or false has its say each time that it is called.
   */
  private void visitAll(List<Term> terms, boolean decides, boolean inPredicate) {
    Map<Object, Integer> here = new HashMap<>();
    terms.forEach(term -> here.merge(placeOf(term), 1, Integer::sum));
    for (Term term : terms) {
      boolean once = (inPredicate ? here : runs).getOrDefault(placeOf(term), 0) == 1;
      visit(term, decides && once);
      if (term.test != null && once) {
        OrderReasons.ofMissingAwait(this, term, term);
        LogicReasons.ofCondition(this, term, term.test, decides);
      }
    }
  }

  private void visit(Term term, boolean decides) {
    for (Term operand : LogicReasons.decidingOperands(term)) {
      visit(operand, decides);
      if (decides && LogicReasons.testsPlainly(term, operand)) {
        LogicReasons.state(this, operand);
      }
    }
    term.given.forEach(reason -> keep(reason, placeOf(term)));
    visitAll(term.body, decides, term.isBoolean());
    if (term.value != null) {
      explain(term, decides);
    }
  }

  private void explain(Term term, boolean decides) {
    ClauseKind kind = operatorOf(term);
    if (kind instanceof BinaryOp
        && !term.is(BinaryOp.COMMA, BinaryOp.INSTANCEOF)
        && !term.operands.stream().allMatch(Term::isPromise)) {
      term.operands.forEach(operand -> OrderReasons.ofMissingAwait(this, term, operand));
    }
    if (kind instanceof BinaryOp op) {
      explain(term, op, decides);
    } else if (kind == ExpressionKind.CONDITIONAL) {
      LogicReasons.ofOperator(this, term, "?:", decides);
    } else if (kind == UnaryOp.NOT) {
      LogicReasons.ofOperator(this, term, "!", decides);
    } else if (term.is(UnaryOp.PLUS, UnaryOp.MINUS, UnaryOp.BITWISE_NOT)
        && kind instanceof UnaryOp op) {
      explainArithmetic(term, op.symbol());
    } else if (kind instanceof UpdateOp update) {
      explainArithmetic(term, update.isIncrement() ? "++" : "--");
    } else {
      ValueReasons.add(this, term);
    }
  }

  private void explain(Term term, BinaryOp op, boolean decides) {
    switch (op) {
      case EQUAL,
          NOT_EQUAL,
          STRICT_EQUAL,
          STRICT_NOT_EQUAL,
          LESS,
          GREATER,
          LESS_OR_EQUAL,
          GREATER_OR_EQUAL,
          IN,
          INSTANCEOF -> {
        if (term.inputs().size() == 2) {
          new ComparisonReasons(this, term, op.symbol()).add(decides);
        }
      }
      case AND, OR, COALESCE, COMMA -> LogicReasons.ofOperator(this, term, op.symbol(), decides);
      default -> explainArithmetic(term, op.symbol());
    }
  }

  private void explainArithmetic(Term term, String symbol) {
    int inputs = term.inputs().size();
    if (inputs == 1 || inputs == 2) {
      new ArithmeticReasons(this, term, symbol).add();
    }
  }

  /** The operator that the term stands for; otherwise its own kind. */
  private static @Nullable ClauseKind operatorOf(Term term) {
    if (term.is(Operation.LOOSELY_EQUAL)) {
      return BinaryOp.EQUAL;
    }
    if (term.is(Operation.STRICTLY_EQUAL)) {
      return BinaryOp.STRICT_EQUAL;
    }
    if (term.is(Operation.LESS_THAN)) {
      return BinaryOp.LESS;
    }
    return term.is(ExpressionKind.COMPOUND_ASSIGNMENT) ? compoundOperator(term) : term.kind();
  }

  /** One clause serves them all, so the operator is read from the source. */
  private static @Nullable BinaryOp compoundOperator(Term term) {
    Span left = term.operands.size() == 2 ? term.operands.get(0).span : null;
    Span right = left != null ? term.operands.get(1).span : null;
    if (left == null || right == null) {
      return null;
    }
    String between =
        Phrase.of(new Span(left.source(), /* start= */ left.end(), /* end= */ right.start()))
            .text();
    return BinaryOp.ofSymbol(between.replace("=", "").strip()).orElse(null);
  }

  private void keep(Reason reason, Object place) {
    List<Object> kind = List.of(reason.template, place);
    if (reason.weight != Reason.Weight.DETAIL
        && !found.containsKey(kind)
        && texts.add(reason.text())) {
      found.put(kind, reason);
    }
  }

  private static Object placeOf(Term term) {
    return term.span == null ? term.call.clause() : List.of(term.span.start(), term.span.end());
  }
}
