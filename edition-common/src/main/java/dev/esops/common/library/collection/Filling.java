package dev.esops.common.library.collection;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Iteration;

/** How the constructor of each collection adds what it is given. */
final class Filling {
  private static final JsString SET = JsValue.of("set");
  private static final JsString ADD = JsValue.of("add");

  private Filling() {}

  /** Calls the collection's own {@code set} or {@code add}, which a script may have replaced. */
  static JsObject fromArgument(BuiltinCall in, JsObject collection, boolean keyed) {
    if (in.arg(0).isNullish()) {
      return collection;
    }
    Operations ops = in.ops();
    JsFunction adder = in.callable(Perform.get(ops, collection, keyed ? SET : ADD));
    Iteration items = Iteration.open(ops, in.arg(0));
    if (keyed) {
      items.forEachEntry((key, value) -> Perform.call(ops, adder, collection, key, value));
    } else {
      items.forEach(item -> Perform.call(ops, adder, collection, item));
    }
    return collection;
  }
}
