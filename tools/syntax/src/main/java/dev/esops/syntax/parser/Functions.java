package dev.esops.syntax.parser;

import dev.esops.spi.Feature;
import dev.esops.syntax.tree.ArrowFunctionExpression;
import dev.esops.syntax.tree.BlockStatement;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.FunctionDeclaration;
import dev.esops.syntax.tree.FunctionExpression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.Pattern;
import dev.esops.syntax.tree.Property;
import dev.esops.syntax.tree.RestElement;
import dev.esops.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of one function, in any of the ways it can be written. */
final class Functions {
  private final Parser parser;
  private final Lexer in;
  private final Context outer;
  private final Context.Kind kind;
  private final List<Identifier> names = new ArrayList<>(2);
  private final List<Pattern> params = new ArrayList<>(2);
  private boolean simple = true;

  /** Starts the function's own code, at its parameters. */
  private Functions(Parser parser, Context.Kind kind, boolean generator, boolean async) {
    this.parser = parser;
    this.in = parser.in;
    this.outer = parser.context;
    this.kind = kind;
    parser.context = new Context(outer, kind, generator, async);
    parser.declarations.openFunction();
  }

  /** Whether {@code async function} starts here. */
  static boolean startsAsync(Lexer in) {
    if (!in.isWord("async")) {
      return false;
    }
    Lexer next = in.peek();
    return next.token == Token.FUNCTION && !next.afterNewline;
  }

  static void requireKind(Parser parser, boolean generator, boolean async, int start) {
    if (async) {
      parser.grammar.require(
          generator ? Feature.ASYNC_GENERATORS : Feature.ASYNC_FUNCTIONS,
          generator ? "The syntax of async generators" : "The syntax of async functions",
          start);
    } else if (generator) {
      parser.grammar.require(Feature.GENERATORS, "The syntax of generators", start);
    }
  }

  /** Only after {@code export default} does it need no name. */
  static FunctionDeclaration declaration(Parser parser, boolean needsName) {
    int start = parser.in.start();
    boolean async = parser.acceptWord("async");
    boolean generator = passKeyword(parser, async, start);
    Identifier id =
        needsName || parser.in.token != Token.LEFT_PAREN ? parser.names.identifier() : null;
    if (id != null) {
      parser.declarations.function(id, !parser.isStrict() && !async && !generator);
    }
    Functions function = new Functions(parser, Context.Kind.ORDINARY, generator, async);
    BlockStatement body = function.parameters().block(id);
    return new FunctionDeclaration(start, body.end(), id, function.params, body, generator, async);
  }

  static FunctionExpression expression(Parser parser) {
    int start = parser.in.start();
    parser.require(Feature.CLOSURES, "A function expression");
    boolean async = parser.acceptWord("async");
    boolean generator = passKeyword(parser, async, start);
    // Its name is inside it, for the purposes of yield and await.
    Functions function = new Functions(parser, Context.Kind.ORDINARY, generator, async);
    Identifier id = parser.in.token != Token.LEFT_PAREN ? parser.names.identifier() : null;
    BlockStatement body = function.parameters().block(id);
    return new FunctionExpression(start, body.end(), id, function.params, body, generator, async);
  }

  /** From its parameters on. The member that it is the value of starts at {@code memberStart}. */
  static FunctionExpression method(
      Parser parser, Context.Kind kind, MemberHead head, int memberStart) {
    int start = parser.in.start();
    Functions function = new Functions(parser, kind, head.generator(), head.async());
    List<Pattern> params = function.parameters().params;
    if (head.kind() == Property.Kind.GET && !params.isEmpty()) {
      throw parser.grammar.error("A getter takes no parameter", memberStart);
    }
    if (head.kind() == Property.Kind.SET
        && (params.size() != 1 || params.get(0) instanceof RestElement)) {
      throw parser.grammar.error("A setter takes exactly one parameter", memberStart);
    }
    BlockStatement body = function.block(null);
    return new FunctionExpression(
        start, body.end(), null, params, body, head.generator(), head.async());
  }

  /** An arrow, from its {@code async} or its parenthesis. */
  static Expression arrow(Parser parser, boolean allowsIn) {
    Lexer in = parser.in;
    int start = in.start();
    boolean async = parser.acceptWord("async");
    requireKind(parser, /* generator= */ false, async, start);
    if (async && in.afterNewline) {
      throw parser.error("async must be on the same line as its parameters");
    }
    Functions function = new Functions(parser, Context.Kind.ARROW, /* generator= */ false, async);
    if (in.token == Token.LEFT_PAREN) {
      function.parameters();
    } else {
      function.onlyParameter(parser.names.identifier());
    }
    return function.afterArrowHead(start, async, allowsIn);
  }

