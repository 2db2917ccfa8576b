package dev.esops.script.ir;

import dev.esops.JsValue;
import dev.esops.Operations;

/** The bytecode of a routine, or of one loop in it. Each generated class is a subclass. */
public abstract class Compiled {
  protected Compiled() {}

  /**
   * Runs a whole routine, and gives its result. For a loop, {@code context} is the {@link Frame},
   * which is left at the instruction that the interpreter is to go on with.
   */
  public abstract Object run(Operations ops, Object context, JsValue self, JsValue[] arguments);
}
