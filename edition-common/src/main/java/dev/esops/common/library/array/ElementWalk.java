package dev.esops.common.library.array;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.trace.Reason;
import org.jspecify.annotations.Nullable;

/** Goes through a method's receiver from either end, for the function in its first argument. */
final class ElementWalk {
  final Elements array;
  final long length;
  private final BuiltinCall in;
  private final JsFunction callback;
  private final int step;
  private long at;
  private long remaining;
  private boolean metHole;

  ElementWalk(BuiltinCall in, boolean forwards) {
    this.in = in;
    this.array = Elements.of(in);
    this.length = array.length();
    this.remaining = length;
    this.callback = in.function(0);
    this.step = forwards ? 1 : -1;
    this.at = forwards ? -1 : length;
  }

  /** The position of the present element. */
  long at() {
    return at;
  }

  /** The next element that is no hole, or null at the end. */
  @Nullable JsValue next() {
    while (advance()) {
      // A typed array's own methods see no holes, even where it has shrunk.
      JsValue element = in.isOnTypedArray() ? array.get(at) : array.find(at);
      if (element != null) {
        return element;
      }
      if (!metHole && Reason.isWanted(in.ops())) {
        metHole = true;
        ArrayReasons.skipsHole(in, at);
      }
    }
    return null;
  }

  /** The next element, which for a hole is undefined; or null at the end. */
  @Nullable JsValue nextOrHole() {
    return advance() ? array.get(at) : null;
  }

  JsValue call(JsValue element) {
    if (Reason.isWanted(in.ops())) {
      ArrayReasons.calls(in, callback, element, at);
    }
    return Perform.call(
        in.ops(), callback, in.arg(1), element, JsValue.of((double) at), array.object);
  }

  boolean test(JsValue element) {
    return in.ops().toBoolean(call(element));
  }

  JsValue accumulate(JsValue total, JsValue element) {
    if (Reason.isWanted(in.ops())) {
      ArrayReasons.accumulates(in, callback, total, element, at);
    }
    return Perform.call(
        in.ops(),
        callback,
        JsValue.UNDEFINED,
        total,
        element,
        JsValue.of((double) at),
        array.object);
  }

  private boolean advance() {
    if (remaining == 0) {
      return false;
    }
    remaining--;
    at += step;
    return true;
  }
}
