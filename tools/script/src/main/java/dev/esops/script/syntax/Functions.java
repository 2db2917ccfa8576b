package dev.esops.script.syntax;

import dev.esops.JsString;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.Code;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.FunctionCode.Kind;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Parameters;
import dev.esops.script.eval.Statement;
import dev.esops.script.eval.Surroundings;
import dev.esops.script.expression.FunctionExpression;
import dev.esops.script.expression.Identifier;
import dev.esops.script.fast.Literals;
import dev.esops.script.statement.Block;
import dev.esops.script.statement.Bodies;
import dev.esops.script.statement.FunctionBody;
import dev.esops.script.statement.Simple;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of one function, in any of the ways it can be written. */
final class Functions {
  private final Parser parser;
  private final Lexer in;
  private final ParameterList list;
  private final Surroundings outer;
  private final @Nullable JumpTarget outerTargets;
  private final boolean outerMayReturn;

  private @Nullable JsString ownName;
  private int ownNameOffset;

  Functions(Parser parser, Lexer in) {
    this.parser = parser;
    this.in = in;
    this.list = new ParameterList(parser);
    this.outer = parser.surroundings;
    this.outerTargets = parser.jumpTargets;
    this.outerMayReturn = parser.mayReturn;
  }

  Statement declaration() {
    int start = passKeyword();
    name();
    return parser.scopes.declareFunction(method(start, Kind.ORDINARY), parser.isStrict());
  }

  Expr expression() {
    parser.require(Feature.CLOSURES, "A function expression");
    int start = passKeyword();
    if (in.token == Token.LEFT_PAREN) {
      return new FunctionExpression(method(start, Kind.ORDINARY), Layout.EMPTY);
    }
    parser.surroundings = outer.allowingAwait();
    JsString name = name();
    parser.scopes.open(
        parser.has(Feature.ENVIRONMENT_RECORDS)
            ? Declarations.Kind.BLOCK
            : Declarations.Kind.OBJECT);
    parser.scopes.declareFirst(name, Binding.OWN_NAME);
    FunctionCode code = method(start, Kind.ORDINARY);
    return new FunctionExpression(code, parser.scopes.close(parser.isStrict()));
  }

  /** Any function but an arrow, from its parameters on. */
  FunctionCode method(int start, Kind kind) {
    open(kind);
    return body(start, kind, list.read(false), true);
  }

  /** A getter or setter, from its parameters on. */
  FunctionCode accessor(int start, Kind kind, boolean getter) {
    FunctionCode code = method(start, kind);
    if (code.parameterCount() != (getter ? 0 : 1) || code.parameters().endInRest()) {
      throw new ParseError(
          getter ? "A getter takes no parameter" : "A setter takes exactly one parameter", start);
    }
    return code;
  }

  /** The text that {@code Function} put together, whose body must start at {@code bodyOffset}. */
  FunctionCode assembled(int bodyOffset) {
    int start = passKeyword();
    name();
    open(Kind.ORDINARY);
    Parameters parameters = list.read(false);
    if (in.start() != bodyOffset) {
      throw parser.error("The parameters given to Function are not a list of names");
    }
    return body(start, Kind.ORDINARY, parameters, true);
  }

  /** An arrow, from its parameters on. */
  Expr arrow(boolean allowsIn) {
    int start = in.start();
    open(Kind.ARROW);
    Parameters parameters = list.read(true);
    if (in.token == Token.ARROW && in.afterNewline) {
      throw parser.error("=> must be on the same line as its parameters");
    }
    parser.expect(Token.ARROW);
    parser.surroundings = parser.surroundings.allowingAwait();
    return new FunctionExpression(body(start, Kind.ARROW, parameters, allowsIn), Layout.EMPTY);
  }

  /** A field's initializer, as a function whose argument is the name for an anonymous function. */
  FunctionCode initializer() {
    int start = in.start();
    open(Kind.FIELD);
    Identifier name = parser.hiddenVariable(0, Binding.PARAMETER);
    Expr value = parser.operators.assignment(true);
    Node result = value.isAnonymousFunction() ? new Literals.Named(value, name.untraced()) : value;
    return close(
        start,
        Kind.FIELD,
        new Parameters(List.of(name.identifier()), 0, false, true, false),
        List.of(new Simple.Return(result)));
  }

