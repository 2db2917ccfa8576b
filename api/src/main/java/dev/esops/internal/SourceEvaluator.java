package dev.esops.internal;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;

/** Runs source text for the built-ins that need a parser. The script module supplies it. */
public interface SourceEvaluator {
  /** An indirect call of {@code eval} on a string. */
  JsValue eval(Operations ops, String source);

  /**
   * Adds the calls in progress to a trail, innermost first, until it has {@code most} frames. If
   * {@code from} is among them, it starts with that function's caller.
   */
  void addCallers(Operations ops, Trail trail, int most, JsValue from);

  /**
   * The work of {@code Function} and its kin.
   *
   * @param keywords what the text starts with, such as {@code async function}
   * @param parameters joined by commas
   */
  JsFunction createFunction(Operations ops, String keywords, String parameters, String body);
}
