package dev.esops.script.syntax;

import dev.esops.script.eval.Binding;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Placed;
import dev.esops.script.eval.Statement;
import dev.esops.script.expression.Identifier;
import dev.esops.script.expression.Literal;
import dev.esops.script.statement.Block;
import dev.esops.script.statement.EndedByLine;
import dev.esops.script.statement.Simple;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of statement lists, declarations and the statements that contain no other. */
final class Statements {
  private final Parser parser;
  private final Lexer in;

  Statements(Parser parser, Lexer in) {
    this.parser = parser;
    this.in = in;
  }

  /** The statements of a script or function, which may start with directives. */
  List<Statement> body(boolean mayBeMadeStrict) {
    List<Statement> statements = new ArrayList<>(2);
    int legacyAt = -1;
    while (in.token == Token.LITERAL && in.value.isString()) {
      String written = in.tokenText();
      legacyAt = in.legacy ? in.start() : legacyAt;
      Statement statement = item();
      statements.add(statement);
      if (!(statement instanceof Simple.Evaluate directive
          && directive.expression() instanceof Literal)) {
        break;
      }
      if ((written.equals("'use strict'") || written.equals("\"use strict\""))
          && parser.has(Feature.STRICT_MODE)) {
        if (!mayBeMadeStrict) {
          throw new ParseError(
              "A function with defaults, patterns or a rest parameter cannot say \"use strict\"",
              ((Literal) directive.expression()).span.start());
        }
        if (legacyAt >= 0) {
          throw Parser.legacyLiteral(legacyAt);
        }
        parser.surroundings = parser.surroundings.madeStrict();
      }
    }
    return addItems(statements);
  }

  /** Statements and declarations, up to whatever ends their list. */
  List<Statement> addItems(List<Statement> statements) {
    while (in.token != Token.END
        && in.token != Token.RIGHT_BRACE
        && in.token != Token.CASE
        && in.token != Token.DEFAULT) {
      statements.add(item());
    }
    return statements;
  }

  Statement block() {
    parser.expect(Token.LEFT_BRACE);
    parser.scopes.open(Declarations.Kind.BLOCK);
    List<Statement> statements = addItems(new ArrayList<>());
    parser.expect(Token.RIGHT_BRACE);
    return new Block(statements, parser.scopes.close(parser.isStrict()));
  }

  /** A statement inside another, where a declaration cannot stand. */
  Statement nested() {
    if (in.token == Token.FUNCTION
        || (in.token == Token.CLASS && parser.has(Feature.CLASSES_AND_PATTERNS))) {
      throw parser.error("A " + in.word + " cannot be declared here; put it in a block");
    }
    if (in.token == Token.CONST
        || (startsLet() && (in.peek().token == Token.LEFT_BRACKET || !in.peek().afterNewline))) {
      parser.require(Feature.LEXICAL_DECLARATIONS, in.word);
      throw parser.error(in.word + " cannot stand alone here; put it in a block");
    }
    return statement(false);
  }

  Statement function() {
    if (parser.scopes.isInBlock()) {
      parser.require(Feature.LEXICAL_DECLARATIONS, "Declaring a function in a block");
    }
    if (parser.mayReturn) {
      parser.require(Feature.CLOSURES, "A function inside a function");
    }
    parser.descend();
    return parser.ascend(parser.functions().declaration());
  }

  /** The kind of declaration that starts here, if one does. */
  @Nullable Binding declarationAhead() {
    if (in.token == Token.VAR) {
      return Binding.VAR;
    }
    if (in.token != Token.CONST && !startsLet()) {
      return null;
    }
    parser.require(Feature.LEXICAL_DECLARATIONS, in.word);
    return in.token == Token.CONST ? Binding.CONST : Binding.LET;
  }

  private boolean startsLet() {
    if (!in.isWord("let")) {
      return false;
    }
    Lexer next = in.peek();
    if (!parser.has(Feature.LEXICAL_DECLARATIONS)) {
      return next.token == Token.NAME && !next.afterNewline;
    }
    return next.token == Token.NAME
        || next.token == Token.LEFT_BRACKET
        || next.token == Token.LEFT_BRACE;
  }

