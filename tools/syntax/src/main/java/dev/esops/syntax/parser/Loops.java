package dev.esops.syntax.parser;

import dev.esops.spi.Feature;
import dev.esops.syntax.tree.DoWhileStatement;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.ForInStatement;
import dev.esops.syntax.tree.ForOfStatement;
import dev.esops.syntax.tree.ForStatement;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.Pattern;
import dev.esops.syntax.tree.Statement;
import dev.esops.syntax.tree.VariableDeclaration;
import dev.esops.syntax.tree.WhileStatement;
import org.jspecify.annotations.Nullable;

/** The grammar of one loop. */
final class Loops {
  private final Parser parser;
  private final Lexer in;
  private final int start;
  private boolean awaits;

  Loops(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
    this.start = in.start();
  }

  Statement loop() {
    if (parser.accept(Token.WHILE)) {
      Expression test = parser.operators.parenthesized();
      Statement body = body();
      return new WhileStatement(start, body.end(), test, body);
    }
    if (!parser.accept(Token.FOR)) {
      return doLoop();
    }
    if (in.isWord("await")) {
      passAwait();
    }
    parser.expect(Token.LEFT_PAREN);
    parser.declarations.openBlock();
    Statement loop = forLoop();
    parser.declarations.close();
    return loop;
  }

  private Statement doLoop() {
    parser.require(Feature.DO_WHILE, "do-while");
    in.next();
    Statement body = body();
    parser.expect(Token.WHILE);
    Expression test = parser.operators.parenthesized();
    if (!parser.accept(Token.SEMICOLON)) {
      if (!parser.mayInsertSemicolon()) {
        parser.grammar.requireOrBrowser(
            Feature.DO_WHILE_WITHOUT_SEMICOLON, "Leaving out the ; after do-while", in.start());
      }
      parser.insertSemicolon();
    }
    return new DoWhileStatement(start, parser.end(), body, test);
  }

  private void passAwait() {
    parser.require(Feature.ASYNC_GENERATORS, "for await");
    if (!parser.context.async) {
      throw parser.error(
          "for await is allowed only in an async function, or at the top of a module");
    }
    if (parser.context.isTop) {
      parser.require(Feature.TOP_LEVEL_AWAIT, "await outside a function");
    }
    in.next();
    awaits = true;
  }

  private Statement forLoop() {
    VariableDeclaration.Kind kind = Variables.ahead(parser);
    if (kind != null) {
      Variables variables = new Variables(parser, kind);
      variables.read(/* allowsIn= */ false);
      return iterates()
          ? each(variables.asLoopVariable(in.token == Token.IN))
          : counted(variables.asLoopStart());
    }
    return in.token == Token.SEMICOLON ? counted(null) : fromExpression();
  }

  private Statement fromExpression() {
    int first = in.start();
    boolean startsWithLet = in.isWord("let");
    boolean startsWithAsync = in.isWord("async");
    Rereading.Mark mark = parser.rereading.mark();
    if (parser.rereading.knownAt(mark) != Rereading.Reading.LOOP_TARGET) {
      Expression head = parser.operators.expression(false);
      if (!iterates()) {
        return counted(head);
      }
      if (mark == null || !Patterns.isShape(parser, head, first)) {
        boolean isAsync = startsWithAsync && head instanceof Identifier && !awaits;
        if (in.token != Token.IN
            && (startsWithLet || (isAsync && in.edition.supports(Feature.ASYNC_OF_ERROR)))) {
          throw parser.error("A for-of loop cannot start with let or async as a name", head);
        }
        Targets.checkLeftHandSide(parser, head, first);
        Targets.checkReplaced(parser, head, first, /* inLoop= */ true);
        return each(head);
      }
      parser.rereading.rewind(mark, Rereading.Reading.LOOP_TARGET);
    }
    Pattern pattern = Patterns.ofAssignment(parser).shape();
    iterates();
    return each(pattern);
  }

  /** Whether {@code in} or {@code of} is next. */
  private boolean iterates() {
    if (in.isWord("of")) {
      parser.require(Feature.FOR_OF, "for-of");
      return true;
    }
    if (awaits) {
      throw parser.expected("of");
    }
    return in.token == Token.IN;
  }

  /** From the first semicolon. */
  private Statement counted(@Nullable Node init) {
    if (awaits) {
      throw parser.expected("a variable");
    }
    parser.expect(Token.SEMICOLON);
    Expression test = optionalBefore(Token.SEMICOLON);
    Expression update = optionalBefore(Token.RIGHT_PAREN);
    Statement body = body();
    return new ForStatement(start, body.end(), init, test, update, body);
  }

  /** From the {@code in} or {@code of}. */
  private Statement each(Node left) {
    boolean overKeys = in.token == Token.IN;
    in.next();
    Expression right =
        overKeys ? parser.operators.expression(true) : parser.operators.assignment(true);
    parser.expect(Token.RIGHT_PAREN);
    Statement body = body();
    return overKeys
        ? new ForInStatement(start, body.end(), left, right, body)
        : new ForOfStatement(start, body.end(), left, right, body, awaits);
  }

  private @Nullable Expression optionalBefore(Token end) {
    Expression expression = in.token == end ? null : parser.operators.expression(true);
    parser.expect(end);
    return expression;
  }

  private Statement body() {
    JumpTarget outer = parser.context.jumpTargets;
    parser.context.jumpTargets = new JumpTarget(outer, null, /* isLoop= */ true);
    Statement statement = parser.statements.nested();
    parser.context.jumpTargets = outer;
    return statement;
  }
}
