package dev.esops.script.eval;

import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.JsString;
import dev.esops.spi.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Makes the fast form of one script or function. Fast nodes charge nothing themselves: they are
 * counted here, and paid for by the block.
 */
public final class Lowering {
  private static final int NODES_PER_WORK = 8;

  /** A branch up to this size is paid for whether or not it is taken. */
  private static final int FREE_NODES = 16;

  /** Of a chain of alternatives, only this many are paid for as branches are. */
  private static final int FEW_ALTERNATIVES = 4;

  private final Edition edition;
  private final Heat heat;
  private final @Nullable CodeGenerator generator;

  /** The nodes that nothing pays for yet. */
  private int unpaid;

  Lowering(Edition edition, Heat heat, @Nullable CodeGenerator generator) {
    this.generator = generator;
    this.edition = edition;
    this.heat = heat;
  }

  public boolean has(Capability capability) {
    return edition.supports(capability);
  }

  /** What the loops in this code report their turns to. */
  public Heat heat() {
    return heat;
  }

  /** What compiles the loops in this code, if anything does. */
  public @Nullable CodeGenerator generator() {
    return generator;
  }

  /** Notes that the node being made does as much as this many more. */
  public void count(int nodes) {
    unpaid += nodes;
  }

  /**
   * Notes that the node being made looks this name up, and may compare it character by character.
   */
  public void countName(JsString name) {
    count(1 + NODES_PER_WORK * name.length() / Budget.BULK_CHARACTERS_PER_WORK);
  }

  /** An expression that is evaluated whenever its surroundings are. */
  public Node value(Node written) {
    unpaid++;
    return written.fast(this);
  }

  /** An expression that may be skipped, and so pays for itself unless it is small. */
  public Node branch(Node written) {
    return paidIfOver(FREE_NODES, written);
  }

  /** A statement that may be skipped, and so pays for itself unless it is small. */
  public Statement branch(Statement written) {
    int mark = mark();
    Statement fast = statement(written);
    return unpaid - mark > FREE_NODES ? new Charged.Run(workSince(mark), fast) : fast;
  }

  /** The alternative at this position of a chain, which may be of any length. */
  public Node alternative(int position, Node written) {
    return paidIfOver(position < FEW_ALTERNATIVES ? FREE_NODES : 0, written);
  }

  /** The same for a statement. */
  public Statement alternative(int position, Statement written) {
    if (position < FEW_ALTERNATIVES) {
      return branch(written);
    }
    int mark = mark();
    Statement fast = statement(written);
    return new Charged.Run(workSince(mark), fast);
  }

  /** An operand for an expression that is left to the edition's steps. */
  public Expr operand(Expr written) {
    return written.unwrapped().identifier() != null ? written : operand(written, branch(written));
  }

  /** The same, where its fast form has been made. */
  public Expr operand(Expr written, Node fast) {
    return written.unwrapped().identifier() != null ? written : new FastOperand(written, fast);
  }

  /** A statement that is run whenever its surroundings are. */
  public Statement statement(Statement written) {
    unpaid++;
    return written.fast(this);
  }

  /** The point from which {@link #workSince} counts. */
  public int mark() {
    return unpaid;
  }

  /** The work of the nodes made since the mark, which the caller must now charge. */
  public int workSince(int mark) {
    int nodes = unpaid - mark;
    unpaid = mark;
    return (nodes + NODES_PER_WORK - 1) / NODES_PER_WORK;
  }

  Node paidIfOver(int freeNodes, Node written) {
    int mark = mark();
    Node fast = value(written);
    return unpaid - mark > freeNodes ? new Charged.Value(workSince(mark), fast) : fast;
  }
}