  private Statement item() {
    if (in.token == Token.FUNCTION) {
      return function();
    }
    if (in.token == Token.CLASS) {
      return new Classes(parser).declaration();
    }
    Binding binding = declarationAhead();
    return binding != null ? declaration(binding) : statement(true);
  }

  private Statement declaration(Binding binding) {
    Statement declarators = new Declarators(parser, in, binding).read(true).asStatement();
    parser.endStatement();
    return declarators;
  }

  private Statement statement(boolean inList) {
    parser.descend();
    return parser.ascend(
        switch (in.token) {
          case LEFT_BRACE -> block();
          case VAR -> declaration(Binding.VAR);
          case SEMICOLON, DEBUGGER -> empty();
          case IF -> compounds().ifStatement();
          case SWITCH -> compounds().switchStatement();
          case TRY -> compounds().tryStatement();
          case WITH -> compounds().withStatement();
          case FOR, WHILE, DO -> new Loops(parser, in, new Jump(), new Jump()).loop();
          case BREAK, CONTINUE -> jump();
          case RETURN -> returnStatement();
          case THROW -> throwStatement();
          default -> expressionOrLabelled(inList);
        });
  }

  private Compounds compounds() {
    return new Compounds(parser, in);
  }

  private Statement expressionOrLabelled(boolean inList) {
    Expr expression = parser.operators.expression(true);
    if (in.token == Token.COLON && expression instanceof Identifier label) {
      parser.scopes.forget(1);
      return compounds().labelled(label, inList);
    }
    boolean cutOff =
        (in.token == Token.INCREMENT || in.token == Token.DECREMENT)
            && !(expression instanceof Literal);
    parser.endStatement();
    return endedByLineIf(cutOff, new Simple.Evaluate(expression));
  }

  private static Statement endedByLineIf(boolean cutOff, Statement statement) {
    return cutOff ? new EndedByLine(statement) : statement;
  }

  private Statement empty() {
    if (in.token == Token.DEBUGGER) {
      parser.require(Feature.RELAXED_SYNTAX, "debugger");
      in.next();
    }
    parser.endStatement();
    return Simple.EMPTY;
  }

  private Statement jump() {
    int start = in.start();
    boolean continues = in.token == Token.CONTINUE;
    in.next();
    String label = null;
    if (in.token == Token.NAME && !in.afterNewline) {
      parser.require(Feature.SWITCH_DO_AND_LABELS, "A label");
      label = parser.identifier().value();
    }
    JumpTarget target = JumpTarget.find(parser.jumpTargets, label, continues);
    Jump jump = target == null ? null : continues ? target.next() : target.exit();
    if (jump == null) {
      String place =
          continues
              ? "continue must be inside a loop"
              : "break must be inside a " + (label == null ? "loop or switch" : "statement");
      throw new ParseError(label == null ? place : place + " labelled " + Names.show(label), start);
    }
    parser.endStatement();
    parser.jumps++;
    return new Simple.Goto(jump);
  }

  private Statement returnStatement() {
    if (!parser.mayReturn) {
      throw parser.error("return must be inside a function");
    }
    in.next();
    Expr result =
        in.token == Token.SEMICOLON || parser.mayInsertSemicolon()
            ? null
            : parser.operators.expression(true);
    boolean cutOff = result == null && in.token != Token.SEMICOLON && in.token != Token.RIGHT_BRACE;
    parser.endStatement();
    return endedByLineIf(cutOff, Simple.Return.of(result));
  }

  private Statement throwStatement() {
    int start = in.start();
    parser.require(Feature.EXCEPTION_HANDLING, "throw");
    in.next();
    if (in.afterNewline) {
      throw parser.error("What is thrown must start on the same line as throw");
    }
    Expr thrown = parser.operators.expression(true);
    parser.endStatement();
    return new Placed.Run(parser.spanFrom(start), new Simple.Throw(thrown));
  }
}
