package dev.esops.script.syntax;

import dev.esops.JsString;
import dev.esops.Operations;
import dev.esops.script.eval.Code;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Program;
import dev.esops.script.eval.Statement;
import dev.esops.script.eval.Surroundings;
import dev.esops.script.eval.UnseenCalls;
import dev.esops.script.expression.Identifier;
import dev.esops.script.statement.Bodies;
import dev.esops.script.statement.Simple;
import dev.esops.spi.Feature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses each kind of whole text. */
public final class Sources {
  /**
   * A compiled program, with the identifiers in it that it does not declare.
   *
   * @param assumes whether it relies on {@link UnseenCalls}
   */
  public record Parsed(Program program, List<Identifier> free, boolean assumes) {}

  public static final String UNNAMED = "<script>";

  private Sources() {}

  /** Parses a script, which {@code mayAssume} {@link UnseenCalls}. */
  public static Parsed script(Operations ops, String source, String name, boolean mayAssume) {
    Parser parser = new Parser(ops, source, Declarations.Kind.SCRIPT, Surroundings.GLOBAL);
    parser.scriptName = name;
    parser.mayAssume = mayAssume;
    return finish(parser, parser.statements.body(true));
  }

  /** Parses text that starts with a brace as one expression; null if it starts otherwise. */
  public static @Nullable Parsed bracedExpression(Operations ops, String source) {
    Parser parser = new Parser(ops, source, Declarations.Kind.SCRIPT, Surroundings.GLOBAL);
    if (parser.in.token != Token.LEFT_BRACE) {
      return null;
    }
    parser.scriptName = UNNAMED;
    Statement only = new Simple.Evaluate(parser.operators.expression(true));
    while (parser.in.token == Token.SEMICOLON) {
      parser.in.next();
    }
    return finish(parser, List.of(only));
  }

  /** Parses one expression; null if it is not {@linkplain Expr#isConstant constant}. */
  public static @Nullable Parsed constant(Operations ops, String source) {
    Parser parser = new Parser(ops, source, Declarations.Kind.SCRIPT, Surroundings.GLOBAL);
    Expr only = parser.operators.expression(true);
    return only.isConstant() ? finish(parser, List.of(new Simple.Evaluate(only))) : null;
  }

  /** Parses the argument of {@code eval}. */
  public static Program eval(Operations ops, String source, Surroundings surroundings) {
    Parser parser = new Parser(ops, source, Declarations.Kind.EVAL, surroundings.allowingAwait());
    parser.generator = null;
    List<Statement> body = parser.statements.body(true);
    return finish(parser, body, /* isEval= */ true).program;
  }

  /** Parses the arguments of {@code Function}, neither of which may end the other. */
  public static FunctionCode function(Operations ops, String parameters, String body) {
    String head = "function anonymous(" + parameters + "\n) ";
    Parser parser =
        new Parser(ops, head + "{\n" + body + "\n}", Declarations.Kind.SCRIPT, Surroundings.GLOBAL);
    parser.generator = null;
    if (Trivia.startsWithCloseComment(new Cursor(ops.edition(), ops.budget(), body))) {
      parser.in.requireAt(
          head.length(), Feature.CLOSE_COMMENT_IN_BODY, "--> on a body's first line");
    }
    FunctionCode code = parser.functions().assembled(head.length());
    checkEnd(parser);
    parser.scopes.close(false);
    undeclaredPrivateNames(parser, /* isEval= */ false);
    return code;
  }

  private static Parsed finish(Parser parser, List<Statement> body) {
    return finish(parser, body, /* isEval= */ false);
  }

  private static Parsed finish(Parser parser, List<Statement> body, boolean isEval) {
    checkEnd(parser);
    Scopes scopes = parser.scopes;
    Layout layout = scopes.close(parser.isStrict());
    Code code =
        Code.ofProgram(
            Bodies.ofProgram(body), parser.scriptName, parser.in.edition, parser.generator);
    List<JsString> privateNames = undeclaredPrivateNames(parser, isEval);
    return new Parsed(
        new Program(code, layout, scopes.hoisted(), privateNames, scopes.isCaptured()),
        scopes.unresolved(),
        parser.assumes);
  }

  /** Only {@code eval} may leave one for the classes around it to declare. */
  private static List<JsString> undeclaredPrivateNames(Parser parser, boolean isEval) {
    List<JsString> names = List.of();
    for (Identifier free : parser.scopes.unresolved()) {
      if (free.identifier().charAt(0) == '#') {
        if (!isEval) {
          throw new ParseError(Names.undeclaredPrivate(free.identifier()), free.span.start());
        }
        names = Declarations.adding(names, free.identifier());
      }
    }
    return names;
  }

  private static void checkEnd(Parser parser) {
    if (parser.in.token != Token.END) {
      throw parser.error("Unexpected " + Names.show(parser.in.tokenText()));
    }
    if (parser.unlessPattern != null) {
      throw parser.unlessPattern;
    }
  }
}
