package dev.esops.cli.report;

import dev.esops.cli.format.Plain;
import dev.esops.spi.Printing;
import dev.esops.trace.Call;
import dev.esops.trace.Clause;
import dev.esops.trace.Step;
import dev.esops.trace.Trace;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Arranges a trace for reading. Each sub-expression comes before the operator that uses its value,
 * and an algorithm that ends by starting itself again continues at the same depth.
 */
final class Outline {
  /** A line of an outline, and those beneath it. */
  sealed interface Node {
    List<Node> children();
  }

  /** An expression or an operation, with its result. */
  record Heading(String title, String outcome, Clause clause, List<Node> children) implements Node {
    /** The clause's number, as it is cited. */
    String citation() {
      return (Character.isDigit(clause.number().charAt(0)) ? "§" : "")
          + Printing.visible(clause.number());
    }

    /** The address of the clause's text, if it is one that a page may link to. */
    Optional<String> link() {
      return clause
          .link()
          .map(URI::toASCIIString)
          .filter(link -> link.startsWith("https://") || link.startsWith("http://"));
    }
  }

  /** A step. */
  record Line(String label, String text, boolean mattered, List<Node> children) implements Node {}

  private final Relevance relevance;
  private final boolean allSteps;

  private Outline(Trace trace, boolean allSteps) {
    this.relevance = new Relevance(trace);
    this.allSteps = allSteps;
  }

  static List<Node> of(Trace trace, boolean allSteps) {
    Outline outline = new Outline(trace, allSteps);
    List<Node> sections = new ArrayList<>();
    for (Call call : trace.calls()) {
      outline.add(call, sections, sections);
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
    Call repeat = allSteps ? null : repeatOf(call);
    for (Step step : call.steps()) {
      boolean stepShown = allSteps || relevance.matters(step);
      List<Node> beneath = stepShown ? new ArrayList<>() : children;
      for (Call inner : step.calls()) {
        if (!inner.equals(repeat)) {
          add(inner, inner.span().isPresent() && !stepShown ? operands : beneath, operands);
        }
      }
      if (stepShown) {
        children.add(
            new Line(
                Printing.visible(step.label()),
                Printing.visible(step.text()),
                relevance.matters(step),
                beneath));
      }
    }
    if (shown) {
      String title =
          call.span()
              .map(span -> Plain.excerpt(span.text()))
              .orElseGet(() -> Printing.visible(call.toString()));
      here.add(
          new Heading(
              title, allSteps ? call.outcome() : relevance.outcome(call), call.clause(), children));
    }
    if (repeat != null) {
      add(repeat, here, before);
    }
  }

  private static @Nullable Call repeatOf(Call call) {
    if (call.steps().isEmpty() || call.span().isPresent()) {
      return null;
    }
    List<Call> calls = call.steps().get(call.steps().size() - 1).calls();
    Call last = calls.isEmpty() ? null : calls.get(calls.size() - 1);
    return last != null
            && last.clause().equals(call.clause())
            && last.outcome().equals(call.outcome())
        ? last
        : null;
  }
}
