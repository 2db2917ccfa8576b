package dev.esops.cli.report;

import dev.esops.syntax.SyntaxTree;
import dev.esops.syntax.tree.DoWhileStatement;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.ForStatement;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.TryStatement;
import dev.esops.syntax.tree.WhileStatement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code while}, {@code do} or {@code for} with a condition.
 *
 * @param test null if it is left out
 * @param isInTry whether an exception could end it without ending the script
 */
record Loop(SyntaxTree tree, Node node, @Nullable Expression test, boolean isInTry) {
  /** The loops around an index in the source, outermost first. */
  static List<Loop> around(SyntaxTree tree, int offset) {
    List<Loop> loops = new ArrayList<>();
    boolean inTry = false;
    for (Node node : tree.nodesAt(offset)) {
      inTry |= node instanceof TryStatement statement && statement.handler() != null;
      if (node instanceof WhileStatement loop) {
        loops.add(new Loop(tree, loop, loop.test(), inTry));
      } else if (node instanceof DoWhileStatement loop) {
        loops.add(new Loop(tree, loop, loop.test(), inTry));
      } else if (node instanceof ForStatement loop) {
        loops.add(new Loop(tree, loop, loop.test(), inTry));
      }
    }
    return loops;
  }

  int line() {
    return tree.positionOf(node.start()).line();
  }
}
