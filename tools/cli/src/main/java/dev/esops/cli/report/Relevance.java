package dev.esops.cli.report;

import dev.esops.Explanation;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.cli.format.Plain;
import dev.esops.spi.Form;
import dev.esops.trace.Call;
import dev.esops.trace.Clause;
import dev.esops.trace.Queues;
import dev.esops.trace.Snapshot;
import dev.esops.trace.Step;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides which calls and steps of a trace mattered. Failed tests, routine steps, conversions that
 * change nothing, steps that only hand the work on, and literals did not.
 */
final class Relevance {
  /** These look something up or convert it; the other forms only spell a value. */
  private static final Set<Form> ACTIVE_FORMS =
      EnumSet.of(Form.THIS, Form.IDENTIFIER, Form.TEMPLATE);

  private final Set<Clause> literals = new HashSet<>();
  private final Set<Call> calls = new HashSet<>();
  private final Set<Step> steps = new HashSet<>();
  private final Map<Call, Call> reads = new HashMap<>();

  Relevance(Explanation<?> explanation) {
    for (Form form : Form.values()) {
      Clause clause = explanation.edition().provider().clauseOf(form);
      if (clause != null && !ACTIVE_FORMS.contains(form)) {
        literals.add(clause);
      }
    }
    pairReads(explanation.trace().calls());
    for (Call call : explanation.trace().calls()) {
      judge(call, !isNamed(call, "PutValue"));
    }
  }

  boolean matters(Call call) {
    return calls.contains(call);
  }

  boolean matters(Step step) {
    return steps.contains(step);
  }

  /** The GetValue that read the reference which this expression evaluated to. */
  Optional<Call> readOf(Call expression) {
    return Optional.ofNullable(reads.get(expression));
  }

  /**
   * Marks what mattered in {@code call}, which is {@code wanted} if the step that made it mattered.
   */
  private void judge(Call call, boolean wanted) {
    pairReads(inner(call).toList());
    boolean shown = isWorthShowing(call, wanted);
    List<Step> decisive =
        shown ? call.steps().stream().filter(step -> isDecisive(call, step)).toList() : List.of();
    boolean ownSteps =
        !decisive.isEmpty() && !(decisive.size() == 1 && onlyHandsOn(call, decisive.get(0)));
    if (ownSteps) {
      steps.addAll(decisive);
    }
    Set<Step> asking = new HashSet<>(decisive);
    for (Step step : call.steps()) {
      boolean asked =
          asking.contains(step) || (shown && step.isFailedTest() && !step.declared().isRoutine());
      step.calls().forEach(inner -> judge(inner, asked));
    }
    if (ownSteps
        || (shown && call.span().isPresent() && inner(call).anyMatch(this::holdsOperation))) {
      calls.add(call);
    }
  }

  private boolean isWorthShowing(Call call, boolean wanted) {
    if (call.span().isPresent()) {
      return !isSelfEvident(call);
    }
    return (wanted && !isNamed(call, "GetValue")) ? !changesNothing(call) : isEventful(call);
  }

  private boolean holdsOperation(Call call) {
    return call.span().isEmpty() && (matters(call) || inner(call).anyMatch(this::holdsOperation));
  }

  private void pairReads(List<Call> siblings) {
    Map<String, Call> unread = new HashMap<>();
    for (Call call : siblings) {
      if (call.span().isPresent()) {
        call.result()
            .filter(result -> result.value().isEmpty())
            .ifPresent(reference -> unread.put(reference.text(), call));
      } else if (isNamed(call, "GetValue") && !call.arguments().isEmpty()) {
        Call expression = unread.remove(call.arguments().get(0).text());
        if (expression != null) {
          reads.put(withoutParentheses(expression), call);
        }
      }
    }
  }

  private static Call withoutParentheses(Call expression) {
    return inner(expression)
        .filter(
            inner ->
                inner.span().isPresent() && inner.outcomeText().equals(expression.outcomeText()))
        .findFirst()
        .map(Relevance::withoutParentheses)
        .orElse(expression);
  }

  /** A literal, what reads as its own value, or a name that is only assigned to or called. */
  private boolean isSelfEvident(Call expression) {
    Call ending = readOf(expression).orElse(expression);
    if (literals.contains(expression.clause())
        || (ending.failure().isEmpty()
            && Transcript.isWrapping(expression)
            && !showsOrder(expression))) {
      return true;
    }
    boolean reference = expression.result().filter(result -> result.value().isEmpty()).isPresent();
    if (reference
        && ending.failure().isEmpty()
        && !isEventful(ending)
        && inner(expression).noneMatch(Relevance::isEventful)
        && ending
            .result()
            .flatMap(Snapshot::value)
            .filter(value -> !(value instanceof JsFunction))
            .isEmpty()) {
      return true;
    }
    return Plain.excerpt(expression.span().orElseThrow())
        .replace(" ", "")
        .equals(ending.outcomeText());
  }

  /** Once a script has put work off, when it logs is as much the question as what. */
  private static boolean showsOrder(Call expression) {
    return isNamed(expression, "call") && !expression.queues().equals(Queues.EMPTY);
  }

  private static boolean isDecisive(Call call, Step step) {
    boolean last = step.equals(call.steps().get(call.steps().size() - 1));
    if (last
        && call.failure().isPresent()
        && step.calls().stream().allMatch(inner -> inner.failure().isEmpty())) {
      return true;
    }
    return (!step.isFailedTest() || step.declared().explainsFailure())
        && !step.declared().isRoutine()
        && (last || !convertsToItself(step));
  }

  private static boolean convertsToItself(Step step) {
    String value = step.value().map(Snapshot::text).orElse(null);
    return step.calls().stream()
            .anyMatch(inner -> changesNothing(inner) && inner.outcomeText().equals(value))
        && step.calls().stream().noneMatch(Relevance::isEventful);
  }

  /**
   * Whether the call decided nothing, but gave its operands as they were to another for its answer.
   */
  private static boolean onlyHandsOn(Call call, Step step) {
    if (step.calls().isEmpty()
        || isConversion(call)
        || call.steps().stream().anyMatch(each -> each.declared().isTest())) {
      return false;
    }
    Call next = step.calls().get(step.calls().size() - 1);
    return next.span().isEmpty()
        && next.outcomeText().equals(call.outcomeText())
        && !operands(call).isEmpty()
        && Collections.indexOfSubList(operands(next), operands(call)) == 0;
  }

  /** Whether a call that a routine step made is worth seeing all the same. */
  private static boolean isEventful(Call call) {
    return call.span().isEmpty()
        && (call.failure().isPresent()
            || call.matters()
            || (isConversion(call) && !changesNothing(call))
            || inner(call).anyMatch(Relevance::isEventful));
  }

  private static boolean changesNothing(Call call) {
    return isConversion(call)
        && call.result().isPresent()
        && call.result().get().value().equals(call.arguments().get(0).value());
  }

  private static boolean isConversion(Call call) {
    return call.clause().operation().startsWith("To") && !call.arguments().isEmpty();
  }

  private static boolean isNamed(Call call, String operation) {
    return call.clause().operation().equals(operation);
  }

  private static List<JsValue> operands(Call call) {
    return call.arguments().stream().flatMap(argument -> argument.value().stream()).toList();
  }

  private static Stream<Call> inner(Call call) {
    return call.steps().stream().flatMap(step -> step.calls().stream());
  }
}
