package dev.esops.script.eval;

import dev.esops.Operations;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A script's generated code, which ends by converting its result for Java. */
public interface WholeRun {
  /**
   * As {@link Program#evaluate}. With the start of the evaluation in the same method, the JVM can
   * see that a small rule's state goes nowhere, and not allocate it.
   */
  @Nullable Object evaluate(
      Operations edition, TextCompiler compiler, Map<String, ?> variables, boolean asTest);
}
