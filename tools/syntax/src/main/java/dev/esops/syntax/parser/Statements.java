package dev.esops.syntax.parser;

import dev.esops.spi.Feature;
import dev.esops.syntax.tree.BlockStatement;
import dev.esops.syntax.tree.BreakStatement;
import dev.esops.syntax.tree.ContinueStatement;
import dev.esops.syntax.tree.DebuggerStatement;
import dev.esops.syntax.tree.Declaration;
import dev.esops.syntax.tree.EmptyStatement;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.ExpressionStatement;
import dev.esops.syntax.tree.FunctionDeclaration;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.ReturnStatement;
import dev.esops.syntax.tree.Statement;
import dev.esops.syntax.tree.ThrowStatement;
import dev.esops.syntax.tree.VariableDeclaration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of statement lists, and of the statements that contain no other. */
final class Statements {
  private final Parser parser;
  private final Lexer in;

  Statements(Parser parser, Lexer in) {
    this.parser = parser;
    this.in = in;
  }

  /** The statements of a script or function. */
  List<Statement> body(boolean mayBeMadeStrict) {
    return addItems(directives(mayBeMadeStrict));
  }

  /** The directives at the start of a body, and the statement after them if it is one too. */
  List<Statement> directives(boolean mayBeMadeStrict) {
    List<Statement> statements = new ArrayList<>(4);
    int legacyAt = -1;
    while (in.token == Token.LITERAL && in.value.isString()) {
      String written = in.tokenText();
      legacyAt = in.legacy ? in.start() : legacyAt;
      Statement statement = item();
      if (!(statement instanceof ExpressionStatement plain
          && plain.expression() instanceof Literal)) {
        statements.add(statement);
        break;
      }
      String directive = written.substring(1, written.length() - 1);
      statements.add(
          new ExpressionStatement(plain.start(), plain.end(), plain.expression(), directive));
      if (directive.equals("use strict") && in.edition.supports(Feature.STRICT_MODE)) {
        if (!mayBeMadeStrict) {
          throw parser.error(
              "A function with defaults, patterns or a rest parameter cannot say \"use strict\"",
              statement);
        }
        if (legacyAt >= 0) {
          throw parser.legacyLiteral(legacyAt);
        }
        parser.context.strict = true;
      }
    }
    return statements;
  }

  /** Statements and declarations, up to whatever ends their list. */
  List<Statement> addItems(List<Statement> statements) {
    while (!endsList()) {
      statements.add(item());
    }
    return statements;
  }

  boolean endsList() {
    Token token = in.token;
    return token == Token.END
        || token == Token.RIGHT_BRACE
        || token == Token.CASE
        || token == Token.DEFAULT;
  }

  /** A statement or a declaration. */
  Statement item() {
    Statement declaration = declaration();
    return declaration != null ? declaration : statement(/* inList= */ true);
  }

  /** The declaration that starts here, if one does. */
  @Nullable Declaration declaration() {
    if (in.token == Token.FUNCTION || Functions.startsAsync(in)) {
      return function();
    }
    if (in.token == Token.CLASS) {
      return new Classes(parser).declaration(/* needsName= */ true);
    }
    VariableDeclaration.Kind kind = Variables.ahead(parser);
    return kind == null ? null : new Variables(parser, kind).statement();
  }

  BlockStatement block() {
    parser.declarations.openBlock();
    BlockStatement block = blockInOpenScope();
    parser.declarations.close();
    return block;
  }

  BlockStatement blockInOpenScope() {
    int start = in.start();
    parser.expect(Token.LEFT_BRACE);
    List<Statement> statements = addItems(new ArrayList<>(4));
    parser.expect(Token.RIGHT_BRACE);
    return new BlockStatement(start, parser.end(), statements);
  }

