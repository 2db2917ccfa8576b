package dev.esops.script.eval;

import dev.esops.Operations;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A script's generated code, together with the start and end of its evaluation. Being in one method
 * lets the JVM see that a small rule's state goes nowhere, and not allocate it.
 */
public interface WholeRun {
  /** As {@link Program#evaluate}. */
  @Nullable Object evaluate(
      Operations edition, TextCompiler compiler, Map<String, ?> variables, boolean asTest);
}
