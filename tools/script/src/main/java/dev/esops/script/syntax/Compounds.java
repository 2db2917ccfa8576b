package dev.esops.script.syntax;

import dev.esops.JsString;
import dev.esops.Limit;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Placed;
import dev.esops.script.eval.Statement;
import dev.esops.script.expression.Identifier;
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
import java.util.ArrayList;
import java.util.List;

/** The grammar of the statements that contain others, but for blocks and loops. */
final class Compounds {
  private final Parser parser;
  private final Lexer in;

  Compounds(Parser parser, Lexer in) {
    this.parser = parser;
    this.in = in;
  }

  Statement ifStatement() {
    int jumpsBefore = parser.jumps;
    List<Expr> tests = new ArrayList<>(1);
    List<Statement> branches = new ArrayList<>(1);
    while (parser.accept(Token.IF)) {
      tests.add(parser.operators.parenthesized());
      branches.add(branch());
      if (!parser.accept(Token.ELSE)) {
        return choice(tests, branches, Simple.EMPTY, jumpsBefore);
      }
    }
    return choice(tests, branches, branch(), jumpsBefore);
  }

  private Statement choice(
      List<Expr> tests, List<Statement> branches, Statement otherwise, int jumpsBefore) {
    if (!keepsValueOnJump(jumpsBefore)) {
      return new If(tests, branches, otherwise);
    }
    branches.replaceAll(ValueOnJump.Branch::new);
    return new ValueOnJump(new If(tests, branches, new ValueOnJump.Branch(otherwise)));
  }

  /** Only where a value can be seen, and a jump has been read since {@code jumpsBefore}. */
  private boolean keepsValueOnJump(int jumpsBefore) {
    return parser.jumps > jumpsBefore
        && !parser.mayReturn
        && parser.has(Feature.JUMPS_KEEP_COMPLETION);
  }

  /** Outside strict code a function may be a branch, as if it were in a block. */
  private Statement branch() {
    if (in.token != Token.FUNCTION || parser.isStrict()) {
      return parser.statements.nested();
    }
    parser.scopes.open(Declarations.Kind.BLOCK);
    Statement function = parser.statements.function();
    return new Block(List.of(function), parser.scopes.close(false));
  }

  Statement switchStatement() {
    parser.require(Feature.SWITCH_DO_AND_LABELS, "switch");
    in.next();
    Expr subject = parser.operators.parenthesized();
    parser.expect(Token.LEFT_BRACE);
    JumpTarget target = new JumpTarget(parser.jumpTargets, null, new Jump(), null);
    parser.jumpTargets = target;
    parser.scopes.open(Declarations.Kind.BLOCK);
    List<Switch.Case> cases = new ArrayList<>();
    boolean hasDefault = false;
    while (!parser.accept(Token.RIGHT_BRACE)) {
      Expr selector = null;
      if (parser.accept(Token.CASE)) {
        selector = parser.operators.expression(true);
      } else if (!hasDefault && parser.accept(Token.DEFAULT)) {
        hasDefault = true;
      } else {
        throw parser.expected(hasDefault ? "case or }" : "case, default or }");
      }
      parser.expect(Token.COLON);
      cases.add(
          new Switch.Case(
              selector, new Block(parser.statements.addItems(new ArrayList<>()), Layout.EMPTY)));
    }
    parser.jumpTargets = target.outer();
    return new Switch(subject, cases, parser.scopes.close(parser.isStrict()), target.exit());
  }

  Statement tryStatement() {
    int start = in.start();
    parser.require(Feature.EXCEPTION_HANDLING, "try");
    in.next();
    Statement body = parser.statements.block();
    Try.Catch handler = parser.accept(Token.CATCH) ? handler() : null;
    Statement finalizer = parser.accept(Token.FINALLY) ? parser.statements.block() : null;
    if (handler == null && finalizer == null) {
      throw parser.expected("catch or finally");
    }
    return new Try(
        body,
        handler,
        finalizer,
        new Rethrows(parser.scriptName, parser.mayReturn, parser.spanFrom(start)));
  }

