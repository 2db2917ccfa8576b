package dev.esops.compare.check;

import dev.esops.syntax.tree.ArrayExpression;
import dev.esops.syntax.tree.ChainExpression;
import dev.esops.syntax.tree.ConditionalExpression;
import dev.esops.syntax.tree.FunctionNode;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.LogicalExpression;
import dev.esops.syntax.tree.MemberExpression;
import dev.esops.syntax.tree.NewExpression;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.ObjectExpression;
import dev.esops.syntax.tree.RegExpLiteral;
import dev.esops.syntax.tree.TemplateLiteral;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says which built-in an expression stands for, through aliases and the global object. */
final class Names {
  private static final Set<String> GLOBAL_OBJECTS =
      Set.of("globalThis", "window", "self", "global");

  /** More than any real path or chain of aliases, which may also be a circle. */
  private static final int DEEPEST = 12;

  private final BuiltIns builtIns;
  private final Assignments assignments;

  Names(BuiltIns builtIns, Assignments assignments) {
    this.builtIns = builtIns;
    this.assignments = assignments;
  }

  /** The built-in's name, {@link BuiltIns#GLOBAL} for the global object, or null. */
  @Nullable String of(@Nullable Node node) {
    return of(node, 0);
  }

  /** The name of a built-in's member, or null if no edition declares one. */
  @Nullable String member(@Nullable String owner, @Nullable String key) {
    if (owner == null || key == null) {
      return null;
    }
    String name = BuiltIns.join(owner, key);
    return GLOBAL_OBJECTS.contains(name) ? BuiltIns.GLOBAL : builtIns.isKnown(name) ? name : null;
  }

  /** Whether it is a name that nothing in the text declares. */
  boolean isFree(Node node) {
    return node instanceof Identifier name
        && assignments.scopes.referenceOf(name).filter(use -> use.variable().isEmpty()).isPresent();
  }

  /** The prototype of the node's value, where its form gives that away; else null. */
  @Nullable String prototypeOf(Node value) {
    Node node = assignments.resolved(value);
    String type = null;
    if (node instanceof ArrayExpression) {
      type = "Array";
    } else if (node instanceof TemplateLiteral || Shapes.text(node) != null) {
      type = "String";
    } else if (node instanceof Literal literal && literal.value().isNumber()) {
      type = "Number";
    } else if (node instanceof RegExpLiteral) {
      type = "RegExp";
    } else if (node instanceof ObjectExpression) {
      type = "Object";
    } else if (node instanceof FunctionNode) {
      type = "Function";
    } else if (node instanceof NewExpression made) {
      type = of(made.callee());
    }
    return type == null ? null : member(type, "prototype");
  }

  /**
   * What a test of this key on this object is a test of. Whatever has a property called {@code
   * Symbol} or {@code Map} is taken for the global object, which libraries find in many ways.
   */
  @Nullable String tested(Node object, @Nullable String key) {
    if ("globalThis".equals(key)) {
      return key;
    }
    String owner = of(object);
    if (owner == null && key != null && !key.isEmpty() && Character.isUpperCase(key.charAt(0))) {
      owner = BuiltIns.GLOBAL;
    }
    return member(owner != null ? owner : prototypeOf(object), key);
  }

  private @Nullable String of(@Nullable Node node, int depth) {
    if (depth > DEEPEST) {
      return null;
    } else if (node instanceof MemberExpression member) {
      return member(of(member.object(), depth + 1), Shapes.key(member));
    } else if (node instanceof ChainExpression chain) {
      return of(chain.expression(), depth + 1);
    } else if (node instanceof ConditionalExpression choice) {
      return isGlobalObject(choice.consequent(), depth) ? BuiltIns.GLOBAL : null;
    } else if (node instanceof LogicalExpression choice) {
      return isGlobalObject(choice.right(), depth) || isGlobalObject(choice.left(), DEEPEST - 1)
          ? BuiltIns.GLOBAL
          : null;
    } else if (!(node instanceof Identifier)) {
      return null;
    }
    Assignments.Write write = assignments.only(node);
    if (write == null) {
      return isFree(node) ? member(BuiltIns.GLOBAL, ((Identifier) node).name()) : null;
    }
    String name = of(write.value(), depth + 1);
    for (String key : write.keys()) {
      name = member(name, key);
    }
    return name;
  }

  private boolean isGlobalObject(Node node, int depth) {
    return node instanceof Identifier && BuiltIns.GLOBAL.equals(of(node, depth + 1));
  }
}
