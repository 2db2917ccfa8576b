package dev.esops.compare.check;

import dev.esops.BinaryOp;
import dev.esops.syntax.scope.Variable;
import dev.esops.syntax.tree.AssignmentExpression;
import dev.esops.syntax.tree.BlockStatement;
import dev.esops.syntax.tree.BreakStatement;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.CatchClause;
import dev.esops.syntax.tree.ClassNode;
import dev.esops.syntax.tree.ConditionalExpression;
import dev.esops.syntax.tree.ContinueStatement;
import dev.esops.syntax.tree.FunctionDeclaration;
import dev.esops.syntax.tree.FunctionNode;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.IfStatement;
import dev.esops.syntax.tree.LogicalExpression;
import dev.esops.syntax.tree.MemberExpression;
import dev.esops.syntax.tree.ModuleDeclaration;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.Program;
import dev.esops.syntax.tree.Property;
import dev.esops.syntax.tree.ReturnStatement;
import dev.esops.syntax.tree.Statement;
import dev.esops.syntax.tree.SwitchCase;
import dev.esops.syntax.tree.SwitchStatement;
import dev.esops.syntax.tree.ThrowStatement;
import dev.esops.syntax.tree.TryStatement;
import dev.esops.syntax.tree.VariableDeclarator;
import dev.esops.syntax.tree.Visitor;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks a program, and knows of each node in which editions its feature tests let it run. */
final class Flow implements Visitor {
  /** A node as the walk finds it. */
  static final class Place {
    final Node node;
    final @Nullable Place parent;

    /** Whether its value is looked at in a way that allows for undefined. */
    boolean tested;

    private Reach entry = Reach.EVERYWHERE;

    /** Where its next child starts, and in the end where it completes normally. */
    private Reach next = Reach.EVERYWHERE;

    /** What a {@code catch} around it leaves of an error: nothing, a doubt or all. */
    private Reach uncaught = Reach.EVERYWHERE;

    @Nullable Definition definition;
    private boolean jumps;

    private Place(Node node, @Nullable Place parent) {
      this.node = node;
      this.parent = parent;
    }

    /** Where a failure here matters. It is known once the walk is over. */
    Reach reach() {
      return running().and(uncaught);
    }

    /** A function that is only called inside a {@code try} may be being tried out. */
    Reach asUse() {
      return uncaught.possibly() == 0 ? running().doubted() : running();
    }

    private Reach running() {
      return definition == null ? entry : entry.and(definition.reach);
    }
  }

  private final Assignments assignments;
  private final FeatureTests tests;
  private final Consumer<Place> observer;
  private final Map<Variable, Definition> definitions = new LinkedHashMap<>();
  private @Nullable Place current;

  private Flow(Assignments assignments, FeatureTests tests, Consumer<Place> observer) {
    this.assignments = assignments;
    this.tests = tests;
    this.observer = observer;
  }

  static void walk(
      Program program, Assignments assignments, FeatureTests tests, Consumer<Place> observer) {
    Flow flow = new Flow(assignments, tests, observer);
    program.walk(flow);
    Definition.settle(flow.definitions.values());
  }

  @Override
  public boolean enter(Node node, @Nullable Node parentNode) {
    Place place = new Place(node, current);
    if (current != null) {
      inherit(place, current);
    }
    place.next = node instanceof IfStatement ? Reach.NOWHERE : place.entry;
    current = place;
    observer.accept(place);
    return true;
  }

  private void inherit(Place place, Place parent) {
    Node node = place.node;
    place.tested = Shapes.isTested(node, parent.node, parent.tested) || isKeptForTest(node, parent);
    place.entry = entry(node, parent);
    place.definition = parent.definition;
    place.uncaught = parent.uncaught;
    if (parent.node instanceof TryStatement attempt
        && attempt.handler() != null
        && Shapes.same(node, attempt.block())) {
      place.uncaught =
          place.uncaught.and(
              usesError(attempt.handler()) ? Reach.EVERYWHERE.doubted() : Reach.NOWHERE);
    } else if (node instanceof FunctionNode || node instanceof ClassNode) {
      enterDefinition(place, parent);
    } else if (node instanceof Identifier name && isDefinition(assignments.resolved(name))) {
      assignments
          .scopes
          .referenceOf(name)
          .filter(use -> use.isRead())
          .flatMap(use -> use.variable())
          .ifPresent(variable -> definition(variable).uses.add(place));
    }
  }

