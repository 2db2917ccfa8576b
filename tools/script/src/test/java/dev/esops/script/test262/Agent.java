package dev.esops.script.test262;

import dev.esops.Arguments;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnsupportedException;
import dev.esops.internal.jobs.Jobs;
import java.util.List;

/** {@code $262.agent}, for the files that load its harness but start no second agent. */
final class Agent {
  private Agent() {}

  /** An ordinary object, since the harness adds to it. */
  static JsObject of(Operations realm) {
    JsObject agent = realm.realm().newObject();
    agent.set(
        realm,
        JsValue.of("monotonicNow"),
        JsFunction.of("monotonicNow", (ops, self, arguments) -> Jobs.now(ops)));
    // Without one, the harness spins on promises, which would keep every timeout from its turn.
    realm
        .realm()
        .globalObject()
        .set(realm, JsValue.of("setTimeout"), JsFunction.of("setTimeout", Agent::setTimeout));
    for (String name : List.of("start", "broadcast", "getReport", "sleep")) {
      agent.set(
          realm,
          JsValue.of(name),
          JsFunction.of(
              name,
              (ops, self, arguments) -> {
                throw new UnsupportedException("$262.agent");
              }));
    }
    return agent;
  }

  private static JsValue setTimeout(Operations ops, JsValue self, Arguments arguments) {
    JsFunction callback = (JsFunction) arguments.at(0);
    Jobs.of(ops)
        .timers()
        .start(
            ops,
            new Object(),
            Math.max(1, ops.toInt32(arguments.at(1))),
            later -> callback.call(later, self));
    return JsValue.UNDEFINED;
  }
}
