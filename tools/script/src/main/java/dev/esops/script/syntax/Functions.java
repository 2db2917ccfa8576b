package dev.esops.script.syntax;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.Code;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.FunctionCode.Kind;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Statement;
import dev.esops.script.eval.Surroundings;
import dev.esops.script.expression.ArrayLiteral;
import dev.esops.script.expression.Assignment;
import dev.esops.script.expression.Binary;
import dev.esops.script.expression.FunctionExpression;
import dev.esops.script.expression.Group;
import dev.esops.script.expression.Identifier;
import dev.esops.script.expression.Invocation;
import dev.esops.script.expression.ObjectLiteral;
import dev.esops.script.statement.Bodies;
import dev.esops.script.statement.Simple;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The grammar of one function, in any of the ways it can be written. */
final class Functions {
  /** A declared name, and where it stands, for errors that a later "use strict" reveals. */
  private record Named(JsString name, int offset) {}

  private final Parser parser;
  private final Lexer in;
  private final List<Named> parameters = new ArrayList<>();
  private @Nullable Named ownName;

  Functions(Parser parser, Lexer in) {
    this.parser = parser;
    this.in = in;
  }

  Statement declaration() {
    int start = passKeyword();
    ownName = name();
    parameterList();
    return parser.scopes.declareFunction(body(start, Kind.ORDINARY, true), parser.isStrict());
  }

  Expr expression() {
    parser.require(Feature.CLOSURES, "A function expression");
    int start = passKeyword();
    if (in.token == Token.LEFT_PAREN) {
      parameterList();
      return new FunctionExpression(body(start, Kind.ORDINARY, true), Layout.EMPTY);
    }
    ownName = name();
    parser.scopes.open(
        parser.has(Feature.ENVIRONMENT_RECORDS)
            ? Declarations.Kind.BLOCK
            : Declarations.Kind.OBJECT);
    parser.scopes.declareFirst(ownName.name, Binding.OWN_NAME);
    parameterList();
    FunctionCode code = body(start, Kind.ORDINARY, true);
    return new FunctionExpression(code, parser.scopes.close(parser.isStrict()));
  }

  /** A method, getter or setter, from its parameters on. */
  FunctionCode method(int start) {
    parameterList();
    return body(
        start, parser.has(Feature.EXTENDED_OBJECT_LITERALS) ? Kind.METHOD : Kind.ORDINARY, true);
  }

  /** The text that {@code Function} put together, whose body must start at {@code bodyOffset}. */
  FunctionCode assembled(int bodyOffset) {
    int start = passKeyword();
    ownName = name();
    parameterList();
    if (in.start() != bodyOffset) {
      throw parser.error("The parameters given to Function are not a list of names");
    }
    return body(start, Kind.ORDINARY, true);
  }

  /** An arrow, from its {@code =>} on. {@code head} is its parameters, read as an expression. */
  Expr arrow(Expr head, boolean allowsIn) {
    parser.require(Feature.ARROW_FUNCTIONS, "An arrow function");
    if (in.afterNewline) {
      throw parser.error("=> must be on the same line as its parameters");
    }
    if (head instanceof Invocation call && call.callee().span.text().equals("async")) {
      throw parser.outOfScope(Feature.ASYNC_FUNCTIONS, "async functions");
    }
    if (head instanceof Group group) {
      Expr rest = group.inner();
      while (rest instanceof Binary comma && comma.op() == BinaryOp.COMMA) {
        parameters.add(asParameter(comma.right()));
        rest = comma.left();
      }
      parameters.add(asParameter(rest));
      Collections.reverse(parameters);
    } else if (head instanceof Identifier) {
      parameters.add(asParameter(head));
    } else if (!(head instanceof Primaries.NoParameters)) {
      throw notParameter(head);
    }
    parser.scopes.forget(parameters.size());
    in.next();
    return new FunctionExpression(body(head.span.start(), Kind.ARROW, allowsIn), Layout.EMPTY);
  }

