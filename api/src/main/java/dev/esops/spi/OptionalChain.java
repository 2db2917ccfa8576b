package dev.esops.spi;

import dev.esops.JsValue;
import dev.esops.Operations;

/** What follows a {@code ?.}, not evaluated yet. The evaluator implements it. */
@FunctionalInterface
public interface OptionalChain {
  /** Evaluates the accesses and calls of the chain, starting from what came before it. */
  Reference continueFrom(Operations ops, JsValue baseValue, Reference baseReference);
}
