package dev.esops.script.translation;

import dev.esops.common.library.generator.FunctionKind;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Placed;
import dev.esops.script.eval.Statement;
import dev.esops.script.expression.Name;
import dev.esops.script.expression.Suspension;
import dev.esops.script.pattern.Bind;
import dev.esops.script.pattern.Pattern;
import dev.esops.script.statement.Block;
import dev.esops.script.statement.EndedByLine;
import dev.esops.script.statement.Simple;
import dev.esops.spi.Feature;
import dev.esops.syntax.tree.BlockStatement;
import dev.esops.syntax.tree.BreakStatement;
import dev.esops.syntax.tree.ClassDeclaration;
import dev.esops.syntax.tree.ContinueStatement;
import dev.esops.syntax.tree.DebuggerStatement;
import dev.esops.syntax.tree.EmptyStatement;
import dev.esops.syntax.tree.ExpressionStatement;
import dev.esops.syntax.tree.FunctionDeclaration;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.ReturnStatement;
import dev.esops.syntax.tree.ThrowStatement;
import dev.esops.syntax.tree.VariableDeclaration;
import dev.esops.syntax.tree.VariableDeclarator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Translates statement lists, declarations and the statements that contain no other. */
final class Statements {
  private final Translator to;

  Statements(Translator to) {
    this.to = to;
  }

  /** Makes the code strict if its first statements say so. */
  void heedDirectives(List<? extends Node> body) {
    for (Node node : body) {
      if (!(node instanceof ExpressionStatement statement) || statement.directive() == null) {
        return;
      }
      if (statement.directive().equals("use strict") && to.has(Feature.STRICT_MODE)) {
        to.surroundings = to.surroundings.madeStrict();
      }
    }
  }

  List<Statement> all(List<? extends Node> nodes) {
    List<Statement> statements = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      statements.add(of(node));
    }
    return statements;
  }

  Statement of(Node node) {
    to.payForNode();
    if (node instanceof ExpressionStatement statement) {
      return expression(statement);
    } else if (node instanceof VariableDeclaration declaration) {
      return declaration(declaration);
    } else if (node instanceof ReturnStatement exit) {
      return returning(exit);
    } else if (node instanceof BlockStatement block) {
      to.scopes.open(Declarations.Kind.BLOCK);
      return new Block(all(block.body()), to.closeScope());
    } else if (node instanceof FunctionDeclaration function) {
      FunctionCode code =
          new Functions(to, function).code(node.start(), FunctionCode.Kind.ORDINARY);
      return to.scopes.declareFunction(code, to.isStrict());
    } else if (node instanceof ClassDeclaration definition) {
      return new Classes(to, definition).declaration();
    } else if (node instanceof BreakStatement jump) {
      return jump(jump.label(), /* continues= */ false);
    } else if (node instanceof ContinueStatement jump) {
      return jump(jump.label(), /* continues= */ true);
    } else if (node instanceof ThrowStatement failure) {
      return new Placed(to.span(node), new Simple.Throw(to.expressions.of(failure.argument())));
    } else if (node instanceof EmptyStatement || node instanceof DebuggerStatement) {
      return Simple.EMPTY;
    }
    return Loops.isLoop(node)
        ? new Loops(to, new Jump(), new Jump()).of(node)
        : new Compounds(to).of(node);
  }

  static Binding bindingOf(VariableDeclaration declaration) {
    return switch (declaration.kind()) {
      case VAR -> Binding.VAR;
      case LET -> Binding.LET;
      case CONST -> Binding.CONST;
    };
  }

  /** What gives a declared target its first value; null if nothing need happen. */
  @Nullable Statement initializing(Pattern target, VariableDeclarator declarator) {
    Node init = declarator.init();
    Expr value = init == null ? null : Expressions.naming(target.name(), to.expressions.of(init));
    if (target instanceof Pattern.Declared declared) {
      return Simple.Initialize.of(declared.identifier(), value);
    }
    if (value == null) {
      return null;
    }
    return target instanceof Pattern.Assigned assigned
        ? new Simple.AssignVariable((Name) assigned.target(), value)
        : new Placed(to.span(declarator), new Bind(target, value));
  }

  private Statement declaration(VariableDeclaration declaration) {
    Patterns patterns = Patterns.declaring(to, bindingOf(declaration));
    List<Statement> steps = new ArrayList<>(1);
    for (VariableDeclarator declarator : declaration.declarations()) {
      Statement step = initializing(patterns.of(declarator.id()), declarator);
      if (step != null) {
        steps.add(step);
      }
    }
    return steps.size() == 1 ? steps.get(0) : new Block(steps, Layout.EMPTY);
  }

  private Statement expression(ExpressionStatement node) {
    Statement statement = new Simple.Evaluate(to.expressions.of(node.expression()));
    if (node.end() > node.expression().end() || node.expression() instanceof Literal) {
      return statement;
    }
    int next = to.tokens.from(node.end());
    return to.isAt(next, "++") || to.isAt(next, "--") ? new EndedByLine(statement) : statement;
  }

  private Statement returning(ReturnStatement node) {
    Expr result = to.expressions.orNull(node.argument());
    boolean awaits = result != null && to.pauses.kind() == FunctionKind.ASYNC_GENERATOR;
    Statement statement =
        Simple.Return.of(
            awaits ? new Suspension(to.span(node), Suspension.Kind.AWAIT, result) : result);
    boolean isCutOff =
        node.end() == node.start() + "return".length() && !to.isAt(to.tokens.from(node.end()), "}");
    return isCutOff ? new EndedByLine(statement) : statement;
  }

  private Statement jump(@Nullable Identifier label, boolean continues) {
    JumpTarget target =
        Objects.requireNonNull(
            JumpTarget.find(to.jumpTargets, label == null ? null : label.name(), continues));
    to.jumps++;
    return new Simple.Goto(continues ? target.next() : target.exit());
  }
}
