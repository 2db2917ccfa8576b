package dev.esops.script.eval;

import org.jspecify.annotations.Nullable;

/** Turns hot fast nodes into bytecode. Each method gives null for code that it leaves as it is. */
public interface CodeGenerator {
  @Nullable Node program(Node body);

  @Nullable WholeRun wholeRun(Program program, Node body);

  @Nullable Entry function(FunctionCode code, Node body);

  /**
   * A loop that has been entered, from its next test on. {@code valued} if its completion is kept.
   */
  @Nullable Statement restOf(Statement loop, boolean valued);
}
