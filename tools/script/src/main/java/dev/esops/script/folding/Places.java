package dev.esops.script.folding;

import dev.esops.UnaryOp;
import dev.esops.syntax.tree.ArrayPattern;
import dev.esops.syntax.tree.AssignmentExpression;
import dev.esops.syntax.tree.AssignmentPattern;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.ForInStatement;
import dev.esops.syntax.tree.ForOfStatement;
import dev.esops.syntax.tree.NewExpression;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.ObjectMember;
import dev.esops.syntax.tree.ObjectPattern;
import dev.esops.syntax.tree.Property;
import dev.esops.syntax.tree.RestElement;
import dev.esops.syntax.tree.TaggedTemplateExpression;
import dev.esops.syntax.tree.UnaryExpression;
import dev.esops.syntax.tree.UpdateExpression;
import java.util.function.Consumer;

/** The places where an expression is more than its value, so that no literal may replace it. */
final class Places {
  private Places() {}

  /** Gives those children of a node that are assigned, deleted, called, or also a name. */
  static void forEachReference(Node node, Consumer<Node> action) {
    if (node instanceof CallExpression call) {
      action.accept(call.callee());
    } else if (node instanceof NewExpression construction) {
      action.accept(construction.callee());
    } else if (node instanceof UnaryExpression unary && unary.operator() == UnaryOp.DELETE) {
      action.accept(unary.argument());
    } else if (node instanceof AssignmentExpression assignment) {
      action.accept(assignment.left());
    } else if (node instanceof AssignmentPattern defaulted) {
      action.accept(defaulted.left());
    } else if (node instanceof ForInStatement loop) {
      action.accept(loop.left());
    } else if (node instanceof ForOfStatement loop) {
      action.accept(loop.left());
    } else if (node instanceof Property property && property.shorthand()) {
      action.accept(property.value());
    } else if (node instanceof ObjectPattern pattern) {
      for (ObjectMember member : pattern.properties()) {
        if (member instanceof Property property) {
          action.accept(property.value());
        }
      }
    } else if (node instanceof TaggedTemplateExpression
        || node instanceof UpdateExpression
        || node instanceof ArrayPattern
        || node instanceof RestElement) {
      node.forEachChild(action);
    }
  }
}
