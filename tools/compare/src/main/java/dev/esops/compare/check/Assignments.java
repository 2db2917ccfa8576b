package dev.esops.compare.check;

import dev.esops.BinaryOp;
import dev.esops.syntax.SyntaxTree;
import dev.esops.syntax.scope.Reference;
import dev.esops.syntax.scope.Scopes;
import dev.esops.syntax.scope.Variable;
import dev.esops.syntax.tree.AssignmentExpression;
import dev.esops.syntax.tree.BinaryExpression;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.FunctionDeclaration;
import dev.esops.syntax.tree.FunctionNode;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.MemberExpression;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.ObjectExpression;
import dev.esops.syntax.tree.ObjectMember;
import dev.esops.syntax.tree.ObjectPattern;
import dev.esops.syntax.tree.Property;
import dev.esops.syntax.tree.TryStatement;
import dev.esops.syntax.tree.VariableDeclarator;
import dev.esops.syntax.tree.Visitor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a program puts in its variables and properties, and which of them it tests. */
final class Assignments implements Visitor {
  /** A condition, or a block whose errors are caught, and those around it in its function. */
  record Control(Node node, @Nullable Control outer) {}

  /** A value that is stored; or with {@code keys}, the part of it that a pattern takes. */
  record Write(Node value, List<String> keys, @Nullable Control control) {}

  private record Frame(boolean tested, @Nullable Control control) {}

  final Scopes scopes;
  private final IdentityHashMap<Variable, List<Write>> byVariable = new IdentityHashMap<>();
  private final IdentityHashMap<Variable, Optional<Write>> onlyWrites = new IdentityHashMap<>();
  private final Map<String, List<Write>> byKey = new HashMap<>();
  private final Set<Variable> testedVariables = new HashSet<>();
  private final Map<String, TreeSet<Integer>> testsByKey = new HashMap<>();
  private final Deque<Frame> frames = new ArrayDeque<>();

  private Assignments(Scopes scopes) {
    this.scopes = scopes;
  }

  static Assignments of(SyntaxTree tree) {
    Assignments assignments = new Assignments(tree.scopes());
    tree.program().walk(assignments);
    return assignments;
  }

  @Nullable Variable variable(@Nullable Node node) {
    return node instanceof Identifier name ? scopes.variableOf(name).orElse(null) : null;
  }

  List<Write> to(Variable variable) {
    return byVariable.getOrDefault(variable, List.of());
  }

  /** What is stored in the properties with this key, of whatever object. */
  List<Write> toKey(String key) {
    return byKey.getOrDefault(key, List.of());
  }

  /** The one value that a name ever has, if it is a variable's and there is one. */
  @Nullable Write only(Node name) {
    Variable variable = variable(name);
    return variable == null
        ? null
        : onlyWrites.computeIfAbsent(variable, this::onlyWrite).orElse(null);
  }

  /** The node, or if it is a name for just one value, that value. */
  Node resolved(Node node) {
    Write write = only(node);
    return write != null && write.keys.isEmpty() ? write.value : node;
  }

  /** Whether the program somewhere tests this variable, or a property with this one's key. */
  boolean isTested(Node target) {
    return target instanceof MemberExpression member
        ? testsByKey.containsKey(Shapes.key(member))
        : testedVariables.contains(variable(target));
  }

  /** Whether a property with this key is tested between two places. */
  boolean isKeyTested(String key, int start, int end) {
    TreeSet<Integer> tests = testsByKey.get(key);
    return tests != null && !tests.subSet(start, end).isEmpty();
  }

  private Optional<Write> onlyWrite(Variable variable) {
    List<Write> writes = to(variable);
    long assigned = variable.references().stream().filter(Reference::isWrite).count();
    boolean startsWithValue =
        variable.kind() == Variable.Kind.PARAMETER || variable.kind() == Variable.Kind.FUNCTION;
    return writes.size() == 1 && assigned <= (startsWithValue ? 0 : 1)
        ? Optional.of(writes.get(0))
        : Optional.empty();
  }

  @Override
  public boolean enter(Node node, @Nullable Node parent) {
    Frame frame = parent == null ? new Frame(false, null) : frame(node, parent, frames.element());
    frames.push(frame);
    if (frame.tested) {
      noteTest(node);
    }
    if (node instanceof VariableDeclarator declarator && declarator.init() != null) {
      store(declarator.id(), new Write(declarator.init(), List.of(), frame.control));
    } else if (node instanceof AssignmentExpression assignment && assignment.operator() == null) {
      store(assignment.left(), new Write(assignment.right(), List.of(), frame.control));
    } else if (node instanceof FunctionDeclaration function && function.id() != null) {
      store(function.id(), new Write(function, List.of(), null));
    } else if (node instanceof Property property && parent instanceof ObjectExpression) {
      storeAtKey(Shapes.key(property), new Write(property.value(), List.of(), null));
    } else if (node instanceof CallExpression call
        && call.callee() instanceof FunctionNode function) {
      for (int i = 0; i < Math.min(call.arguments().size(), function.params().size()); i++) {
        store(function.params().get(i), new Write(call.arguments().get(i), List.of(), null));
      }
    } else if (node instanceof BinaryExpression binary && binary.operator() == BinaryOp.IN) {
      noteTest(Shapes.text(binary.left()), node);
    }
    return true;
  }

  @Override
  public void leave(Node node, @Nullable Node parent) {
    frames.pop();
  }

  private static Frame frame(Node node, Node parent, Frame outer) {
    Node condition =
        parent instanceof TryStatement attempt ? attempt.block() : Shapes.conditionOf(parent);
    Control control = outer.control;
    if (node instanceof FunctionNode) {
      control = null;
    } else if (condition != null
        && (parent instanceof TryStatement || !Shapes.same(node, condition))) {
      control = new Control(condition, control);
    }
    return new Frame(Shapes.isTested(node, parent, outer.tested), control);
  }

  private void noteTest(Node node) {
    Variable variable = variable(node);
    if (variable != null) {
      testedVariables.add(variable);
    } else if (node instanceof MemberExpression member) {
      noteTest(Shapes.key(member), node);
    }
  }

  private void noteTest(@Nullable String key, Node test) {
    if (key != null) {
      testsByKey.computeIfAbsent(key, unused -> new TreeSet<>()).add(test.start());
    }
  }

  private void store(Node target, Write write) {
    Variable variable = variable(target);
    if (variable != null) {
      byVariable.computeIfAbsent(variable, unused -> new ArrayList<>(1)).add(write);
    } else if (target instanceof MemberExpression member) {
      storeAtKey(Shapes.key(member), write);
    } else if (target instanceof ObjectPattern pattern) {
      for (ObjectMember member : pattern.properties()) {
        if (member instanceof Property property && Shapes.key(property) != null) {
          List<String> keys = new ArrayList<>(write.keys);
          keys.add(Shapes.key(property));
          store(property.value(), new Write(write.value, keys, write.control));
        }
      }
    }
  }

  private void storeAtKey(@Nullable String key, Write write) {
    if (key != null) {
      byKey.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(write);
    }
  }
}
