package dev.esops.script.translation;

import dev.esops.JsString;
import dev.esops.JsValue;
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
import dev.esops.script.statement.If;
import dev.esops.script.statement.Labelled;
import dev.esops.script.statement.Rethrows;
import dev.esops.script.statement.Simple;
import dev.esops.script.statement.Switch;
import dev.esops.script.statement.Try;
import dev.esops.script.statement.ValueOnJump;
import dev.esops.script.statement.With;
import dev.esops.spi.Feature;
import dev.esops.syntax.tree.CatchClause;
import dev.esops.syntax.tree.FunctionDeclaration;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.IfStatement;
import dev.esops.syntax.tree.LabeledStatement;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.SwitchCase;
import dev.esops.syntax.tree.SwitchStatement;
import dev.esops.syntax.tree.TryStatement;
import dev.esops.syntax.tree.WithStatement;
import java.util.ArrayList;
import java.util.List;

/** Translates one statement that contains others, but for blocks and loops. */
final class Compounds {
  private final Translator to;
  private final int jumpsBefore;

  Compounds(Translator to) {
    this.to = to;
    this.jumpsBefore = to.jumps;
  }

  Statement of(Node node) {
    if (node instanceof IfStatement choice) {
      return ifStatement(choice);
    } else if (node instanceof SwitchStatement choice) {
      return switchStatement(choice);
    } else if (node instanceof TryStatement attempt) {
      return tryStatement(attempt);
    }
    return node instanceof WithStatement with
        ? withStatement(with)
        : labeled((LabeledStatement) node);
  }

  /** A chain of {@code else if} may be too long to recurse along. */
  private Statement ifStatement(IfStatement first) {
    List<Expr> tests = new ArrayList<>(1);
    List<Statement> branches = new ArrayList<>(1);
    Node rest = first;
    while (rest instanceof IfStatement arm) {
      tests.add(to.expressions.of(arm.test()));
      branches.add(branch(arm.consequent()));
      rest = arm.alternate();
    }
    Statement otherwise = rest == null ? Simple.EMPTY : branch(rest);
    if (!keepsValueOnJump()) {
      return new If(to.span(first), tests, branches, otherwise);
    }
    branches.replaceAll(ValueOnJump.Branch::new);
    return new ValueOnJump(
        new If(to.span(first), tests, branches, new ValueOnJump.Branch(otherwise)));
  }

  /** Only where a value can be seen, and the statement has a jump in it. */
  private boolean keepsValueOnJump() {
    return to.jumps > jumpsBefore && !to.mayReturn && to.has(Feature.JUMPS_KEEP_COMPLETION);
  }

  /** A function as a branch is as if it were in a block. */
  private Statement branch(Node node) {
    if (!(node instanceof FunctionDeclaration)) {
      return to.statements.of(node);
    }
    to.scopes.open(Declarations.Kind.BLOCK);
    return new Block(List.of(to.statements.of(node)), to.closeScope());
  }

  private Statement switchStatement(SwitchStatement node) {
    Expr subject = to.expressions.of(node.discriminant());
    JumpTarget target = new JumpTarget(to.jumpTargets, null, new Jump(), null);
    to.jumpTargets = target;
    to.scopes.open(Declarations.Kind.BLOCK);
    List<Switch.Case> cases = new ArrayList<>();
    for (SwitchCase each : node.cases()) {
      cases.add(
          new Switch.Case(
              to.expressions.orNull(each.test()),
              new Block(to.statements.all(each.consequent()), Layout.EMPTY)));
    }
    to.jumpTargets = target.outer();
    return new Switch(to.span(node), subject, cases, to.closeScope(), target.exit());
  }

  private Statement tryStatement(TryStatement node) {
    return new Try(
        to.statements.of(node.block()),
        node.handler() == null ? null : handler(node.handler()),
        node.finalizer() == null ? null : to.statements.of(node.finalizer()),
        new Rethrows(to.scriptName, to.mayReturn, to.span(node)));
  }

  private Try.Catch handler(CatchClause node) {
    Node param = node.param();
    if (param == null) {
      return new Try.Catch(null, Layout.EMPTY, to.statements.of(node.body()));
    }
    to.scopes.open(to.scopeOfOneName());
    if (param instanceof Identifier written) {
      JsString name = JsValue.of(written.name());
      to.scopes.declare(name, Binding.CATCH);
      Statement body = to.statements.of(node.body());
      return new Try.Catch(name, to.closeScope(), body);
    }
    Name thrown = to.hiddenVariable(0, Binding.LET, param.start());
    Binding kind = to.has(Feature.CATCH_PATTERN_VARIABLES) ? Binding.CATCH_PATTERN : Binding.LET;
    Pattern pattern = Patterns.declaring(to, kind).of(param);
    Statement binding = new Placed(thrown.span, new Bind(pattern, thrown.untraced()));
    Statement body = new Block(List.of(binding, to.statements.of(node.body())), Layout.EMPTY);
    return new Try.Catch(thrown.identifier(), to.closeScope(), body);
  }

  private Statement withStatement(WithStatement node) {
    Expr object = to.expressions.of(node.object());
    to.scopes.open(Declarations.Kind.OBJECT);
    Statement body = to.statements.of(node.body());
    to.closeScope();
    return new Placed(
        to.span(node),
        keepsValueOnJump()
            ? new ValueOnJump(new With(object, new ValueOnJump.Branch(body)))
            : new With(object, body));
  }

  /** All the labels in a row name one statement. */
  private Statement labeled(LabeledStatement first) {
    List<String> labels = new ArrayList<>(1);
    Node body = first;
    while (body instanceof LabeledStatement labeled) {
      labels.add(labeled.label().name());
      body = labeled.body();
    }
    Jump exit = new Jump();
    Jump next = Loops.isLoop(body) ? new Jump() : null;
    JumpTarget outer = to.jumpTargets;
    for (String label : labels) {
      to.jumpTargets = new JumpTarget(to.jumpTargets, label, exit, next);
    }
    Statement inner = next != null ? new Loops(to, exit, next).of(body) : to.statements.of(body);
    to.jumpTargets = outer;
    boolean followsBrace = to.isAt(to.tokens.before(first.start()), "{");
    return new Labelled(followsBrace ? to.span(first.label()) : null, exit, inner);
  }
}
