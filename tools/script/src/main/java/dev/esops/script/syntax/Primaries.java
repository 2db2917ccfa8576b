package dev.esops.script.syntax;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.expression.ArrayLiteral;
import dev.esops.script.expression.Binary;
import dev.esops.script.expression.Element;
import dev.esops.script.expression.Group;
import dev.esops.script.expression.Identifier;
import dev.esops.script.expression.Literal;
import dev.esops.script.expression.This;
import dev.esops.spi.Feature;
import dev.esops.spi.Form;
import dev.esops.trace.Span;
import java.util.ArrayList;
import java.util.List;

/** The grammar of primary expressions. */
final class Primaries {
  private final Parser parser;
  private final Lexer in;

  Primaries(Parser parser, Lexer in) {
    this.parser = parser;
    this.in = in;
  }

  Expr primary() {
    int start = in.start();
    return switch (in.token) {
      case NAME -> name(start);
      case LITERAL -> {
        JsValue value = parser.literal();
        yield new Literal(parser.spanFrom(start), value);
      }
      case NULL -> new Literal(passToken(), JsValue.NULL);
      case TRUE -> new Literal(passToken(), JsValue.TRUE);
      case FALSE -> new Literal(passToken(), JsValue.FALSE);
      case THIS -> new This(passToken());
      case LEFT_PAREN -> group(start);
      case LEFT_BRACKET -> array(start);
      case LEFT_BRACE -> new ObjectLiterals(parser, in).literal();
      case BACKTICK -> new Templates(parser).plain(start);
      case FUNCTION -> parser.functions().expression();
      case CLASS -> new Classes(parser).expression();
      case IMPORT, EXPORT -> throw modules();
      default -> RegExpLiterals.read(parser, in);
    };
  }

  Identifier identifier(Span span, JsString name) {
    Identifier identifier = new Identifier(span, name, parser.isStrict());
    parser.scopes.use(identifier);
    return identifier;
  }

  private Expr name(int start) {
    boolean async = in.isWord("async");
    JsString name = parser.identifier();
    if (async
        && !in.afterNewline
        && (in.token == Token.FUNCTION
            || (in.token == Token.NAME && in.peek().token == Token.ARROW))) {
      throw parser.asyncFunction(in.peek().token);
    }
    return identifier(parser.spanFrom(start), name);
  }

  private RuntimeException modules() {
    Token next = in.peek().token;
    return in.token == Token.IMPORT && (next == Token.LEFT_PAREN || next == Token.DOT)
        ? parser.outOfScope(Feature.IMPORT_EXPRESSIONS, "import expressions")
        : parser.outOfScope("modules");
  }

  private Span passToken() {
    int start = in.start();
    in.next();
    return parser.spanFrom(start);
  }

  /** Parentheses, which are an arrow's parameters if {@code =>} follows. */
  private Expr group(int start) {
    in.next();
    int innerStart = in.start();
    Expr inner = null;
    boolean expectsMore = true;
    boolean onlyParameters = false;
    while (expectsMore && in.token != Token.RIGHT_PAREN) {
      boolean rest = in.token == Token.ELLIPSIS;
      if (rest) {
        parser.require(Feature.CLASSES_AND_PATTERNS, "A rest parameter");
        in.next();
      }
      onlyParameters |= rest;
      Expr next = parser.operators.assignment(true);
      inner =
          inner == null
              ? next
              : new Binary(parser.spanFrom(innerStart), BinaryOp.COMMA, inner, next);
      expectsMore = parser.accept(Token.COMMA);
    }
    if ((expectsMore || onlyParameters) && in.peek().token != Token.ARROW) {
      throw expectsMore
          ? parser.expected("an expression")
          : parser.error("... in parentheses is only for an arrow's parameters");
    }

    parser.expect(Token.RIGHT_PAREN);
    return inner == null
        ? new OnlyParameters(parser.spanFrom(start))
        : new Group(parser.spanFrom(start), inner);
  }

  private Expr array(int start) {
    parser.require(Feature.COMPOUND_LITERALS, "An array literal");
    in.next();
    List<Element> elements = new ArrayList<>();
    Form form = Form.EMPTY_ARRAY;
    while (form != Form.ARRAY && in.token != Token.RIGHT_BRACKET) {
      if (parser.accept(Token.COMMA)) {
        elements.add(Element.HOLE);
      } else {
        elements.add(parser.accesses.element());
        form = parser.accept(Token.COMMA) ? Form.ARRAY_WITH_TRAILING_COMMA : Form.ARRAY;
      }
    }
    parser.expect(Token.RIGHT_BRACKET);
    return new ArrayLiteral(parser.spanFrom(start), elements, form);
  }

  /** The {@code ()} before an arrow. An arrow or an error always takes its place. */
  static final class OnlyParameters extends Expr {
    OnlyParameters(Span span) {
      super(span);
    }

    @Override
    public JsValue value(Operations ops, Scope scope) {
      throw new IllegalStateException("() is not an expression");
    }

    @Override
    public Node fast(Lowering lowering) {
      return this;
    }
  }
}
