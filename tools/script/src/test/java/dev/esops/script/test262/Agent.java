package dev.esops.script.test262;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnsupportedException;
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
        JsFunction.of("monotonicNow", (ops, self, arguments) -> System.nanoTime() / 1e6));
    for (String name : List.of("start", "broadcast", "getReport", "sleep")) {
      agent.set(
          realm,
          JsValue.of(name),
          JsFunction.of(
              name,
              (ops, self, arguments) -> {
                throw UnsupportedException.outOfScope("$262.agent");
              }));
    }
    return agent;
  }
}
