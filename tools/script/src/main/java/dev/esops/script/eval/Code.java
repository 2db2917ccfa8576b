package dev.esops.script.eval;

import dev.esops.Edition;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.internal.SpiInternals;
import org.jspecify.annotations.Nullable;

/** The body of a script or function, in the two forms that it can be evaluated in. */
public final class Code {
  /** This many nodes are part of the cost of a call. */
  private static final int FREE_IN_FUNCTION = 12;

  /** A small rule that neither loops nor calls needs no budget at all. */
  private static final int FREE_IN_PROGRAM = 64;

  final Edition edition;

  /** The name of the script that it is part of. */
  final String script;

  private final Node stepwise;
  private final int freeNodes;
  private final Heat heat = new Heat();

  /** Null for text from a running script, which can make any amount of it. */
  private final @Nullable CodeGenerator generator;

  /** Nodes are immutable, and threads that race here make equal ones. */
  private @Nullable Node fast;

  private Code(
      Node stepwise,
      String script,
      Edition edition,
      int freeNodes,
      @Nullable CodeGenerator generator) {
    this.stepwise = stepwise;
    this.script = script;
    this.edition = edition;
    this.freeNodes = freeNodes;
    this.generator = edition.provider().allowsFastEvaluation() ? generator : null;
  }

  public static Code ofFunction(
      Node body, String script, Edition edition, @Nullable CodeGenerator generator) {
    return new Code(body, script, edition, FREE_IN_FUNCTION, generator);
  }

  public static Code ofProgram(
      Node body, String script, Edition edition, @Nullable CodeGenerator generator) {
    return new Code(body, script, edition, FREE_IN_PROGRAM, generator);
  }

  /** The form to evaluate: the fast one, unless a trace or a dialect needs the steps. */
  Node choose(Operations ops) {
    if (Internals.ACCESS.takesShortcuts(ops)) {
      return fast();
    }
    SpiInternals.ACCESS.expectLargeFrames(ops.budget());
    return stepwise;
  }

  Node fast() {
    Node node = fast;
    if (node == null) {
      node =
          edition.provider().allowsFastEvaluation()
              ? new Lowering(edition, heat, generator).paidIfOver(freeNodes, stepwise)
              : stepwise;
      fast = node;
    }
    return node;
  }

  /** Counts a run, and gives the generator if the code is hot. */
  @Nullable CodeGenerator warmUp() {
    heat.add();
    return heat.isHot() ? generator : null;
  }
}
