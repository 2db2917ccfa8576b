package dev.esops.script.folding;

import dev.esops.UnaryOp;
import dev.esops.spi.Form;
import dev.esops.syntax.SyntaxTree;
import dev.esops.syntax.tree.ArrayExpression;
import dev.esops.syntax.tree.AwaitExpression;
import dev.esops.syntax.tree.BinaryExpression;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.ChainExpression;
import dev.esops.syntax.tree.ConditionalExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.LogicalExpression;
import dev.esops.syntax.tree.MemberExpression;
import dev.esops.syntax.tree.MetaProperty;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.ObjectExpression;
import dev.esops.syntax.tree.ObjectMember;
import dev.esops.syntax.tree.ParenthesizedExpression;
import dev.esops.syntax.tree.Property;
import dev.esops.syntax.tree.SequenceExpression;
import dev.esops.syntax.tree.TemplateLiteral;
import dev.esops.syntax.tree.UnaryExpression;
import dev.esops.syntax.tree.Visitor;
import dev.esops.syntax.tree.YieldExpression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which expressions of a tree could be constant, judged by their form in one walk. */
public final class Forms {
  private enum Form {
    VARIABLE,
    /** Constant if it skips the operands that are not, as {@code false && x} does. */
    GUARDED,
    CLOSED
  }

  final SyntaxTree tree;

  /** Null unless built-ins are assumed unchanged. */
  final @Nullable StandardGlobals globals;

  private final IdentityHashMap<Node, Form> forms = new IdentityHashMap<>();
  private final Set<Node> references = Collections.newSetFromMap(new IdentityHashMap<>());

  public Forms(SyntaxTree tree, boolean assumesBuiltIns) {
    this.tree = tree;
    this.globals = assumesBuiltIns ? new StandardGlobals(tree.scopes()) : null;
    tree.program().walk(new Classifier());
  }

  /** Whether evaluating it may give a constant. */
  boolean isCandidate(Node node) {
    return formOf(node) != Form.VARIABLE;
  }

  /** Whether all of it is constant in form, the operands that it may skip included. */
  boolean isClosed(Node node) {
    return formOf(node) == Form.CLOSED;
  }

  /** Whether its place takes only its value, so that a literal could stand there. */
  boolean standsForValue(Node node) {
    return !references.contains(node);
  }

  /** The path of a standard global or of its member, as {@link PureBuiltIns} has them; or "". */
  String pathOf(Expression node) {
    return globals == null ? "" : Objects.requireNonNullElse(globals.pathOf(bare(node)), "");
  }

  static Expression bare(Expression node) {
    Expression inner = node;
    while (inner instanceof ParenthesizedExpression group) {
      inner = group.expression();
    }
    return inner;
  }

  /** What a node evaluates, in order; null if no node of its kind is constant. */
  @Nullable List<Expression> operandsOf(Expression node) {
    if (node instanceof Literal || PureBuiltIns.isValue(pathOf(node))) {
      return List.of();
    } else if (node instanceof ParenthesizedExpression group) {
      return List.of(group.expression());
    } else if (node instanceof ChainExpression chain) {
      return List.of(chain.expression());
    } else if (node instanceof UnaryExpression unary) {
      boolean deletes = unary.operator() == UnaryOp.DELETE;
      return deletes && isReference(bare(unary.argument())) ? null : List.of(unary.argument());
    } else if (node instanceof BinaryExpression binary) {
      return List.of(binary.left(), binary.right());
    } else if (node instanceof LogicalExpression logical) {
      return List.of(logical.left(), logical.right());
    } else if (node instanceof ConditionalExpression choice) {
      return List.of(choice.test(), choice.consequent(), choice.alternate());
    } else if (node instanceof SequenceExpression sequence) {
      return sequence.expressions();
    } else if (node instanceof TemplateLiteral template) {
      return template.expressions();
    } else if (node instanceof ArrayExpression array) {
      return array.elements().stream().filter(Objects::nonNull).toList();
    } else if (node instanceof ObjectExpression object) {
      return operandsOfObject(object);
    } else if (node instanceof MemberExpression member) {
      if (member.computed()) {
        return List.of(member.object(), member.property());
      }
      return member.property() instanceof Identifier ? List.of(member.object()) : null;
    }
    return node instanceof CallExpression call ? operandsOfCall(call) : null;
  }

  /** Whether a key is evaluated, and is not a bare name. */
  static boolean hasKeyOperand(Property property) {
    return property.computed() || !(property.key() instanceof Identifier);
  }

  private static boolean isReference(Expression node) {
    return node instanceof Identifier
        || node instanceof MemberExpression
        || node instanceof ChainExpression;
  }

  private static @Nullable List<Expression> operandsOfObject(ObjectExpression object) {
    List<Expression> operands = new ArrayList<>();
    for (ObjectMember member : object.properties()) {
      if (!(member instanceof Property property && property.value() instanceof Expression value)) {
        return null;
      }
      if (hasKeyOperand(property)) {
        operands.add(property.key());
      }
      operands.add(value);
    }
    return operands;
  }

  private @Nullable List<Expression> operandsOfCall(CallExpression call) {
    if (PureBuiltIns.isFunction(pathOf(call.callee()))) {
      return call.arguments();
    }
    if (globals != null
        && bare(call.callee()) instanceof MemberExpression method
        && !method.computed()
        && method.property() instanceof Identifier name
        && PureBuiltIns.isMethodName(name.name())) {
      return Stream.concat(Stream.of(method.object()), call.arguments().stream()).toList();
    }
    return null;
  }

  private Form formOf(Node node) {
    return node instanceof Literal ? Form.CLOSED : forms.getOrDefault(node, Form.VARIABLE);
  }

  private final class Classifier implements Visitor {
    /** Where the latest node starts that counts even if it never runs. */
    private int lastKept = -1;

    @Override
    public boolean enter(Node node, @Nullable Node parent) {
      return true;
    }

    @Override
    public void leave(Node node, @Nullable Node parent) {
      // One await makes a whole module asynchronous, and import.meta makes a file a module.
      if (node instanceof AwaitExpression
          || node instanceof YieldExpression
          || node instanceof MetaProperty) {
        lastKept = Math.max(lastKept, node.start());
      }
      if (node instanceof Expression expression
          && !(node instanceof Literal)
          && lastKept < node.start()) {
        Form form = classify(expression);
        if (form != Form.VARIABLE) {
          forms.put(node, form);
        }
      }
      Places.forEachReference(node, this::noteReference);
    }

    private void noteReference(Node node) {
      if (!isCandidate(node)) {
        return;
      }
      references.add(node);
      if (node instanceof ParenthesizedExpression || node instanceof ChainExpression) {
        node.forEachChild(this::noteReference);
      }
    }

    private Form classify(Expression node) {
      List<Expression> operands = operandsOf(node);
      if (operands == null) {
        return Form.VARIABLE;
      }
      if (operands.stream().allMatch(Forms.this::isClosed)) {
        return Form.CLOSED;
      }
      boolean maySkip = node instanceof LogicalExpression || node instanceof ConditionalExpression;
      List<Expression> needed = maySkip ? operands.subList(0, 1) : operands;
      return needed.stream().allMatch(Forms.this::isCandidate) ? Form.GUARDED : Form.VARIABLE;
    }
  }
}