  /** A static block, from its brace. */
  FunctionCode staticBlock() {
    int start = in.start();
    open(Kind.STATIC_BLOCK);
    parser.mayReturn = false;
    return body(start, Kind.STATIC_BLOCK, Parameters.NONE, true);
  }

  /** The constructor of a class that has written none. */
  FunctionCode defaultConstructor(int start) {
    open(Kind.BASE_CONSTRUCTOR);
    return close(start, Kind.BASE_CONSTRUCTOR, Parameters.NONE, List.of());
  }

  private int passKeyword() {
    int start = in.start();
    in.next();
    if (in.token == Token.STAR) {
      throw parser.outOfScope("generators");
    }
    return start;
  }

  private JsString name() {
    ownNameOffset = in.start();
    ownName = parser.identifier();
    return ownName;
  }

  private void open(Kind kind) {
    parser.surroundings = outer.inside(kind);
    parser.jumpTargets = null;
    parser.mayReturn = true;
    parser.scopes.open(kind == Kind.ARROW ? Declarations.Kind.ARROW : Declarations.Kind.FUNCTION);
  }

  private FunctionCode body(int start, Kind kind, Parameters parameters, boolean allowsIn) {
    int bodyStart = in.start();
    if (parameters.haveExpressions()) {
      parser.scopes.open(Declarations.Kind.BODY);
    }
    List<Statement> statements;
    if (kind == Kind.ARROW && in.token != Token.LEFT_BRACE) {
      statements = List.of(new Simple.Return(parser.operators.assignment(allowsIn)));
    } else {
      parser.expect(Token.LEFT_BRACE);
      statements =
          parser.statements.body(parameters.simple() || !parser.has(Feature.REVISED_PARAMETERS));
      parser.expect(Token.RIGHT_BRACE);
    }
    if (parameters.haveExpressions()) {
      statements = inOwnScope(statements, kind, bodyStart);
    }
    if (ownName != null) {
      parser.checkDeclarable(ownName, ownNameOffset);
    }
    list.checkNames(kind == Kind.ORDINARY && parameters.simple() && !parser.isStrict());
    list.bindings.addAll(statements);
    return close(start, kind, parameters, list.bindings);
  }

  /** Closures in the parameters must not see what the body declares. */
  private List<Statement> inOwnScope(List<Statement> statements, Kind kind, int bodyStart) {
    Layout layout = parser.scopes.close(parser.isStrict());
    List<JsString> visible =
        new ArrayList<>(kind == Kind.ARROW ? List.of() : List.of(Names.ARGUMENTS));
    for (Identifier parameter : list.declared) {
      int slot = layout.slotOf(parameter.identifier());
      if (slot >= 0 && layout.bindingAt(slot).isLexical()) {
        throw new ParseError(
            Names.show(parameter.identifier()) + " has already been declared", bodyStart);
      }
      visible.add(parameter.identifier());
    }
    List<Identifier> copied = new ArrayList<>();
    for (JsString name : visible) {
      if (layout.startsUndefined(name)) {
        copied.add(parser.primaries.identifier(parser.spanFrom(bodyStart), name));
      }
    }
    if (layout.isEmpty()) {
      return statements;
    }
    return List.of(
        copied.isEmpty()
            ? new Block(statements, layout)
            : new FunctionBody(layout, copied, new Block(statements, Layout.EMPTY)));
  }

  private FunctionCode close(
      int start, Kind kind, Parameters parameters, List<Statement> statements) {
    boolean strict = parser.isStrict();
    boolean seesItsCall = parser.scopes.seesItsCall();
    Code code =
        Code.ofFunction(
            Bodies.ofFunction(statements), parser.scriptName, in.edition, parser.generator);
    boolean unseen = parser.has(Feature.FUNCTION_ARGUMENTS_PROPERTY) && parser.assumeUnseenCalls();
    FunctionCode.Body body =
        new FunctionCode.Body(code, parser.scopes.close(strict), strict, seesItsCall, unseen);
    parser.surroundings = outer;
    parser.jumpTargets = outerTargets;
    parser.mayReturn = outerMayReturn;
    return new FunctionCode(parser.spanFrom(start), kind, ownName, parameters, body);
  }
}
