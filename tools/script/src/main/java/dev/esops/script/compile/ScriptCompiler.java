package dev.esops.script.compile;

import dev.esops.Edition;
import dev.esops.script.eval.CodeGenerator;
import dev.esops.script.eval.Entry;
import dev.esops.script.eval.FirstDeclarations;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Statement;
import dev.esops.script.eval.Traverser;
import dev.esops.script.eval.WholeRun;
import dev.esops.script.statement.Loop;
import org.jspecify.annotations.Nullable;

/** Compiles the hot parts of one script. Nothing else in this package is loaded until one is. */
public final class ScriptCompiler implements CodeGenerator {
  /** A script's limits do not pay for compiling, which would make them depend on earlier runs. */
  private static final int MOST_CLASSES = 500;

  private final Edition edition;

  /** Threads that race may lose a count, which does no harm. */
  private int classes;

  public ScriptCompiler(Edition edition) {
    this.edition = edition;
  }

  @Override
  public @Nullable Node program(Node body) {
    return ++classes > MOST_CLASSES ? null : Unit.ofProgram(edition, body);
  }

  @Override
  public @Nullable WholeRun wholeRun(
      Node body, @Nullable FirstDeclarations first, boolean hasFunctions) {
    return ++classes > MOST_CLASSES ? null : Unit.ofWholeRun(edition, body, first, hasFunctions);
  }

  @Override
  public @Nullable Entry function(FunctionCode code, Node body) {
    return ++classes > MOST_CLASSES ? null : Unit.ofFunction(edition, code, body);
  }

  @Override
  public @Nullable Traverser callback(FunctionCode code, Node body, boolean hasTotal) {
    return ++classes > MOST_CLASSES ? null : Unit.ofCallback(edition, code, body, hasTotal);
  }

  @Override
  public @Nullable Statement restOf(Statement loop, boolean valued) {
    return ++classes > MOST_CLASSES ? null : Unit.ofLoop(edition, (Loop) loop, valued);
  }
}
