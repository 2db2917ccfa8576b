package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;

/** A scope that takes the {@code var}s and functions of a script or of {@code eval}. */
interface VariableScope {
  /** Whether the name can be declared, as a function or else as a {@code var}. */
  boolean canDeclare(Operations ops, JsString name, boolean function);

  /** Declares the name as undefined, unless it is there already. */
  void declareVariable(Operations ops, JsString name, boolean deletable);

  void declareFunction(Operations ops, JsString name, JsValue function, boolean deletable);

  /** Assigns as code that is not strict does. */
  void assignVariable(Operations ops, JsString name, JsValue value);
}
