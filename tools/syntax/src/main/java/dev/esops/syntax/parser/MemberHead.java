package dev.esops.syntax.parser;

import dev.esops.JsString;
import dev.esops.spi.Feature;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.Property;

/**
 * What comes before the parameters or the value of a member of an object literal or a class.
 *
 * @param kind {@code INIT} unless it is a getter or a setter
 */
record MemberHead(
    Expression key, boolean computed, Property.Kind kind, boolean generator, boolean async) {
  /** Reads any of {@code async}, a star, {@code get} and {@code set}, and then the key. */
  static MemberHead read(Parser parser, boolean inClass) {
    Lexer in = parser.in;
    int start = in.start();
    boolean async = in.isWord("async") && !in.peek().afterNewline && passModifier(in, true);
    boolean generator = parser.accept(Token.STAR);
    Functions.requireKind(parser, generator, async, start);
    Property.Kind kind = Property.Kind.INIT;
    boolean getter = in.isWord("get");
    if (!async && !generator && (getter || in.isWord("set")) && passModifier(in, false)) {
      parser.grammar.require(Feature.ACCESSORS, getter ? "A getter" : "A setter", start);
      kind = getter ? Property.Kind.GET : Property.Kind.SET;
    }
    boolean computed = in.token == Token.LEFT_BRACKET;
    Expression key =
        inClass && in.token == Token.PRIVATE_NAME ? parser.names.privateName() : key(parser);
    return new MemberHead(key, computed, kind, generator, async);
  }

  /** Reads a property's name, or the expression for it in brackets. */
  static Expression key(Parser parser) {
    if (parser.in.token != Token.LEFT_BRACKET) {
      return parser.in.token == Token.LITERAL ? parser.literal() : parser.names.property();
    }
    parser.require(Feature.COMPUTED_PROPERTIES, "A computed property name");
    parser.in.next();
    Expression computed = parser.operators.assignment(true);
    parser.expect(Token.RIGHT_BRACKET);
    return computed;
  }

  /** Passes this word if a key follows it, so that it is not the key itself. */
  static boolean passModifier(Lexer in, boolean mayPrecedeStar) {
    Token next = in.peek().token;
    boolean modifies =
        Names.isWord(next)
            || next == Token.LITERAL
            || next == Token.LEFT_BRACKET
            || next == Token.PRIVATE_NAME
            || (next == Token.STAR && mayPrecedeStar);
    if (modifies) {
      in.next();
    }
    return modifies;
  }

  /** Whether only a method can follow. */
  boolean hasModifier() {
    return async || generator || kind != Property.Kind.INIT;
  }

  /** Whether the key is written as this name or string. */
  boolean isNamed(String name) {
    return !computed
        && (key instanceof Identifier word
            ? word.name().equals(name)
            : key instanceof Literal literal
                && literal.value() instanceof JsString text
                && text.value().equals(name));
  }
}
