package dev.esops.testkit;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.UnsupportedException;
import dev.esops.script.Script;

/** {@link Edition#supports} can be believed, for direct calls and for scripts. */
final class CapabilityLaw {
  private CapabilityLaw() {}

  static void check(Edition edition) {
    Breaches breaches = new Breaches();
    for (Probe probe : Probe.all(new Samples(edition))) {
      Outcome<Object> outcome = probe.run(edition);
      boolean refused = outcome.failure().orElse(null) instanceof UnsupportedException;
      if (refused == edition.supports(probe.capability())) {
        breaches.add(
            probe.capability().description()
                + (refused ? " is declared, but " + outcome : " is not declared, but works"));
      } else if (outcome.failure().isEmpty()
          && outcome.get() instanceof JsValue value
          && !edition.supports(value.type())) {
        breaches.add(
            probe.capability().description()
                + " gives a value of "
                + value.type().description()
                + ", which is not declared");
      }
    }
    for (BinaryOp op : BinaryOp.values()) {
      expect(
          edition,
          op,
          Outcome.of(() -> Script.compile(edition, "a " + op.symbol() + " b")),
          breaches);
    }
    expect(
        edition,
        JsType.SYMBOL,
        Outcome.of(() -> Script.compile(edition, "Symbol()").evaluate()),
        breaches);
    expect(
        edition,
        JsType.BIGINT,
        Outcome.of(() -> Script.compile(edition, "BigInt(1)").evaluate()),
        breaches);
    breaches.assertNone(edition, "it refuses exactly what it lacks");
  }

  private static void expect(
      Edition edition, Capability capability, Outcome<?> script, Breaches breaches) {
    boolean works = script.failure().isEmpty();
    if (works != edition.supports(capability)) {
      breaches.add(
          capability.description()
              + (works
                  ? " is not declared, but scripts have it"
                  : " is declared, but in a script " + script));
    }
  }
}
