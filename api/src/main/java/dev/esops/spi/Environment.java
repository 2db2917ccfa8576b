package dev.esops.spi;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import org.jspecify.annotations.Nullable;

/** The scope in which a name was found. The evaluator implements it. */
public interface Environment {
  /** Reads the variable. */
  JsValue get(Operations ops, JsString name, boolean strict);

  /** Assigns the variable. */
  void set(Operations ops, JsString name, JsValue value, boolean strict);

  /** Removes the variable; false if it cannot be removed. */
  boolean delete(Operations ops, JsString name);

  /** The object whose properties are the variables; null for a function's or block's own scope. */
  @Nullable JsObject bindingObject(Operations ops);

  /** Whether this is the scope of a {@code with} statement. */
  boolean isWith();
}
