package dev.esops.cli.report;

import dev.esops.Explanation;
import dev.esops.Printing;
import dev.esops.cli.format.Links;
import dev.esops.cli.format.Plain;
import dev.esops.trace.Call;
import dev.esops.trace.Clause;
import dev.esops.trace.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Arranges a trace for reading. Each sub-expression comes before the operator that uses its value,
 * and an operation that leaves its answer to another is followed by it at the same depth.
 */
public final class Outline {
  /** A line of an outline, and those beneath it. */
  public sealed interface Node {
    /** The lines beneath this one. */
    List<Node> children();
  }

  /** An expression or an operation, with its result. */
  public record Heading(String title, String outcome, Call call, List<Node> children)
      implements Node {
    Clause clause() {
      return call.clause();
    }

    /** The clause's number, as it is cited. */
    String citation() {
      return (Character.isDigit(clause().number().charAt(0)) ? "§" : "")
          + Printing.visible(clause().number());
    }

    /** The address of the clause's text, if it is one that a page may link to. */
    Optional<String> link() {
      return Links.address(clause());
    }
  }

  /** A step. */
  public record Line(Step step, boolean mattered, List<Node> children) implements Node {
    String label() {
      return Printing.visible(step.label());
    }

    String text() {
      return Printing.visible(step.text());
    }
  }

  private final Relevance relevance;
  private final boolean allSteps;

  /** Where each GetValue belongs: beneath the name or property that it reads. */
  private final Map<Call, List<Node>> homes = new HashMap<>();

  private Outline(Explanation<?> explanation, boolean allSteps) {
    this.relevance = new Relevance(explanation);
    this.allSteps = allSteps;
  }

  /** The outline of the steps that mattered, or of them all. */
  public static List<Node> of(Explanation<?> explanation, boolean allSteps) {
    Outline outline = new Outline(explanation, allSteps);
    List<Node> sections = new ArrayList<>();
    for (Call call : explanation.trace().calls()) {
      outline.add(call, outline.homes.getOrDefault(call, sections), sections);
    }
    return sections;
  }

  /**
   * Adds the call to {@code here}, and the sub-expressions that its hidden steps evaluate to {@code
   * before}.
   */
  private void add(Call call, List<Node> here, List<Node> before) {
    List<Node> operands = call.span().isPresent() ? here : before;
    boolean shown = allSteps || relevance.matters(call);
    List<Node> children = shown ? new ArrayList<>() : here;
    Call sequel = allSteps ? null : sequelOf(call);
    for (Step step : call.steps()) {
      boolean stepShown = allSteps || relevance.matters(step);
      List<Node> beneath = stepShown ? new ArrayList<>() : children;
      for (Call inner : step.calls()) {
        if (!inner.equals(sequel)) {
          add(
              inner,
              homes.getOrDefault(
                  inner, (inner.span().isPresent() && !stepShown) ? operands : beneath),
              operands);
        }
      }
      if (stepShown) {
        children.add(new Line(step, relevance.matters(step), beneath));
      }
    }
    if (shown) {
      Optional<Call> read = allSteps ? Optional.empty() : relevance.readOf(call);
      read.ifPresent(getValue -> homes.put(getValue, children));
      String title =
          call.span().map(Plain::excerpt).orElseGet(() -> Printing.visible(call.toString()));
      here.add(new Heading(title, outcome(read.orElse(call)), call, children));
    }
    if (sequel != null) {
      add(sequel, here, before);
    }
  }

  /** An exception passes through every call above it, so its message is left to the first line. */
  private static String outcome(Call call) {
    return call.failure()
        .map(
            failure ->
                "throws "
                    + (failure.startsWith("Thrown: ")
                        ? failure.substring("Thrown: ".length())
                        : failure.split(": ", 2)[0]))
        .orElseGet(call::outcomeText);
  }

  /**
   * The call whose answer this operation gave as its own, if it is a repeat or all there is to see.
   */
  private @Nullable Call sequelOf(Call call) {
    if (call.steps().isEmpty() || call.span().isPresent()) {
      return null;
    }
    Step step = call.steps().get(call.steps().size() - 1);
    Call last = step.calls().isEmpty() ? null : step.calls().get(step.calls().size() - 1);
    if (last == null || last.span().isPresent() || !last.outcomeText().equals(call.outcomeText())) {
      return null;
    }
    boolean alone =
        call.steps().stream().filter(relevance::matters).count() == 1
            && step.calls().stream().filter(relevance::matters).count() == 1;
    return (alone || last.clause().equals(call.clause())) ? last : null;
  }
}
