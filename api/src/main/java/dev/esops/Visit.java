package dev.esops;

import dev.esops.internal.SpiInternals;
import dev.esops.internal.Tracer;
import dev.esops.internal.jobs.Jobs;
import dev.esops.spi.Feature;
import dev.esops.spi.Realm;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A call of another realm's function: in that realm and edition, but at the caller's expense. */
final class Visit {
  private Visit() {}

  static JsValue run(
      Operations caller, Realm realm, JsValue[] arguments, Function<Operations, JsValue> call) {
    // Even the realm of one evaluation is kept by a function that has come out of it.
    return SpiInternals.ACCESS.hold(realm, () -> runHeld(caller, realm, arguments, call));
  }

  private static JsValue runHeld(
      Operations caller, Realm realm, JsValue[] arguments, Function<Operations, JsValue> call) {
    Operations there = caller.visited;
    if (there == null || there.realm != realm) {
      there = operationsIn(realm, caller, caller.tracer);
      caller.visited = there;
    }
    for (JsValue argument : arguments) {
      there.admit(argument);
    }
    try {
      return caller.admit(call.apply(there));
    } catch (JsException thrown) {
      if (there.edition().supports(Feature.TYPED_ERRORS)) {
        thrown.value(there); // Or the error object would be made in the realm that catches it.
      }
      throw thrown;
    }
  }

  static Operations operationsIn(Realm realm, Operations caller, @Nullable Tracer tracer) {
    Edition home = SpiInternals.ACCESS.claim(realm, caller.edition());
    Settings settings = home.settings;
    for (Limit limit : Limit.values()) {
      if (settings.maximum(limit) != caller.settings.maximum(limit)) {
        settings = settings.withLimit(limit, caller.settings.maximum(limit));
      }
    }
    Operations there =
        new Operations(
            settings.equals(home.settings) ? home : home.with(settings),
            realm,
            /* running= */ true,
            tracer);
    there.budget = caller.budget();
    there.copies = caller.copies();
    there.javaCalls = caller.javaCalls();
    there.visitorsJobs = Jobs.of(caller);
    return there;
  }
}
