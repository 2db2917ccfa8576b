package dev.esops.spi;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import org.jspecify.annotations.Nullable;

/**
 * A name such as <code>#x</code>, as one evaluation of a class made it. The evaluator implements
 * it, and it prints as it is written.
 */
public interface PrivateName {
  /** Reads this name from an object, by the edition's PrivateGet. */
  JsValue getFrom(Operations ops, JsObject owner);

  /** Assigns this name on an object, by the edition's PrivateSet. */
  void setOn(Operations ops, JsObject owner, JsValue value);

  /** What the owner stores under this name, or null. Only a field is writable. */
  @Nullable PropertyDescriptor findOn(JsObject owner);

  /** Stores an element in an owner that does not have this name. */
  void addTo(Operations ops, JsObject owner, PropertyDescriptor element);

  /** Changes the value of a field that the owner has. */
  void assignOn(Operations ops, JsObject owner, JsValue value);
}
