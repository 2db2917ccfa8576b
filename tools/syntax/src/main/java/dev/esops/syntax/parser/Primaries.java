package dev.esops.syntax.parser;

import dev.esops.JsValue;
import dev.esops.spi.Feature;
import dev.esops.syntax.tree.ArrayExpression;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.ParenthesizedExpression;
import dev.esops.syntax.tree.SequenceExpression;
import dev.esops.syntax.tree.ThisExpression;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of primary expressions. */
final class Primaries {
  private final Parser parser;
  private final Lexer in;

  Primaries(Parser parser, Lexer in) {
    this.parser = parser;
    this.in = in;
  }

  Expression primary() {
    int start = in.start();
    return switch (in.token) {
      case NAME -> in.word.isPlain() ? parser.names.anyWord() : specialName();
      case LITERAL -> parser.literal();
      case NULL -> new Literal(start, passToken(), JsValue.NULL);
      case TRUE -> new Literal(start, passToken(), JsValue.TRUE);
      case FALSE -> new Literal(start, passToken(), JsValue.FALSE);
      case THIS -> new ThisExpression(start, passToken());
      case LEFT_PAREN -> group(start);
      case LEFT_BRACKET -> array(start);
      case LEFT_BRACE -> new ObjectLiterals(parser).literal();
      case BACKTICK -> new Templates(parser, /* tagged= */ false).read();
      case FUNCTION -> Functions.expression(parser);
      case CLASS -> new Classes(parser).expression();
      case EXPORT -> throw Modules.misplaced(parser, parser.names.anyWord());
      default -> RegExpLiterals.read(parser, in);
    };
  }

  private Expression specialName() {
    if (Functions.startsAsync(in)) {
      return Functions.expression(parser);
    }
    boolean async = in.isWord("async");
    if (in.isWord("await") || in.isWord("yield")) {
      checkNotOperator();
    }
    Identifier name = parser.names.identifier();
    if (async && in.token == Token.NAME && !in.afterNewline && in.peek().token == Token.ARROW) {
      // The arrow that follows has these two words read again.
      return new CallExpression(name.start(), passToken(), name, List.of(), /* optional= */ false);
    }
    return name;
  }

  /** Gives the reason for what would otherwise be two expressions in a row. */
  private void checkNotOperator() {
    Lexer next = in.peek();
    boolean hasOperand =
        switch (next.token) {
          case NAME -> !next.isWord("of") && !next.isWord("instanceof");
          case LITERAL, NEW, THIS, IMPORT -> true;
          default -> false;
        };
    boolean awaits = in.isWord("await");
    if (hasOperand
        && !next.afterNewline
        && !(awaits ? parser.context.async : parser.context.generator)) {
      parser.require(awaits ? Feature.ASYNC_FUNCTIONS : Feature.GENERATORS, in.word.text());
      throw parser.error(
          awaits
              ? "await is allowed only in an async function, or at the top of a module"
              : "yield is allowed only in a generator");
    }
  }

  /** Gives where the token ends. */
  private int passToken() {
    in.next();
    return parser.end();
  }

  /** Parentheses, which are an arrow's parameters if {@code =>} follows. */
  private Expression group(int start) {
    in.next();
    int innerStart = in.start();
    int innerEnd = innerStart;
    List<Expression> items = new ArrayList<>(1);
    boolean expectsMore = true;
    boolean hasRest = false;
    while (expectsMore && in.token != Token.RIGHT_PAREN) {
      hasRest |= in.token == Token.ELLIPSIS;
      items.add(
          in.token == Token.ELLIPSIS
              ? parser.accesses.spread(Feature.REST_PARAMETERS, "A rest parameter")
              : parser.operators.assignment(true));
      innerEnd = parser.end();
      expectsMore = parser.accept(Token.COMMA);
    }
    if ((expectsMore || hasRest)
        && in.token == Token.RIGHT_PAREN
        && in.peek().token != Token.ARROW) {
      throw expectsMore
          ? parser.expected("an expression")
          : parser.error("... in parentheses is only for an arrow's parameters");
    }
    parser.expect(Token.RIGHT_PAREN);
    Expression inner =
        items.size() == 1 ? items.get(0) : new SequenceExpression(innerStart, innerEnd, items);
    return parser.grammar.options.parentheses()
        ? new ParenthesizedExpression(start, parser.end(), inner)
        : inner;
  }

  private Expression array(int start) {
    parser.require(Feature.ARRAY_LITERALS, "An array literal");
    in.next();
    List<@Nullable Expression> elements = new ArrayList<>();
    boolean comma = false;
    while (in.token != Token.RIGHT_BRACKET && (comma || elements.isEmpty())) {
      elements.add(in.token == Token.COMMA ? null : parser.accesses.element());
      comma = parser.accept(Token.COMMA);
    }
    parser.expect(Token.RIGHT_BRACKET);
    return new ArrayExpression(start, parser.end(), elements, comma);
  }
}
