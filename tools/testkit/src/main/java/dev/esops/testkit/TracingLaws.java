package dev.esops.testkit;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.Operation;
import dev.esops.Outcome;
import dev.esops.trace.Call;
import dev.esops.trace.Clause;
import dev.esops.trace.DeclaredStep;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A trace tells the truth: it changes nothing, and matches what the edition declares. */
final class TracingLaws {
  private static final Set<Capability> COMPARISONS =
      Set.of(
          Operation.LOOSELY_EQUAL,
          Operation.STRICTLY_EQUAL,
          Operation.LESS_THAN,
          Operation.SAME_TYPE,
          Operation.SAME_VALUE,
          Operation.SAME_VALUE_ZERO,
          Operation.SAME_VALUE_NON_NUMBER);

  /** Tracing every probe is most of the kit's time, so the two laws share one pass. */
  private static volatile @Nullable TracingLaws latest;

  private final Edition edition;
  private final int oneIn;
  private final Breaches disagreements = new Breaches();
  private final Breaches undeclared = new Breaches();

  private TracingLaws(Edition edition, int oneIn) {
    this.edition = edition;
    this.oneIn = oneIn;
    Samples samples = new Samples(edition);
    Set<Clause> declared = new HashSet<>(edition.provider().clauses());
    Set<Clause> comparisons = new LinkedHashSet<>();
    Set<DeclaredStep> reached = new HashSet<>();
    int operators = edition.year();
    for (Probe probe : Probe.supported(edition, samples)) {
      if (probe.capability() instanceof BinaryOp && operators++ % oneIn != 0) {
        continue;
      }
      String plain = drainEffects(samples, probe.run(edition));
      Explanation<Object> explanation;
      try {
        explanation = edition.explain(probe.work());
      } catch (IllegalStateException undeclaredStep) {
        undeclared.add(String.valueOf(undeclaredStep.getMessage()));
        disagreements.add(probe + " gives " + plain + ", but traced " + undeclaredStep);
        samples.effects.clear();
        continue;
      }
      String traced = drainEffects(samples, explanation.outcome());
      if (!plain.equals(traced)) {
        disagreements.add(probe + " gives " + plain + ", but traced " + traced);
      }
      for (Call call : explanation.trace().allCalls()) {
        checkCall(call, declared, undeclared);
        call.steps().forEach(step -> reached.add(step.declared()));
      }
      if (COMPARISONS.contains(probe.capability())) {
        explanation.trace().calls().forEach(call -> collectComparisons(call, comparisons));
      }
    }
    // A dialect may well take a step of its base out of reach.
    edition.base().ifPresent(base -> base.provider().clauses().forEach(comparisons::remove));
    for (Clause clause : comparisons) {
      clause.steps().stream()
          .filter(step -> !reached.contains(step))
          .forEach(step -> undeclared.add(clause + " never reaches step " + step.label()));
    }
  }

  static void checkAgreement(Edition edition, int oneIn) {
    of(edition, oneIn).disagreements.assertNone(edition, "tracing changes nothing");
  }

  static void checkSteps(Edition edition, int oneIn) {
    of(edition, oneIn).undeclared.assertNone(edition, "steps are declared and reached");
  }

  @SuppressWarnings("ReferenceEquality") // Editions of one id are equal, whatever their providers.
  private static TracingLaws of(Edition edition, int oneIn) {
    TracingLaws laws = latest;
    if (laws == null || laws.edition != edition || laws.oneIn != oneIn) {
      laws = new TracingLaws(edition, oneIn);
      latest = laws;
    }
    return laws;
  }

  static void checkCall(Call call, Set<Clause> declared, Breaches breaches) {
    if (!declared.contains(call.clause())) {
      breaches.add(call.clause() + " is traced, but is not among the provider's clauses");
    }
    if (call.steps().isEmpty()) {
      breaches.add(call.clause() + " ran without a step");
    }
  }

  /** The comparison and those it hands over to, but not the conversions that it calls. */
  private static void collectComparisons(Call call, Set<Clause> comparisons) {
    if (!call.clause().operation().matches("(String)?To[A-Z].*")) {
      comparisons.add(call.clause());
      call.steps()
          .forEach(step -> step.calls().forEach(inner -> collectComparisons(inner, comparisons)));
    }
  }

  private static String drainEffects(Samples samples, Outcome<?> outcome) {
    String seen = outcome + (samples.effects.isEmpty() ? "" : " after " + samples.effects);
    samples.effects.clear();
    return seen;
  }
}
