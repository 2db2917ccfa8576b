package dev.esops.compare.check;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.UnaryOp;
import dev.esops.syntax.tree.AssignmentExpression;
import dev.esops.syntax.tree.BinaryExpression;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.ChainExpression;
import dev.esops.syntax.tree.ConditionalExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.ForStatement;
import dev.esops.syntax.tree.FunctionNode;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.IfStatement;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.LogicalExpression;
import dev.esops.syntax.tree.MemberExpression;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.Property;
import dev.esops.syntax.tree.SequenceExpression;
import dev.esops.syntax.tree.TemplateLiteral;
import dev.esops.syntax.tree.UnaryExpression;
import dev.esops.syntax.tree.WhileStatement;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Questions about a node that its own shape answers. */
final class Shapes {
  /** The names of methods that look at their argument, such as {@code isFunction}. */
  private static final java.util.regex.Pattern INSPECTING =
      java.util.regex.Pattern.compile("([iI]s|[hH]as)[A-Z].*|test|call");

  private Shapes() {}

  /** Nodes are records, which {@code equals} would compare all the way down. */
  @SuppressWarnings("ReferenceEquality")
  static boolean same(@Nullable Node a, @Nullable Node b) {
    return a == b;
  }

  static @Nullable String text(@Nullable Node node) {
    if (node instanceof TemplateLiteral template && template.expressions().isEmpty()) {
      return template.quasis().get(0).cooked();
    }
    return node instanceof Literal literal && literal.value() instanceof JsString text
        ? text.value()
        : null;
  }

  static @Nullable String key(MemberExpression member) {
    return key(member.property(), member.computed());
  }

  static @Nullable String key(Property property) {
    return key(property.key(), property.computed());
  }

  private static @Nullable String key(Expression key, boolean computed) {
    return !computed && key instanceof Identifier name ? name.name() : text(key);
  }

  static boolean isNullish(Node node) {
    return (node instanceof Identifier name && name.name().equals("undefined"))
        || (node instanceof Literal literal && literal.value().isNull())
        || (node instanceof UnaryExpression unary && unary.operator() == UnaryOp.VOID);
  }

  static boolean isEquality(BinaryOp operator) {
    return switch (operator) {
      case EQUAL, NOT_EQUAL, STRICT_EQUAL, STRICT_NOT_EQUAL -> true;
      default -> false;
    };
  }

  static boolean isTypeof(@Nullable Node node) {
    return node instanceof UnaryExpression unary && unary.operator() == UnaryOp.TYPEOF;
  }

  /** Whether a call may be a test of its arguments, as {@code isNative(Map)} is. */
  static boolean inspects(CallExpression call) {
    return call.callee() instanceof Identifier
        || (call.callee() instanceof MemberExpression member
            && INSPECTING.matcher(Objects.toString(key(member), "")).matches());
  }

  /** The function that a call runs on the spot, with or without {@code call} or {@code apply}. */
  static @Nullable FunctionNode invoked(CallExpression call) {
    Expression callee =
        call.callee() instanceof MemberExpression member && !"bind".equals(key(member))
            ? member.object()
            : call.callee();
    return callee instanceof FunctionNode function ? function : null;
  }

  /**
   * Whether the node's value is looked at in a way that allows for undefined. {@code inTest} says
   * that of its parent.
   */
  static boolean isTested(Node node, Node parent, boolean inTest) {
    if (parent instanceof MemberExpression member) {
      return member.optional() && same(node, member.object());
    } else if (parent instanceof CallExpression call) {
      return same(node, call.callee()) ? call.optional() : inTest && inspects(call);
    } else if (parent instanceof BinaryExpression binary) {
      return isEquality(binary.operator())
          && (isNullish(binary.left()) || isNullish(binary.right()));
    } else if (parent instanceof LogicalExpression logical) {
      return inTest || same(node, logical.left());
    } else if (parent instanceof UnaryExpression unary) {
      return switch (unary.operator()) {
        case NOT, TYPEOF, VOID, DELETE -> true;
        default -> false;
      };
    } else if (parent instanceof ConditionalExpression conditional) {
      return inTest || same(node, conditional.test());
    } else if (parent instanceof AssignmentExpression assignment) {
      return same(node, assignment.right())
          ? inTest
          : assignment.operator() != null && isLogical(assignment.operator());
    } else if (parent instanceof SequenceExpression || parent instanceof ChainExpression) {
      return inTest;
    }
    return same(node, conditionOf(parent));
  }

  static boolean isLogical(BinaryOp operator) {
    return operator == BinaryOp.AND || operator == BinaryOp.OR || operator == BinaryOp.COALESCE;
  }

  /** What decides whether the other children of a node run, if anything does. */
  static @Nullable Node conditionOf(Node node) {
    if (node instanceof IfStatement statement) {
      return statement.test();
    } else if (node instanceof ConditionalExpression conditional) {
      return conditional.test();
    } else if (node instanceof LogicalExpression logical) {
      return logical.left();
    } else if (node instanceof WhileStatement loop) {
      return loop.test();
    }
    return node instanceof ForStatement loop ? loop.test() : null;
  }
}
