package dev.esops.common.library.array;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Traversal;
import dev.esops.internal.Internals;
import dev.esops.interop.ListView;
import dev.esops.trace.Reason;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Goes through a method's receiver from either end, for the function in its first argument. */
abstract class ElementWalk extends Traversal {
  final BuiltinCall in;
  final Elements array;
  private final JsFunction callback;

  /** The caller's list behind the array, if its elements need no views. */
  private final @Nullable List<?> given;

  private final int step;
  private long at;
  private long remaining;
  private boolean metHole;

  ElementWalk(BuiltinCall in, boolean forwards) {
    this.in = in;
    this.array = Elements.of(in);
    this.remaining = array.length();
    this.callback = in.function(0);
    this.given = array.object instanceof ListView view ? view.inPlaceFor(in.ops()) : null;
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
  protected final @Nullable Object advance() {
    while (remaining > 0) {
      remaining--;
      at += step;
      Object element = inPlace();
      if (element == null) {
        element = skipsHoles() ? array.find(at) : array.get(at);
      }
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

  private @Nullable Object inPlace() {
    Operations ops = in.ops();
    if (given == null || Internals.ACCESS.valuesInPlace(ops) == null || at >= given.size()) {
      return null;
    }
    ops.budget().spend(1);
    return Objects.requireNonNullElse(given.get((int) at), JsValue.NULL);
  }
}
