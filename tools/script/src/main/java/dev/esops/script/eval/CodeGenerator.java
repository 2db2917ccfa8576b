package dev.esops.script.eval;

import dev.esops.common.realm.Traversal;
import org.jspecify.annotations.Nullable;

/** Turns hot fast nodes into bytecode. Each method gives null for code that it leaves as it is. */
public interface CodeGenerator {
  @Nullable Node program(Node body);

  @Nullable WholeRun wholeRun(Node body, @Nullable FirstDeclarations first, boolean hasFunctions);

  @Nullable Entry function(FunctionCode code, Node body);

  /** For the traversals of which {@link Traversal#hasTotal} gives {@code hasTotal}. */
  @Nullable Traverser callback(FunctionCode code, Node body, boolean hasTotal);

  /**
   * A loop that has been entered, from its next test on. {@code valued} if its completion is kept.
   */
  @Nullable Statement restOf(Statement loop, boolean valued);
}