  /** An arrow whose one parameter has been read. */
  static Expression arrowAfter(Parser parser, Identifier parameter, boolean allowsIn) {
    Functions function =
        new Functions(parser, Context.Kind.ARROW, /* generator= */ false, /* async= */ false);
    function.onlyParameter(parameter);
    return function.afterArrowHead(parameter.start(), /* async= */ false, allowsIn);
  }

  /** A field's value, which is evaluated as a method is. */
  static Expression initializer(Parser parser) {
    Functions function =
        new Functions(parser, Context.Kind.FIELD, /* generator= */ false, /* async= */ false);
    return function.close(parser.operators.assignment(true));
  }

  /** A static block's statements, from its brace. */
  static List<Statement> staticBlock(Parser parser) {
    Functions function =
        new Functions(
            parser, Context.Kind.STATIC_BLOCK, /* generator= */ false, /* async= */ false);
    parser.expect(Token.LEFT_BRACE);
    List<Statement> body = function.close(parser.statements.addItems(new ArrayList<>()));
    parser.expect(Token.RIGHT_BRACE);
    return body;
  }

  /** Says whether a star follows it. */
  private static boolean passKeyword(Parser parser, boolean async, int start) {
    parser.expect(Token.FUNCTION);
    boolean generator = parser.accept(Token.STAR);
    requireKind(parser, generator, async, start);
    return generator;
  }

  private Functions parameters() {
    Patterns patterns = Patterns.declaring(parser, names);
    parser.context.inParameters = true;
    parser.expect(Token.LEFT_PAREN);
    while (in.token != Token.RIGHT_PAREN) {
      boolean rest = in.token == Token.ELLIPSIS;
      if (rest) {
        parser.require(Feature.REST_PARAMETERS, "A rest parameter");
      }
      Pattern param = rest ? patterns.rest(Token.RIGHT_PAREN) : patterns.element();
      params.add(param);
      simple &= param instanceof Identifier;
      if (!parser.accept(Token.COMMA)) {
        break;
      }
      if (in.token == Token.RIGHT_PAREN) {
        parser.require(Feature.TRAILING_COMMAS, "A comma after the last parameter");
      }
    }
    parser.expect(Token.RIGHT_PAREN);
    parser.context.inParameters = false;
    return this;
  }

  private void onlyParameter(Identifier name) {
    names.add(name);
    params.add(name);
  }

  private Expression afterArrowHead(int start, boolean async, boolean allowsIn) {
    if (in.token == Token.ARROW && in.afterNewline) {
      throw parser.error("=> must be on the same line as its parameters");
    }
    parser.require(Feature.ARROW_FUNCTIONS, "An arrow function");
    parser.expect(Token.ARROW);
    parser.context.generator = false;
    parser.context.async = async;
    parser.context.reservesAwait = false;
    Node body;
    if (in.token == Token.LEFT_BRACE) {
      body = block(null);
    } else {
      checkNames(null, declareParameters());
      body = close(parser.operators.assignment(allowsIn));
    }
    return new ArrowFunctionExpression(start, parser.end(), params, body, async);
  }

  /** The body in braces, which ends the function. */
  private BlockStatement block(@Nullable Identifier id) {
    int start = in.start();
    Identifier repeated = declareParameters();
    parser.expect(Token.LEFT_BRACE);
    List<Statement> body =
        parser.statements.body(
            simple || !in.edition.supports(Feature.USE_STRICT_NEEDS_SIMPLE_PARAMETERS));
    checkNames(id, repeated);
    close(body);
    parser.expect(Token.RIGHT_BRACE);
    return new BlockStatement(start, parser.end(), body);
  }

  /** Gives the first name that repeats another, if any does. */
  private @Nullable Identifier declareParameters() {
    Identifier repeated = null;
    for (Identifier name : names) {
      if (!parser.declarations.parameter(name) && repeated == null) {
        repeated = name;
      }
    }
    return repeated;
  }

  /** Only after the body is it known whether these are in strict code. */
  private void checkNames(@Nullable Identifier id, @Nullable Identifier repeated) {
    if (parser.isStrict()) {
      if (id != null) {
        parser.names.checkDeclarable(id);
      }
      for (Identifier name : names) {
        parser.names.checkDeclarable(name);
      }
    }
    if (repeated != null && (parser.isStrict() || !simple || kind != Context.Kind.ORDINARY)) {
      throw parser.error(
          "The parameter " + Grammar.show(repeated.name()) + " is named twice", repeated);
    }
  }

  private <T> T close(T code) {
    parser.declarations.close();
    parser.context = outer;
    return code;
  }
}
