package dev.esops.script.eval;

import dev.esops.Edition;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import org.jspecify.annotations.Nullable;

/** The body of a script or function, in the two forms that it can be evaluated in. */
public final class Code {
  /** This many nodes are part of the cost of a call. */
  private static final int FREE_IN_FUNCTION = 8;

  /** A small rule that neither loops nor calls needs no budget at all. */
  private static final int FREE_IN_PROGRAM = 64;

  final Edition edition;
  private final Node stepwise;

  private final int freeNodes;
  private final boolean mayBeCopied;
  private final Heat heat = new Heat();

  // Nodes are immutable, and threads that race here make equal ones.
  private @Nullable Node warming;
  private @Nullable Node settled;

  private Code(Node stepwise, Edition edition, int freeNodes, boolean mayBeCopied) {
    this.stepwise = stepwise;
    this.edition = edition;
    this.freeNodes = freeNodes;
    this.mayBeCopied = mayBeCopied;
  }

  /** {@code mayBeCopied} is false for text from a script, which can make any amount of it. */
  public static Code ofFunction(Node body, Edition edition, boolean mayBeCopied) {
    return new Code(body, edition, FREE_IN_FUNCTION, mayBeCopied);
  }

  public static Code ofProgram(Node body, Edition edition, boolean mayBeCopied) {
    return new Code(body, edition, FREE_IN_PROGRAM, mayBeCopied);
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
    Node node = settled;
    return node != null ? node : warmUp();
  }

  private Node warmUp() {
    if (!edition.provider().allowsFastEvaluation()) {
      settled = stepwise;
      return stepwise;
    }
    Node node = warming;
    if (node == null) {
      node = new Lowering(edition, heat).paidIfOver(freeNodes, stepwise);
      warming = node;
    }
    heat.add();
    return heat.isHot() ? settle(node) : node;
  }

  private synchronized Node settle(Node warm) {
    Node node = settled;
    if (node == null) {
      // Other threads go on with the shared classes while the copy is made.
      settled = warm;
      node = mayBeCopied ? PrivateCopy.of(warm) : warm;
      settled = node;
    }
    return node;
  }
}
