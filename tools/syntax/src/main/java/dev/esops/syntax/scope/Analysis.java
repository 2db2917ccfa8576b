package dev.esops.syntax.scope;

import dev.esops.Edition;
import dev.esops.spi.Feature;
import dev.esops.syntax.tree.AssignmentPattern;
import dev.esops.syntax.tree.BlockStatement;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.CatchClause;
import dev.esops.syntax.tree.ClassDeclaration;
import dev.esops.syntax.tree.ClassNode;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.ExpressionStatement;
import dev.esops.syntax.tree.ForInStatement;
import dev.esops.syntax.tree.ForOfStatement;
import dev.esops.syntax.tree.ForStatement;
import dev.esops.syntax.tree.FunctionDeclaration;
import dev.esops.syntax.tree.FunctionExpression;
import dev.esops.syntax.tree.FunctionNode;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.IfStatement;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.ParenthesizedExpression;
import dev.esops.syntax.tree.Program;
import dev.esops.syntax.tree.Property;
import dev.esops.syntax.tree.PropertyDefinition;
import dev.esops.syntax.tree.Statement;
import dev.esops.syntax.tree.StaticBlock;
import dev.esops.syntax.tree.SwitchCase;
import dev.esops.syntax.tree.SwitchStatement;
import dev.esops.syntax.tree.VariableDeclaration;
import dev.esops.syntax.tree.Visitor;
import dev.esops.syntax.tree.WithStatement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One walk that makes the scopes and notes each use of a name, and then ties uses to variables. */
final class Analysis implements Visitor {
  private record Use(Identifier name, Scope from, Roles.Role role) {}

  /** A scope that ends with a node. */
  private record Opened(Node until, Scope outer) {}

  private final Edition edition;
  private final Scopes scopes;
  private final Roles roles = new Roles();
  private final Deque<Opened> opened = new ArrayDeque<>();
  private final List<Use> uses = new ArrayList<>();
  private final List<Use> blockFunctions = new ArrayList<>();
  private Scope current;

  Analysis(Edition edition, Scopes scopes) {
    this.edition = edition;
    this.scopes = scopes;
    this.current = scopes.root;
  }

  static boolean saysStrict(Edition edition, List<Statement> body) {
    for (Statement statement : body) {
      if (!(statement instanceof ExpressionStatement first) || first.directive() == null) {
        return false;
      }
      if (first.directive().equals("use strict")) {
        return edition.supports(Feature.STRICT_MODE);
      }
    }
    return false;
  }

  void run(Program program) {
    scopes.byNode.put(program, current);
    program.walk(this);
    blockFunctions.forEach(this::hoist);
    uses.forEach(this::resolve);
  }

