package dev.esops.common.library.array;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Traversal;
import dev.esops.trace.Reason;
import org.jspecify.annotations.Nullable;

/** Goes through a method's receiver from either end, for the function in its first argument. */
abstract class ElementWalk extends Traversal {
  final BuiltinCall in;
  final Elements array;
  private final JsFunction callback;

  private final int step;
  private long at;
  private long remaining;
  private boolean metHole;

  ElementWalk(BuiltinCall in, boolean forwards) {
    this.in = in;
    this.array = Elements.of(in);
    this.remaining = array.length();
    this.callback = in.function(0);
    this.step = forwards ? 1 : -1;
    this.at = forwards ? -1 : remaining;
  }

  final void walk() {
    run(in.ops(), callback);
  }

  final void stop() {
    remaining = 0;
  }

  final long at() {
    return at;
  }

  /** How many positions are still to come. */
  final long remaining() {
    return remaining;
  }

  /** If not, the function is called for a hole too, with undefined. */
  boolean skipsHoles() {
    return true;
  }

  @Override
  public JsValue receiver() {
    return in.arg(1);
  }

  @Override
  public final double index() {
    return (double) at;
  }

  @Override
  public final JsValue subject() {
    return array.object;
  }

  @Override
  protected final @Nullable JsValue advance() {
    while (remaining > 0) {
      remaining--;
      at += step;
      JsValue element = skipsHoles() ? array.find(at) : array.get(at);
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

  @Override
  protected final void announce(JsValue element) {
    if (hasTotal()) {
      ArrayReasons.accumulates(in, callback, total(), element, at);
    } else {
      ArrayReasons.calls(in, callback, element, at);
    }
  }
}
