package dev.esops.script.translation;

import dev.esops.script.eval.Binding;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Placed;
import dev.esops.script.eval.Statement;
import dev.esops.script.expression.Name;
import dev.esops.script.pattern.Bind;
import dev.esops.script.pattern.Pattern;
import dev.esops.script.statement.Block;
import dev.esops.script.statement.ForIn;
import dev.esops.script.statement.ForOf;
import dev.esops.script.statement.Loop;
import dev.esops.script.statement.LoopBody;
import dev.esops.script.statement.LoopTarget;
import dev.esops.script.statement.Simple;
import dev.esops.spi.Feature;
import dev.esops.syntax.tree.DoWhileStatement;
import dev.esops.syntax.tree.ForInStatement;
import dev.esops.syntax.tree.ForOfStatement;
import dev.esops.syntax.tree.ForStatement;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.VariableDeclaration;
import dev.esops.syntax.tree.VariableDeclarator;
import dev.esops.syntax.tree.WhileStatement;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Translates one loop. */
final class Loops {
  private final Translator to;
  private final Jump exit;
  private final Jump next;

  /** How many identifiers were unresolved before the loop. */
  private final int uses;

  Loops(Translator to, Jump exit, Jump next) {
    this.to = to;
    this.exit = exit;
    this.next = next;
    this.uses = to.scopes.uses();
  }

  static boolean isLoop(Node node) {
    return node instanceof ForStatement
        || node instanceof WhileStatement
        || node instanceof ForOfStatement
        || node instanceof ForInStatement
        || node instanceof DoWhileStatement;
  }

  Statement of(Node node) {
    return new Placed(to.span(node), anyLoop(node));
  }

  private Statement anyLoop(Node node) {
    if (node instanceof WhileStatement loop) {
      Expr test = to.expressions.of(loop.test());
      LoopBody body = body(loop.body());
      end(node, null);
      return new Loop(Layout.EMPTY, Simple.EMPTY, test, null, true, body);
    }
    if (node instanceof DoWhileStatement loop) {
      LoopBody body = body(loop.body());
      Expr test = to.expressions.of(loop.test());
      end(node, null);
      return new Loop(Layout.EMPTY, Simple.EMPTY, test, null, false, body);
    }
    to.scopes.open(Declarations.Kind.BLOCK);
    if (node instanceof ForStatement loop) {
      return counted(loop);
    }
    if (node instanceof ForInStatement loop) {
      return each(loop, loop.left(), loop.right(), loop.body());
    }
    ForOfStatement loop = (ForOfStatement) node;
    return each(loop, loop.left(), loop.right(), loop.body());
  }

  private void end(Node loop, @Nullable Node head) {
    to.scopes.endsLoop(
        to.span(loop),
        uses,
        head instanceof VariableDeclaration declaration ? Statements.bindingOf(declaration) : null);
  }

  private Statement counted(ForStatement node) {
    Node init = node.init();
    Statement start = Simple.EMPTY;
    if (init != null) {
      start =
          init instanceof VariableDeclaration
              ? to.statements.of(init)
              : new Simple.Evaluate(to.expressions.of(init));
    }
    Expr test = to.expressions.orNull(node.test());
    Expr update = to.expressions.orNull(node.update());
    LoopBody body = body(node.body());
    end(node, init);
    return new Loop(to.closeScope(), start, test, update, true, body);
  }

  private Statement each(Node loop, Node left, Node right, Node bodyNode) {
    boolean overKeys = loop instanceof ForInStatement;
    boolean awaits = loop instanceof ForOfStatement values && values.await();
    if (awaits) {
      to.pausesAt(loop);
    }
    Statement start = Simple.EMPTY;
    Pattern variable;
    if (left instanceof VariableDeclaration declaration) {
      VariableDeclarator only = declaration.declarations().get(0);
      variable = declare(declaration, only, overKeys);
      if (only.init() != null) {
        start = Objects.requireNonNull(to.statements.initializing(variable, only));
      }
    } else {
      variable = Patterns.ofAssignment(to).of(left);
    }
    // A pattern takes its value from a hidden variable, as the body starts.
    boolean plain = variable instanceof Pattern.Assigned || variable instanceof Pattern.Declared;
    Name hidden = plain ? null : to.hiddenVariable(0, Binding.LET, left.end());
    Expr subject = to.expressions.of(right);
    LoopBody body = body(bodyNode);
    if (hidden != null) {
      List<Statement> steps = List.of(new Bind(variable, hidden.untraced()), body.statement());
      body = new LoopBody(new Block(steps, Layout.EMPTY), exit, next);
    }
    end(loop, left);
    Layout layout = to.closeScope();
    LoopTarget target =
        variable instanceof Pattern.Assigned assigned
            ? new LoopTarget.Assigned(assigned.target())
            : new LoopTarget.Declared(layout);
    return overKeys
        ? new ForIn(start, target, subject, body)
        : new ForOf(target, subject, body, awaits);
  }

  private Pattern declare(
      VariableDeclaration declaration, VariableDeclarator only, boolean overKeys) {
    Binding binding = Statements.bindingOf(declaration);
    Patterns patterns = Patterns.declaring(to, binding);
    Pattern variable = patterns.of(only.id());
    if (!overKeys && binding == Binding.VAR && !to.has(Feature.FOR_OF_CATCH_NAMES)) {
      patterns.names.forEach(name -> to.scopes.mustNotBeCaught(name.identifier()));
    }
    return variable;
  }

  private LoopBody body(Node node) {
    JumpTarget outer = to.jumpTargets;
    to.jumpTargets = new JumpTarget(outer, null, exit, next);
    Statement statement = to.statements.of(node);
    to.jumpTargets = outer;
    return new LoopBody(statement, exit, next);
  }
}
