package dev.esops.script.eval;

import dev.esops.JsValue;
import dev.esops.Operations;
import org.jspecify.annotations.Nullable;

/** A statement. No edition has steps for one. */
public interface Statement {
  /**
   * Runs the statement, leaving any value in {@code completion}.
   *
   * @return null to go on, the {@link Jump} of a {@code break} or {@code continue}, or the {@link
   *     JsValue} of a {@code return}
   */
  @Nullable Object execute(Operations ops, Scope scope, Completion completion);
}
