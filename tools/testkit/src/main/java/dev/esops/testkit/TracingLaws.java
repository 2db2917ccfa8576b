package dev.esops.testkit;

import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.Operation;
import dev.esops.Outcome;
import dev.esops.trace.Call;
import dev.esops.trace.Clause;
import dev.esops.trace.DeclaredStep;
import dev.esops.trace.Trace;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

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

  private TracingLaws() {}

  static void checkAgreement(Edition edition) {
    Samples samples = new Samples(edition);
    Breaches breaches = new Breaches();
    for (Probe probe : Probe.supported(edition, samples)) {
      String plain = drainEffects(samples, probe.run(edition));
      String traced = drainEffects(samples, edition.explain(probe.work()).outcome());
      if (!plain.equals(traced)) {
        breaches.add(probe + " gives " + plain + ", but traced " + traced);
      }
    }
    breaches.assertNone(edition, "tracing changes nothing");
  }

  static void checkSteps(Edition edition) {
    Set<Clause> declared = new HashSet<>(edition.provider().clauses());
    Set<Clause> comparisons = new LinkedHashSet<>();
    Set<DeclaredStep> reached = new HashSet<>();
    Breaches breaches = new Breaches();
    for (Probe probe : Probe.supported(edition, new Samples(edition))) {
      Trace trace;
      try {
        trace = edition.explain(probe.work()).trace();
      } catch (IllegalStateException undeclaredStep) {
        breaches.add(String.valueOf(undeclaredStep.getMessage()));
        continue;
      }
      for (Call call : trace.allCalls()) {
        checkCall(call, declared, breaches);
        call.steps().forEach(step -> reached.add(step.declared()));
      }
      if (COMPARISONS.contains(probe.capability())) {
        trace.calls().forEach(call -> collectComparisons(call, comparisons));
      }
    }
    // A dialect may well take a step of its base out of reach.
    edition.base().ifPresent(base -> base.provider().clauses().forEach(comparisons::remove));
    for (Clause clause : comparisons) {
      clause.steps().stream()
          .filter(step -> !reached.contains(step))
          .forEach(step -> breaches.add(clause + " never reaches step " + step.label()));
    }
    breaches.assertNone(edition, "steps are declared and reached");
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
