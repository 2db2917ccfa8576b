package dev.esops.compare.check;

import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.Printing;
import dev.esops.compare.Timeline;
import dev.esops.script.Constants;
import dev.esops.syntax.SyntaxTree;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.MemberExpression;
import dev.esops.syntax.tree.Node;
import dev.esops.trace.Reason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds constant expressions whose result in an edition is not what it is in the newest. */
final class MeaningCheck {
  /** {@code message} is null unless the target is one of those that differ. */
  private record Verdict(long agreeing, @Nullable String message, Optional<String> clause) {}

  private final EditionSets editions;
  private final SyntaxTree tree;
  private final Names names;
  private final Constants constants;
  private final Set<Node> parts = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Flow.Place> places = new ArrayList<>();

  MeaningCheck(EditionSets editions, SyntaxTree tree, Names names) {
    this.editions = editions;
    this.names = names;
    this.tree = tree;
    this.constants = Constants.assumingUnchangedBuiltIns(tree);
    parts.addAll(constants.parts());
  }

  void visit(Flow.Place place) {
    if (parts.contains(place.node)) {
      places.add(place);
    }
  }

  void report(Findings findings) {
    // A bundle repeats a few texts, such as void 0, many thousands of times.
    Map<String, Verdict> byText = new HashMap<>();
    for (Flow.Place place : places) {
      Verdict verdict =
          byText.computeIfAbsent(tree.textOf(place.node), unused -> judge((Expression) place.node));
      // A condition that is constant can only be there to tell engines apart.
      Reach reach = place.tested ? place.reach().doubted() : place.reach();
      findings.failing |= reach.surely() & ~verdict.agreeing;
      if (verdict.message != null && editions.hasTarget(reach.possibly())) {
        findings.addMeaning(
            editions.hasTarget(reach.surely()),
            verdict.message,
            place.node.start(),
            editions.oldest(verdict.agreeing),
            verdict.clause);
      }
    }
  }

  private Verdict judge(Expression part) {
    Outcome<JsValue> meant = constants.outcome(part, editions.newest());
    long agreeing =
        meant.isAnswer()
            ? editions.where(edition -> !differs(constants.outcome(part, edition), meant))
            : EditionSets.ALL;
    if (editions.hasTarget(agreeing)) {
      return new Verdict(agreeing, null, Optional.empty());
    }
    Edition later = editions.oldest(agreeing).orElse(editions.newest());
    String text = tree.textOf(part);
    Timeline<JsValue> timeline = Timeline.of(List.of(editions.target, later), "(" + text + "\n)");
    Optional<String> clause = clause(timeline, part);
    String message =
        "%s %s in %s, but %s from %s on%s"
            .formatted(
                Printing.excerpt(text),
                describe(constants.outcome(part, editions.target)),
                editions.target,
                describe(meant),
                later,
                clause.map(cited -> " (" + cited + ")").orElse(""));
    return new Verdict(agreeing, message, clause);
  }

  /** What an edition lacks is no answer, and is another check's. Any two errors are as good. */
  private static boolean differs(Outcome<JsValue> outcome, Outcome<JsValue> meant) {
    return outcome.isAnswer()
        && !outcome.agreesWith(meant)
        && (outcome.failure().isEmpty() || meant.failure().isEmpty());
  }

  private static String describe(Outcome<JsValue> outcome) {
    return outcome
        .failure()
        .map(error -> "throws " + error.name())
        .orElseGet(() -> "is " + Printing.brief(outcome.get()));
  }

  /** The steps at which they part; or for a built-in, which has no steps, its clause. */
  private Optional<String> clause(Timeline<JsValue> timeline, Expression part) {
    List<String> cited =
        timeline.partings().stream()
            .flatMap(parting -> parting.steps().stream())
            .map(side -> side.edition() + " " + side.citation())
            .toList();
    if (cited.isEmpty()) {
      cited =
          timeline.stretches().stream()
              .flatMap(stretch -> clause(stretch.explanations().get(0), part).stream())
              .toList();
    }
    return cited.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", cited));
  }

  private Optional<String> clause(Explanation<JsValue> run, Expression part) {
    Edition edition = run.edition();
    Stream<String> decisive = run.trace().reasons().stream().map(Reason::subject);
    Stream<String> called =
        part.findAll(CallExpression.class).stream().flatMap(call -> called(call.callee()));
    return Stream.concat(called, decisive)
        .flatMap(
            name ->
                edition.provider().clauseNumber(name).map(number -> name + " §" + number).stream())
        .findFirst()
        .or(
            () ->
                run.trace().allCalls().stream()
                    // The first is that of the parentheses that were put around the text.
                    .skip(1)
                    .findFirst()
                    .map(call -> call.clause().operation() + " §" + call.clause().number()))
        .map(citation -> edition + " " + citation);
  }

  private Stream<String> called(Expression callee) {
    return Stream.ofNullable(
        callee instanceof MemberExpression member
            ? names.tested(member.object(), Shapes.key(member))
            : names.of(callee));
  }
}
