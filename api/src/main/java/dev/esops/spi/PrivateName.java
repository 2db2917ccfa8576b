package dev.esops.spi;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;

/**
 * A name such as <code>#x</code>, as one evaluation of a class made it. The evaluator implements
 * it.
 */
public interface PrivateName {
  /** PrivateGet. */
  JsValue getFrom(Operations ops, JsObject owner);

  /** PrivateSet. */
  void setOn(Operations ops, JsObject owner, JsValue value);
}