  private Try.Catch handler() {
    if (in.token == Token.LEFT_BRACE) {
      parser.require(Feature.OPTIONAL_CATCH_BINDING, "catch without a name");
      return new Try.Catch(null, Layout.EMPTY, parser.statements.block());
    }
    parser.expect(Token.LEFT_PAREN);
    if (Patterns.startsShape(in)) {
      return destructuringHandler();
    }
    JsString name = parser.bindingName();
    parser.expect(Token.RIGHT_PAREN);
    parser.scopes.open(
        parser.has(Feature.ENVIRONMENT_RECORDS)
            ? Declarations.Kind.BLOCK
            : Declarations.Kind.OBJECT);
    parser.scopes.catches();
    parser.scopes.declareFirst(name, Binding.CATCH);
    Statement body = parser.statements.block();
    return new Try.Catch(name, parser.scopes.close(parser.isStrict()), body);
  }

  private Try.Catch destructuringHandler() {
    parser.scopes.open(Declarations.Kind.BLOCK);
    parser.scopes.catches();
    Identifier thrown = parser.hiddenVariable(0, Binding.LET);
    Pattern pattern =
        Patterns.ofDeclaration(parser, new Declarators(parser, in, Binding.LET)).shape();
    parser.expect(Token.RIGHT_PAREN);
    Statement body =
        new Block(
            List.of(
                new Placed.Run(thrown.span, new Bind(pattern, thrown.untraced())),
                parser.statements.block()),
            Layout.EMPTY);
    return new Try.Catch(thrown.identifier(), parser.scopes.close(parser.isStrict()), body);
  }

  Statement withStatement() {
    int start = in.start();
    if (parser.isStrict()) {
      throw parser.error("Strict code cannot use with");
    }
    in.next();
    Expr object = parser.operators.parenthesized();
    parser.scopes.open(Declarations.Kind.OBJECT);
    int jumpsBefore = parser.jumps;
    Statement body = parser.statements.nested();
    parser.scopes.close(false);
    return new Placed.Run(
        parser.spanFrom(start),
        keepsValueOnJump(jumpsBefore)
            ? new ValueOnJump(new With(object, new ValueOnJump.Branch(body)))
            : new With(object, body));
  }

  /** From the colon after the first label. All the labels in a row name one statement. */
  Statement labelled(Identifier first, boolean inList) {
    parser.require(Feature.SWITCH_DO_AND_LABELS, "A label");
    in.next();
    List<JsString> labels = new ArrayList<>(List.of(first.identifier()));
    while (in.token == Token.NAME && in.peek().token == Token.COLON) {
      in.budget.check(Limit.NESTING, labels.size());
      labels.add(parser.identifier());
      in.next();
    }
    Jump exit = new Jump();
    Jump next =
        in.token == Token.FOR || in.token == Token.WHILE || in.token == Token.DO
            ? new Jump()
            : null;
    JumpTarget outer = parser.jumpTargets;
    for (JsString label : labels) {
      if (JumpTarget.find(parser.jumpTargets, label.value(), false) != null) {
        throw new ParseError(
            "The label " + Names.show(label) + " is already in use", first.span.start());
      }
      parser.jumpTargets = new JumpTarget(parser.jumpTargets, label.value(), exit, next);
    }
    Statement body = next != null ? new Loops(parser, in, exit, next).loop() : labelledItem(inList);
    parser.jumpTargets = outer;
    return new Labelled(first.span, exit, body);
  }

  private Statement labelledItem(boolean inList) {
    if (in.token != Token.FUNCTION || !inList || parser.isStrict()) {
      return parser.statements.nested();
    }
    parser.require(Feature.LEXICAL_DECLARATIONS, "A label before a function");
    return parser.statements.function();
  }
}
