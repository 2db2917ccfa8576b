package dev.esops.cli.report;

import dev.esops.Printing;
import dev.esops.syntax.SyntaxTree;
import dev.esops.syntax.scope.Reference;
import dev.esops.syntax.scope.Variable;
import dev.esops.syntax.tree.BinaryExpression;
import dev.esops.syntax.tree.BreakStatement;
import dev.esops.syntax.tree.ContinueStatement;
import dev.esops.syntax.tree.DoWhileStatement;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.ForInStatement;
import dev.esops.syntax.tree.ForOfStatement;
import dev.esops.syntax.tree.ForStatement;
import dev.esops.syntax.tree.FunctionNode;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.LabeledStatement;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.LogicalExpression;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.ReturnStatement;
import dev.esops.syntax.tree.SwitchStatement;
import dev.esops.syntax.tree.ThrowStatement;
import dev.esops.syntax.tree.UnaryExpression;
import dev.esops.syntax.tree.VariableDeclarator;
import dev.esops.syntax.tree.WhileStatement;
import dev.esops.syntax.tree.YieldExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells from its text alone that a running loop cannot end. In doubt, it says nothing. */
final class EndlessLoops {
  private EndlessLoops() {}

  /** Why the loop is endless, and how to end it. */
  static Optional<String> note(Loop loop) {
    if (loop.isInTry() || hasWayOut(loop)) {
      return Optional.empty();
    }
    String endless = "The loop at line " + loop.line() + " is endless: ";
    Expression test = loop.test();
    if (test == null
        || (test instanceof Literal literal && loop.tree().edition().toBoolean(literal.value()))) {
      return Optional.of(
          endless
              + "nothing in it breaks out. Add a break, or give it a condition that becomes false.");
    }
    List<String> names =
        test.findAll(Identifier.class).stream().map(Identifier::name).distinct().toList();
    // A do loop may be in its first round, with a condition that is false.
    if (names.isEmpty()
        || loop.node() instanceof DoWhileStatement
        || !isConstant(loop.tree(), test)) {
      return Optional.empty();
    }
    return Optional.of(
        endless
            + "nothing changes "
            + Printing.shorten(String.join(" or ", names))
            + ", so its condition stays true. Update what the condition tests, or add a break.");
  }

  private static boolean hasWayOut(Loop loop) {
    List<Node> exits = new ArrayList<>();
    loop.node()
        .walk(
            (node, parent) -> {
              if (leaves(loop, node)) {
                exits.add(node);
              }
              return !(node instanceof FunctionNode);
            });
    return !exits.isEmpty();
  }

  private static boolean leaves(Loop loop, Node node) {
    if (node instanceof BreakStatement jump) {
      Identifier label = jump.label();
      return between(loop, jump)
          .noneMatch(inner -> label == null ? endsAtBreak(inner) : hasLabel(inner, label));
    }
    if (node instanceof ContinueStatement jump) {
      Identifier label = jump.label();
      return label != null && between(loop, jump).noneMatch(inner -> hasLabel(inner, label));
    }
    return node instanceof ReturnStatement
        || node instanceof ThrowStatement
        || node instanceof YieldExpression;
  }

  /** The nodes that are inside the loop and around the jump. */
  private static Stream<Node> between(Loop loop, Node jump) {
    return loop.tree().nodesAt(jump.start()).stream()
        .filter(node -> node.start() > loop.node().start());
  }

  private static boolean endsAtBreak(Node node) {
    return node instanceof WhileStatement
        || node instanceof DoWhileStatement
        || node instanceof ForStatement
        || node instanceof ForInStatement
        || node instanceof ForOfStatement
        || node instanceof SwitchStatement;
  }

  private static boolean hasLabel(Node node, Identifier label) {
    return node instanceof LabeledStatement labelled
        && labelled.label().name().equals(label.name());
  }

  /** Whether it has only operators, literals, and variables that keep the literal they start as. */
  private static boolean isConstant(SyntaxTree tree, Expression test) {
    return test.findAll(Node.class).stream()
        .allMatch(
            node ->
                node instanceof Literal
                    || node instanceof UnaryExpression
                    || node instanceof BinaryExpression
                    || node instanceof LogicalExpression
                    || (node instanceof Identifier name && keepsItsLiteral(tree, name)));
  }

  private static boolean keepsItsLiteral(SyntaxTree tree, Identifier use) {
    List<Reference> references =
        tree.scopes().variableOf(use).map(Variable::references).orElse(List.of());
    List<Reference> writes = references.stream().filter(Reference::isWrite).toList();
    if (writes.size() != 1 || references.stream().anyMatch(Reference::isDynamic)) {
      return false;
    }
    int written = writes.get(0).identifier().start();
    List<Node> path = tree.nodesAt(written);
    return written < use.start()
        && path.get(path.size() - 2) instanceof VariableDeclarator declarator
        && declarator.init() instanceof Literal;
  }
}
