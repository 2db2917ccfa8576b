package dev.esops.cli.report;

import dev.esops.Explanation;
import dev.esops.Printing;
import dev.esops.cli.format.Links;
import dev.esops.cli.format.Plain;
import dev.esops.trace.Call;
import dev.esops.trace.Clause;
import dev.esops.trace.Reason;
import dev.esops.trace.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
      return cite(clause().number());
    }

    /** The address of the clause's text, if it is one that a page may link to. */
    Optional<String> link() {
      return Links.address(clause());
    }
  }

  /** A step. */
  public record Line(Step step, boolean mattered, List<Node> children) implements Node {
    /** Whether this is the one step of a clause that has neither numbered steps nor a table. */
    boolean isProse() {
      return step.label().equals("prose");
    }

    String label() {
      return isProse() ? "•" : Printing.visible(step.label());
    }

    String text() {
      return Printing.visible(step.text());
    }
  }

  /** A sentence among the steps: what a built-in did, or that steps were left out. */
  public record Remark(String text, String citation) implements Node {
    static Remark of(Reason reason) {
      return new Remark(
          reason.text(),
          reason
              .clause()
              .map(Outline::cite)
              .orElse("(" + Printing.visible(reason.subject()) + ")"));
    }

    @Override
    public List<Node> children() {
      return List.of();
    }
  }

  private final Relevance relevance;
  private final boolean allSteps;

  /** Where each GetValue belongs: beneath the name or property that it reads. */
  private final Map<Call, List<Node>> homes = new HashMap<>();

  /** The reasons that have been given, above the steps or among them; null to give none. */
  private final @Nullable Set<String> said;

  /** A built-in that makes many calls has its clause cited for the first. */
  private final Set<String> cited = new HashSet<>();

  private Outline(Explanation<?> explanation, boolean allSteps, @Nullable Set<String> said) {
    this.said = said;
    this.relevance = new Relevance(explanation);
    this.allSteps = allSteps;
  }

  /** The outline of the steps that mattered, or of them all. */
  public static List<Node> of(Explanation<?> explanation, boolean allSteps) {
    return new Outline(explanation, allSteps, null).sections(explanation);
  }

  /** Likewise, with a remark for each reason that is not among those for the result. */
  public static List<Node> withRemarks(Report report, boolean allSteps) {
    Set<String> said = new HashSet<>();
    report.reasons().forEach(reason -> said.add(reason.text()));
    report.lines().forEach(line -> line.reasons().forEach(reason -> said.add(reason.text())));
    return new Outline(report.explanation(), allSteps, said).sections(report.explanation());
  }

  /** The outline for print, which has remarks, and unless {@code allSteps} no long repeats. */
  static List<Node> of(Report report, boolean allSteps) {
    List<Node> sections = withRemarks(report, allSteps);
    return allSteps ? sections : new Repeats().shortened(sections);
  }

  private static String cite(String number) {
    return (Character.isDigit(number.charAt(0)) ? "§" : "") + Printing.visible(number);
  }

  private List<Node> sections(Explanation<?> explanation) {
    List<Node> sections = new ArrayList<>();
    for (Call call : explanation.trace().calls()) {
      add(call, homes.getOrDefault(call, sections), sections);
    }
    return sections;
  }

  private void addRemarks(List<Reason> reasons, List<Node> here) {
    for (Reason reason : reasons) {
      if (said != null && (allSteps || said.add(reason.text()))) {
        Remark remark = Remark.of(reason);
        here.add(cited.add(remark.citation()) ? remark : new Remark(remark.text(), ""));
      }
    }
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
      int begun = 0;
      addRemarks(step.reasonsAfter(begun), beneath);
      for (Call inner : step.calls()) {
        if (!inner.equals(sequel)) {
          add(
              inner,
              homes.getOrDefault(
                  inner, (inner.span().isPresent() && !stepShown) ? operands : beneath),
              operands);
        }
        addRemarks(step.reasonsAfter(++begun), beneath);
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
