package dev.esops.script.eval;

import dev.esops.Edition;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import org.jspecify.annotations.Nullable;

/** The body of a script or function, in the two forms that it can be evaluated in. */
public final class Code {
  /** This many nodes are part of the cost of a call. */
  private static final int FREE_IN_FUNCTION = 12;

  /** A small rule that neither loops nor calls needs no budget at all. */
  private static final int FREE_IN_PROGRAM = 64;

  final Edition edition;
  private final Node stepwise;
  private final int freeNodes;
  private final Heat heat = new Heat();

  /** Null for text from a running script, which can make any amount of it; and once it is used. */
  private @Nullable CodeGenerator compiler;

  /** Nodes are immutable, and threads that race here make equal ones. */
  private @Nullable Node fast;

  private Code(Node stepwise, Edition edition, int freeNodes, @Nullable CodeGenerator compiler) {
    this.stepwise = stepwise;
    this.edition = edition;
    this.freeNodes = freeNodes;
    this.compiler = edition.provider().allowsFastEvaluation() ? compiler : null;
  }

  public static Code ofFunction(Node body, Edition edition, @Nullable CodeGenerator compiler) {
    return new Code(body, edition, FREE_IN_FUNCTION, compiler);
  }

  public static Code ofProgram(Node body, Edition edition, @Nullable CodeGenerator compiler) {
    return new Code(body, edition, FREE_IN_PROGRAM, compiler);
  }

  /** The form to evaluate: the fast one, unless a trace or a dialect needs the steps. */
  Node choose(Operations ops) {
    if (Internals.ACCESS.takesShortcuts(ops)) {
      return fast();
    }
    ops.budget().expectLargeFrames();
    return stepwise;
  }

  Node fast() {
    Node node = fast;
    if (node == null) {
      node =
          edition.provider().allowsFastEvaluation()
              ? new Lowering(edition, heat, compiler).paidIfOver(freeNodes, stepwise)
              : stepwise;
      fast = node;
    }
    return node;
  }

  /** Counts a run, and gives the compiler if this is the run at which to use it. */
  @Nullable CodeGenerator warmUp() {
    CodeGenerator waiting = compiler;
    heat.add();
    if (waiting == null || !heat.isHot()) {
      return null;
    }
    fast();
    compiler = null;
    return waiting;
  }
}
