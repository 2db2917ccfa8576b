package dev.esops.script;

import dev.esops.EsopsException;
import dev.esops.Explanation;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.Printing;
import dev.esops.trace.Call;
import java.util.ArrayList;
import java.util.List;

/**
 * An evaluation in one line: the expression, rewritten stage by stage until only its result is
 * left. It answers "why was this rule false?" more briefly than the trace it is read from.
 * Immutable.
 *
 * <pre>{@code
 * Summary.of(Script.compile(edition, "[] == ![]").explain(Map.of())).toString();
 * // [] == ![]  →  [] == false  →  [] == 0  →  "" == 0  →  0 == 0  →  true
 * }</pre>
 *
 * <p>A stage replaces a sub-expression by its value, or an operand by what its operator converted
 * it to. Of several statements, the summary follows the one that gave the result or threw.
 */
public final class Summary {
  private static final int FIRST_STAGES = 8;
  private static final int LAST_STAGES = 7;

  private final List<String> stages;

  private Summary(List<String> stages) {
    this.stages = List.copyOf(stages);
  }

  /** The summary of what {@link Script#explain} gave. It runs no script's code. */
  public static Summary of(Explanation<JsValue> explanation) {
    Outcome<JsValue> outcome = explanation.outcome();
    List<String> stages = new ArrayList<>();
    List<SummaryTerm> statements = SummaryTerm.outermost(explanation.trace());
    // A trace that was cut may have lost the statement that gave the result.
    boolean known =
        !explanation.trace().isCut()
            || (statements.size() == 1 && statements.get(0).isWholeSource());
    for (int i = statements.size() - 1; known && i >= 0 && stages.isEmpty(); i--) {
      if (statements.get(i).endsAs(outcome, i == statements.size() - 1)) {
        stages.addAll(SummaryStages.of(statements.get(i)));
      }
    }
    return endingIn(
        stages,
        outcome.failure().map(Summary::ending).orElseGet(() -> Printing.brief(outcome.get())));
  }

  /**
   * The summary of one expression in a trace, such as a condition or a call inside a function.
   *
   * @throws IllegalArgumentException if the call has no {@link Call#span}, and so is an operation
   */
  public static Summary of(Call expression) {
    SummaryTerm term =
        new SummaryTerm(
            expression,
            expression
                .span()
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            expression + " is an operation, not an expression")));
    return endingIn(new ArrayList<>(SummaryStages.of(term)), expression.outcomeText());
  }

  private static Summary endingIn(List<String> stages, String last) {
    if (stages.isEmpty() || !stages.get(stages.size() - 1).equals(last)) {
      stages.add(last);
    }
    if (stages.size() > FIRST_STAGES + 1 + LAST_STAGES) {
      stages.subList(FIRST_STAGES, stages.size() - LAST_STAGES).clear();
      stages.add(FIRST_STAGES, "…");
    }
    return new Summary(stages);
  }

  /**
   * The stages, each one line of text, of which the last is the outcome. There are at most 16, with
   * {@code …} for those left out, and a long one is cut. If no expression gave the outcome, as with
   * a syntax error, it is the only stage.
   */
  public List<String> stages() {
    return stages;
  }

  /** The stages, with arrows between them. */
  @Override
  public String toString() {
    return String.join("  →  ", stages);
  }

  private static String ending(EsopsException failure) {
    if (failure instanceof JsException thrown) {
      return "throws " + (thrown.type().isPresent() ? thrown.name() : thrown.getMessage());
    }
    return failure.name();
  }
}
