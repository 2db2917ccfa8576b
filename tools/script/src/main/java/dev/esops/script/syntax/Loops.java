package dev.esops.script.syntax;

import dev.esops.script.eval.Binding;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Placed;
import dev.esops.script.eval.Statement;
import dev.esops.script.expression.Identifier;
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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of one loop. */
final class Loops {
  private final Parser parser;
  private final Lexer in;
  private final Jump exit;
  private final Jump next;

  Loops(Parser parser, Lexer in, Jump exit, Jump next) {
    this.parser = parser;
    this.in = in;
    this.exit = exit;
    this.next = next;
  }

  Statement loop() {
    int start = in.start();
    Statement loop = anyLoop();
    return new Placed.Run(parser.spanFrom(start), loop);
  }

  private Statement anyLoop() {
    if (parser.accept(Token.WHILE)) {
      Expr test = parser.operators.parenthesized();
      return new Loop(Layout.EMPTY, Simple.EMPTY, test, null, true, body());
    }
    return parser.accept(Token.FOR) ? forLoop() : doLoop();
  }

  private Statement doLoop() {
    parser.require(Feature.SWITCH_DO_AND_LABELS, "do-while");
    in.next();
    LoopBody body = body();
    parser.expect(Token.WHILE);
    Expr test = parser.operators.parenthesized();
    if (parser.has(Feature.EXTENDED_TOKENS)) {
      parser.accept(Token.SEMICOLON);
    } else {
      parser.endStatement();
    }
    return new Loop(Layout.EMPTY, Simple.EMPTY, test, null, false, body);
  }

  private Statement forLoop() {
    parser.expect(Token.LEFT_PAREN);
    parser.scopes.open(Declarations.Kind.BLOCK);
    Binding binding = parser.statements.declarationAhead();
    if (binding != null) {
      int uses = parser.scopes.uses();
      Statement loop = declaring(binding);
      if (binding == Binding.VAR) {
        parser.scopes.endsLoopOfVariable(uses);
      }
      return loop;
    }
    if (in.token == Token.SEMICOLON) {
      return counted(Simple.EMPTY);
    }
    boolean startsWithLet = in.isWord("let");
    Parser.Mark start = parser.mark();
    Expr first = parser.operators.expression(false);
    if (!iterates()) {
      return counted(new Simple.Evaluate(first));
    }
    if (Patterns.isShape(first) && parser.has(Feature.CLASSES_AND_PATTERNS)) {
      parser.rewind(start);
      return each(Simple.EMPTY, Patterns.ofAssignment(parser).shape());
    }
    if (in.token != Token.IN && (startsWithLet || isAsyncArrowStart(first))) {
      throw new ParseError(
          "A for-of loop cannot start with let or async as a name", first.span.start());
    }
    Targets.checkReplaced(parser, first, true);
    return each(Simple.EMPTY, new Pattern.Assigned(first));
  }

  private boolean isAsyncArrowStart(Expr first) {
    return first.span.text().equals("async") && parser.has(Feature.ASYNC_OF_ERROR);
  }

  private Statement declaring(Binding binding) {
    Declarators declarators = new Declarators(parser, in, binding).read(false);
    if (!iterates()) {
      return counted(declarators.asStatement());
    }
    Pattern variable = declarators.asLoopVariable(in.token == Token.IN);
    return each(
        variable instanceof Pattern.Assigned ? declarators.asStatement() : Simple.EMPTY, variable);
  }

  /** Whether {@code in} or {@code of} is next. */
  private boolean iterates() {
    if (in.isWord("of")) {
      parser.require(Feature.ITERATION, "for-of");
      return true;
    }
    return in.token == Token.IN;
  }

  /** From the first semicolon. */
  private Statement counted(Statement start) {
    parser.expect(Token.SEMICOLON);
    Expr test = optionalBefore(Token.SEMICOLON);
    Expr update = optionalBefore(Token.RIGHT_PAREN);
    LoopBody body = body();
    return new Loop(parser.scopes.close(parser.isStrict()), start, test, update, true, body);
  }

  /** From the {@code in} or {@code of}. */
  private Statement each(Statement start, Pattern variable) {
    // A pattern takes its value from a hidden variable, as the body starts.
    boolean plain = variable instanceof Pattern.Assigned || variable instanceof Pattern.Declared;
    Identifier hidden = plain ? null : parser.hiddenVariable(0, Binding.LET);
    boolean overKeys = in.token == Token.IN;
    in.next();
    Expr subject = overKeys ? parser.operators.expression(true) : parser.operators.assignment(true);
    parser.expect(Token.RIGHT_PAREN);
    LoopBody body = body();
    if (hidden != null) {
      body =
          new LoopBody(
              new Block(
                  List.of(new Bind(variable, hidden.untraced()), body.statement()), Layout.EMPTY),
              exit,
              next);
    }
    Layout layout = parser.scopes.close(parser.isStrict());
    LoopTarget target =
        variable instanceof Pattern.Assigned assigned
            ? new LoopTarget.Assigned(assigned.target())
            : new LoopTarget.Declared(layout);
    return overKeys ? new ForIn(start, target, subject, body) : new ForOf(target, subject, body);
  }

  private @Nullable Expr optionalBefore(Token end) {
    Expr expression = in.token == end ? null : parser.operators.expression(true);
    parser.expect(end);
    return expression;
  }

  private LoopBody body() {
    JumpTarget outer = parser.jumpTargets;
    parser.jumpTargets = new JumpTarget(outer, null, exit, next);
    Statement statement = parser.statements.nested();
    parser.jumpTargets = outer;
    return new LoopBody(statement, exit, next);
  }
}