  private Reach entry(Node node, Place parent) {
    Node outer = parent.node;
    if (isList(outer)) {
      return node instanceof FunctionDeclaration ? parent.entry : parent.next;
    }
    if (outer instanceof SwitchStatement choice && node instanceof SwitchCase branch) {
      long doubt = branch.test() == null ? 0 : tests.doubtOfOperand(branch.test());
      doubt |= Shapes.isTypeof(choice.discriminant()) ? tests.of(choice.discriminant()).doubt() : 0;
      Reach entry = parent.next.given(Truth.doubtful(doubt));
      // Labels that share their statements are one test.
      parent.next = branch.consequent().isEmpty() ? entry : parent.entry;
      return entry;
    }
    if (outer instanceof CallExpression call
        && call.optional()
        && !Shapes.same(node, call.callee())) {
      return parent.entry.given(tests.of(call.callee()));
    }
    Node condition = Shapes.conditionOf(outer);
    if (condition == null || node.start() < condition.end()) {
      return parent.entry;
    }
    boolean otherwise =
        (outer instanceof IfStatement statement && Shapes.same(node, statement.alternate()))
            || (outer instanceof ConditionalExpression choice
                && Shapes.same(node, choice.alternate()))
            || (outer instanceof LogicalExpression logical && logical.operator() != BinaryOp.AND);
    return parent.entry.given(otherwise ? tests.of(condition).not() : tests.of(condition));
  }

  /** Whether it goes into a variable or property that is tested later. */
  private boolean isKeptForTest(Node node, Place parent) {
    if (parent.node instanceof VariableDeclarator declarator) {
      return Shapes.same(node, declarator.init()) && assignments.isTested(declarator.id());
    } else if (parent.node instanceof AssignmentExpression assignment) {
      return Shapes.same(node, assignment.right()) && assignments.isTested(assignment.left());
    } else if (parent.node instanceof Property property) {
      String key = Shapes.key(property);
      return key != null && assignments.isKeyTested(key, 0, Integer.MAX_VALUE);
    } else if (parent.node instanceof CallExpression call
        && call.callee() instanceof FunctionNode function) {
      for (int i = 0; i < Math.min(call.arguments().size(), function.params().size()); i++) {
        if (Shapes.same(node, call.arguments().get(i))) {
          return assignments.isTested(function.params().get(i));
        }
      }
    }
    return false;
  }

  private void enterDefinition(Place place, Place parent) {
    Node node = place.node;
    Node outer =
        parent.node instanceof MemberExpression && parent.parent != null
            ? parent.parent.node
            : parent.node;
    if (node instanceof FunctionNode function && outer instanceof CallExpression call) {
      if (Shapes.same(Shapes.invoked(call), node)) {
        return;
      }
      // As in fails(function () { … }), which polyfills use to try a built-in out.
      boolean isTrial =
          call.callee() instanceof Identifier
              && function.params().isEmpty()
              && (parent.tested || catches(call.callee()));
      place.uncaught = isTrial ? Reach.EVERYWHERE.doubted() : Reach.EVERYWHERE;
    } else if (node instanceof FunctionNode) {
      place.uncaught = Reach.EVERYWHERE;
    }
    Node name =
        node instanceof FunctionDeclaration function
            ? function.id()
            : parent.node instanceof VariableDeclarator declarator ? declarator.id() : null;
    Variable variable = assignments.variable(name);
    if (name != null && variable != null && Shapes.same(assignments.resolved(name), node)) {
      place.definition = definition(variable);
      for (Place at = parent; at != null && !(at.node instanceof FunctionNode); at = at.parent) {
        place.definition.exported |= at.node instanceof ModuleDeclaration;
      }
      place.definition.place = parent;
    }
  }

  /** Whether the callee is a function that is no more than a {@code try}. */
  private boolean catches(Node callee) {
    return assignments.resolved(callee) instanceof FunctionNode function
        && function.body() instanceof BlockStatement body
        && !body.body().isEmpty()
        && body.body().get(0) instanceof TryStatement attempt
        && attempt.handler() != null;
  }

  /** A handler that looks at the error may well be there for other errors. */
  private boolean usesError(CatchClause handler) {
    Variable error = assignments.variable(handler.param());
    return error == null
        ? handler.param() != null
        : error.references().stream().anyMatch(use -> use.isRead());
  }

  @Override
  public void leave(Node node, @Nullable Node parentNode) {
    Place place = Objects.requireNonNull(current);
    Place parent = place.parent;
    current = parent;
    if (parent == null || !(node instanceof Statement) || node instanceof FunctionDeclaration) {
      return;
    }
    Reach after = after(place);
    if (isList(parent.node)) {
      parent.next = after;
    } else if (parent.node instanceof IfStatement) {
      parent.next = parent.next.or(after);
      parent.jumps |= !after.equals(place.entry);
    }
  }

  private Reach after(Place place) {
    Node node = place.node;
    if (node instanceof ReturnStatement
        || node instanceof ThrowStatement
        || node instanceof BreakStatement
        || node instanceof ContinueStatement) {
      return Reach.NOWHERE;
    }
    if (node instanceof IfStatement statement && place.jumps) {
      return statement.alternate() != null
          ? place.next
          : place.next.or(place.entry.given(tests.of(statement.test()).not()));
    }
    return node instanceof BlockStatement ? place.next : place.entry;
  }

  private static boolean isList(Node node) {
    return node instanceof BlockStatement || node instanceof Program || node instanceof SwitchCase;
  }

  private static boolean isDefinition(Node node) {
    return node instanceof FunctionNode || node instanceof ClassNode;
  }

  private Definition definition(Variable variable) {
    return definitions.computeIfAbsent(variable, unused -> new Definition());
  }
}
