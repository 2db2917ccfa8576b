package dev.esops.script.ir;

import dev.esops.Operations;
import org.jspecify.annotations.Nullable;

/** An action that has an {@link InlineCache}. */
public interface Cached extends Action {
  /** A case that may hold of these operands, or null. It must run no script and charge nothing. */
  @Nullable Case learn(Operations ops, Object[] operands);
}
