package dev.esops.internal;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;

/** Runs source text for the built-ins that need a parser. The script module supplies it. */
public interface SourceEvaluator {
  /** An indirect call of {@code eval} on a string. */
  JsValue eval(Operations ops, String source);

  /** The work of the {@code Function} constructor; {@code parameters} is joined by commas. */
  JsFunction createFunction(Operations ops, String parameters, String body);
}