  @Override
  public boolean enter(Node node, @Nullable Node parent) {
    Roles.Role role = roles.take(node);
    openForPart(node, parent);
    if (node instanceof Identifier name) {
      note(name, role);
      return true;
    }
    roles.assignIn(node, role, parent);
    if (node instanceof FunctionNode function) {
      enterFunction(function);
    } else if (node instanceof ClassNode definition) {
      enterClass(definition);
    } else if (node instanceof CallExpression call) {
      noteEval(call);
    } else if (node instanceof StaticBlock) {
      open(Scope.Kind.FUNCTION, node);
    } else if (node instanceof CatchClause) {
      open(Scope.Kind.CATCH, node);
    } else if (isBlock(node, parent)) {
      open(Scope.Kind.BLOCK, node);
    }
    return true;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void leave(Node node, @Nullable Node parent) {
    while (!opened.isEmpty() && opened.getFirst().until == node) {
      current = opened.pop().outer;
    }
  }

  /** Some scopes start at one of their node's children. */
  @SuppressWarnings("ReferenceEquality")
  private void openForPart(Node node, @Nullable Node parent) {
    if (parent instanceof SwitchStatement choice && node instanceof SwitchCase) {
      if (node == choice.cases().get(0)) {
        open(Scope.Kind.BLOCK, parent);
      }
    } else if (parent instanceof WithStatement with && node == with.body()) {
      open(Scope.Kind.WITH, parent);
    } else if (parent instanceof PropertyDefinition field && node == field.value()) {
      open(Scope.Kind.FUNCTION, parent);
    } else if (parent instanceof IfStatement && node instanceof FunctionDeclaration) {
      open(Scope.Kind.BLOCK, node);
    } else if (parent instanceof FunctionNode function
        && node == function.body()
        && node instanceof BlockStatement
        && function.params().stream().anyMatch(Analysis::hasExpressions)) {
      open(Scope.Kind.FUNCTION_BODY, node);
    }
  }

  private static boolean hasExpressions(Node pattern) {
    return pattern instanceof AssignmentPattern
        || (pattern instanceof Property property && property.computed())
        || pattern.children().stream().anyMatch(Analysis::hasExpressions);
  }

  private static boolean isBlock(Node node, @Nullable Node parent) {
    if (node instanceof ForStatement
        || node instanceof ForInStatement
        || node instanceof ForOfStatement) {
      return node.children().get(0) instanceof VariableDeclaration declaration
          && declaration.kind() != VariableDeclaration.Kind.VAR;
    }
    return node instanceof BlockStatement && !(parent instanceof FunctionNode);
  }

  private void enterFunction(FunctionNode function) {
    Identifier id = function.id();
    if (id != null) {
      if (function instanceof FunctionExpression) {
        open(Scope.Kind.FUNCTION_NAME, function);
      }
      boolean inBlock = current.kind() == Scope.Kind.BLOCK;
      boolean staysThere = edition.supports(Feature.BLOCK_FUNCTIONS);
      declare(inBlock && !staysThere ? current.ofVariables() : current, id, Variable.Kind.FUNCTION);
      if (inBlock && staysThere && !current.strict && !function.async() && !function.generator()) {
        blockFunctions.add(new Use(id, current, Roles.Role.NONE));
      }
    }
    boolean strict =
        function.body() instanceof BlockStatement block && saysStrict(edition, block.body());
    open(Scope.Kind.FUNCTION, function, strict);
  }

  /** A declaration has one variable for its name, though a running class has a second inside. */
  private void enterClass(ClassNode definition) {
    Scope outer = current;
    open(Scope.Kind.CLASS, definition, /* strict= */ true);
    Identifier id = definition.id();
    if (id != null) {
      declare(definition instanceof ClassDeclaration ? outer : current, id, Variable.Kind.CLASS);
    }
  }

  private void noteEval(CallExpression call) {
    Expression callee = call.callee();
    while (callee instanceof ParenthesizedExpression group) {
      callee = group.expression();
    }
    if (callee instanceof Identifier name && name.name().equals("eval") && !call.optional()) {
      current.ofVariables().growsByEval |= !current.strict;
      for (Scope scope = current; scope != null && !scope.seenByEval; scope = scope.parent) {
        scope.seenByEval = true;
      }
    }
  }

  private void note(Identifier name, Roles.Role role) {
    Variable.Kind kind = role.declares();
    if (kind != null) {
      declare(kind == Variable.Kind.VAR ? current.ofVariables() : current, name, kind);
    }
    if (role.reads() || role.writes()) {
      uses.add(new Use(name, current, role));
    }
  }

  private void declare(Scope scope, Identifier name, Variable.Kind kind) {
    Variable variable = scope.declare(name.name(), kind);
    variable.declarations.add(name);
    scopes.declared.put(name, variable);
  }

  private void open(Scope.Kind kind, Node node) {
    open(kind, node, /* strict= */ false);
  }

  private void open(Scope.Kind kind, Node node, boolean strict) {
    Scope scope = new Scope(kind, node, current, strict || current.strict);
    current.children.add(scope);
    scopes.byNode.put(node, scope);
    opened.push(new Opened(node, current));
    current = scope;
  }

  /**
   * Outside strict code, a function in a block is also a {@code var}, if that clashes with nothing.
   */
  private void hoist(Use function) {
    String name = function.name.name();
    Scope top = function.from.ofVariables();
    if (top.kind() == Scope.Kind.GLOBAL && !edition.supports(Feature.GLOBAL_BLOCK_FUNCTIONS)) {
      return;
    }
    Scope end = top.kind() == Scope.Kind.FUNCTION_BODY ? Objects.requireNonNull(top.parent) : top;
    for (Scope scope = function.from.parent;
        scope != null && !scope.equals(end.parent);
        scope = scope.parent) {
      Variable other = scope.variables.get(name);
      if (other != null && !allowsHoisting(other, top)) {
        return;
      }
    }
    top.declare(name, Variable.Kind.VAR).declarations.add(function.name);
  }

  private static boolean allowsHoisting(Variable other, Scope top) {
    return switch (other.kind()) {
      case VAR -> true;
      case FUNCTION -> other.scope().equals(top);
      case CATCH -> ((CatchClause) other.scope().node()).param() instanceof Identifier;
      default -> false;
    };
  }

  private void resolve(Use use) {
    String name = use.name.name();
    Variable variable = null;
    boolean dynamic = false;
    for (Scope scope = use.from; scope != null && variable == null; scope = scope.parent) {
      variable = scope.variables.get(name);
      if (variable == null && name.equals("arguments") && hasArguments(scope)) {
        variable = scope.declare(name, Variable.Kind.ARGUMENTS);
      }
      dynamic |= variable == null && (scope.growsByEval || scope.kind() == Scope.Kind.WITH);
    }
    Reference reference =
        new Reference(
            use.name,
            use.from,
            Optional.ofNullable(variable),
            use.role.reads(),
            use.role.writes(),
            dynamic);
    scopes.references.put(use.name, reference);
    (variable == null ? scopes.free : variable.references).add(reference);
  }

  private static boolean hasArguments(Scope scope) {
    return scope.kind() == Scope.Kind.FUNCTION
        && (scope.node() instanceof FunctionExpression
            || scope.node() instanceof FunctionDeclaration);
  }
}
