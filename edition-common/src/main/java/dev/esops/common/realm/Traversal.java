package dev.esops.common.realm;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.trace.Reason;
import org.jspecify.annotations.Nullable;

/**
 * A built-in's walk over elements, which calls a function for each. The built-in says which element
 * is next and what becomes of a result. The loop is apart, so that a function can bring its own.
 */
public abstract class Traversal {
  /** A function that may be quicker at all its calls in one go. */
  public interface Looping {
    /** Makes the call for {@code first} and all that follow it; or makes none, and gives false. */
    boolean loop(Operations ops, Traversal traversal, JsValue first);
  }

  private boolean calling;

  protected Traversal() {}

  /** Calls {@code function} for each element. */
  protected final void run(Operations ops, JsFunction function) {
    JsValue first = next();
    if (first == null || (function instanceof Looping own && own.loop(ops, this, first))) {
      return;
    }
    for (JsValue element = first; element != null; element = next()) {
      if (Reason.isWanted(ops)) {
        announce(element);
      }
      accept(element, function.call(ops, receiver(), arguments(element)));
    }
  }

  /** The element to call the function for, or null at the end. */
  public final @Nullable JsValue next() {
    JsValue element = advance();
    calling = true;
    return element;
  }

  /** Takes the result of the call for {@code element}. */
  public final void accept(JsValue element, JsValue result) {
    calling = false;
    take(element, result);
  }

  /** Whether a failure now is the function's, and not the built-in's. */
  public final boolean isCalling() {
    return calling;
  }

  /** All the arguments of the call for {@code element}. */
  public final JsValue[] arguments(JsValue element) {
    return hasTotal()
        ? new JsValue[] {total(), element, JsValue.of(index()), subject()}
        : new JsValue[] {element, JsValue.of(index()), subject()};
  }

  /** Whether {@link #total} is an argument, before the element. */
  public boolean hasTotal() {
    return false;
  }

  /** What the calls so far have given. */
  public JsValue total() {
    return JsValue.UNDEFINED;
  }

  /** The value of {@code this} in each call. */
  public abstract JsValue receiver();

  /** The position of the present element. */
  public abstract double index();

  /** The object that has the elements. */
  public abstract JsValue subject();

  /** Says in the trace that the function is about to be called for {@code element}. */
  protected void announce(JsValue element) {}

  protected abstract @Nullable JsValue advance();

  protected abstract void take(JsValue element, JsValue result);
}