  private Named asParameter(Expr written) {
    if (written instanceof Identifier name) {
      return new Named(name.identifier(), written.span.start());
    }
    if (written instanceof Assignment) {
      throw parser.outOfScope("default parameters");
    }
    throw written instanceof ArrayLiteral || written instanceof ObjectLiteral
        ? parser.outOfScope("destructuring")
        : notParameter(written);
  }

  private static ParseError notParameter(Expr written) {
    return new ParseError(
        "Expected parameters before => but found " + Names.show(written.span),
        written.span.start());
  }

  private int passKeyword() {
    int start = in.start();
    in.next();
    if (in.token == Token.STAR) {
      throw parser.outOfScope("generators");
    }
    return start;
  }

  private Named name() {
    int offset = in.start();
    return new Named(parser.identifier(), offset);
  }

  private void parameterList() {
    parser.expect(Token.LEFT_PAREN);
    while (in.token != Token.RIGHT_PAREN) {
      if (in.token == Token.ELLIPSIS) {
        throw parser.outOfScope("rest parameters");
      }
      int offset = in.start();
      parameters.add(new Named(parser.bindingName(), offset));
      if (in.token == Token.ASSIGN) {
        throw parser.outOfScope("default parameters");
      }
      if (!parser.accept(Token.COMMA)) {
        break;
      }
      if (in.token == Token.RIGHT_PAREN) {
        parser.require(Feature.TRAILING_COMMAS, "A comma after the last parameter");
      }
    }
    parser.expect(Token.RIGHT_PAREN);
  }

  private FunctionCode body(int start, Kind kind, boolean allowsIn) {
    Surroundings outer = parser.surroundings;
    JumpTarget outerTargets = parser.jumpTargets;
    boolean outerMayReturn = parser.mayReturn;
    parser.surroundings = outer.inside(kind);
    parser.jumpTargets = null;
    parser.mayReturn = true;
    parser.scopes.open(kind == Kind.ARROW ? Declarations.Kind.ARROW : Declarations.Kind.FUNCTION);

    List<JsString> names = new ArrayList<>();
    for (Named parameter : parameters) {
      names.add(parameter.name);
      parser.scopes.declareFirst(parameter.name, Binding.PARAMETER);
    }
    List<Statement> statements;
    if (kind == Kind.ARROW && in.token != Token.LEFT_BRACE) {
      statements = List.of(new Simple.Return(parser.operators.assignment(allowsIn)));
    } else {
      parser.expect(Token.LEFT_BRACE);
      statements = parser.statements.body();
      parser.expect(Token.RIGHT_BRACE);
    }
    checkNames(kind);
    boolean strict = parser.isStrict();
    Code code = Code.ofFunction(Bodies.ofFunction(statements), in.edition, parser.generator);
    FunctionCode.Body body = new FunctionCode.Body(code, parser.scopes.close(strict), strict);

    parser.surroundings = outer;
    parser.jumpTargets = outerTargets;
    parser.mayReturn = outerMayReturn;
    return new FunctionCode(
        parser.spanFrom(start), kind, ownName == null ? null : ownName.name, names, body);
  }

  /** Only after the body is it known whether these are in strict code. */
  private void checkNames(Kind kind) {
    if (ownName != null) {
      checkDeclarable(ownName);
    }
    Set<JsString> seen = new HashSet<>();
    for (Named parameter : parameters) {
      checkDeclarable(parameter);
      if (!seen.add(parameter.name) && (parser.isStrict() || kind != Kind.ORDINARY)) {
        throw new ParseError(
            "The parameter " + Names.show(parameter.name) + " is named twice", parameter.offset);
      }
    }
  }

  private void checkDeclarable(Named named) {
    parser.checkAssignable(named.name, named.offset);
    parser.checkNotReservedIfStrict(named.name, named.offset);
  }
}