  /** A statement inside another, where a declaration cannot stand. */
  Statement nested() {
    if (in.token == Token.CLASS) {
      parser.require(Feature.CLASSES, "The syntax of classes");
    }
    if (in.token == Token.FUNCTION || in.token == Token.CLASS || Functions.startsAsync(in)) {
      String what = in.token == Token.CLASS ? "A class" : "A function";
      throw parser.error(what + " cannot be declared here; put it in a block");
    }
    if (in.token == Token.CONST
        || (Variables.startsLet(parser)
            && (in.peek().token == Token.LEFT_BRACKET || !in.peek().afterNewline))) {
      parser.require(Feature.LEXICAL_DECLARATIONS, in.word.text());
      throw parser.error(in.word.text() + " cannot stand alone here; put it in a block");
    }
    return statement(/* inList= */ false);
  }

  FunctionDeclaration function() {
    if (parser.declarations.isInBlock()) {
      parser.grammar.requireOrBrowser(
          Feature.BLOCK_FUNCTIONS, "Declaring a function in a block", in.start());
    }
    if (!parser.context.isTop) {
      parser.require(Feature.CLOSURES, "A function inside a function");
    }
    parser.descend();
    return parser.ascend(Functions.declaration(parser, /* needsName= */ true));
  }

  private Statement statement(boolean inList) {
    parser.descend();
    return parser.ascend(
        switch (in.token) {
          case LEFT_BRACE -> block();
          case VAR -> new Variables(parser, VariableDeclaration.Kind.VAR).statement();
          case SEMICOLON, DEBUGGER -> empty();
          case IF -> new Compounds(parser).ifStatement();
          case SWITCH -> new Compounds(parser).switchStatement();
          case TRY -> new Compounds(parser).tryStatement();
          case WITH -> new Compounds(parser).withStatement();
          case FOR, WHILE, DO -> new Loops(parser).loop();
          case BREAK, CONTINUE -> jump();
          case RETURN -> returnStatement();
          case THROW -> throwStatement();
          default -> expressionOrLabeled(inList);
        });
  }

  private Statement expressionOrLabeled(boolean inList) {
    int start = in.start();
    Expression expression = parser.operators.expression(true);
    if (in.token == Token.COLON
        && expression instanceof Identifier label
        && label.start() == start) {
      return new Compounds(parser).labeled(label, inList);
    }
    parser.endStatement();
    return new ExpressionStatement(start, parser.end(), expression, null);
  }

  private Statement empty() {
    int start = in.start();
    if (parser.accept(Token.SEMICOLON)) {
      return new EmptyStatement(start, parser.end());
    }
    parser.grammar.requireOrBrowser(Feature.DEBUGGER, "debugger", start);
    in.next();
    parser.endStatement();
    return new DebuggerStatement(start, parser.end());
  }

  private Statement jump() {
    int start = in.start();
    boolean continues = in.token == Token.CONTINUE;
    in.next();
    Identifier label = null;
    if (in.token == Token.NAME && !in.afterNewline) {
      parser.require(Feature.LABELS, "A label");
      label = parser.names.identifier();
    }
    String name = label == null ? null : label.name();
    if (!JumpTarget.exists(parser.context.jumpTargets, name, continues)) {
      String place =
          continues
              ? "continue must be inside a loop"
              : "break must be inside a " + (name == null ? "loop or switch" : "statement");
      throw parser.grammar.error(
          name == null ? place : place + " labelled " + Grammar.show(name), start);
    }
    parser.endStatement();
    return continues
        ? new ContinueStatement(start, parser.end(), label)
        : new BreakStatement(start, parser.end(), label);
  }

  private Statement returnStatement() {
    int start = in.start();
    if (!parser.context.mayReturn) {
      throw parser.error("return must be inside a function");
    }
    in.next();
    Expression result =
        in.token == Token.SEMICOLON || parser.mayInsertSemicolon()
            ? null
            : parser.operators.expression(true);
    parser.endStatement();
    return new ReturnStatement(start, parser.end(), result);
  }

  private Statement throwStatement() {
    int start = in.start();
    parser.require(Feature.EXCEPTION_HANDLING, "throw");
    in.next();
    if (in.afterNewline) {
      throw parser.error("What is thrown must start on the same line as throw");
    }
    Expression thrown = parser.operators.expression(true);
    parser.endStatement();
    return new ThrowStatement(start, parser.end(), thrown);
  }
}
