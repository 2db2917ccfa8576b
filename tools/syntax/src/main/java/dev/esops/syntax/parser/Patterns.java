package dev.esops.syntax.parser;

import dev.esops.spi.Feature;
import dev.esops.syntax.tree.ArrayExpression;
import dev.esops.syntax.tree.ArrayPattern;
import dev.esops.syntax.tree.AssignmentPattern;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.ObjectExpression;
import dev.esops.syntax.tree.ObjectMember;
import dev.esops.syntax.tree.ObjectPattern;
import dev.esops.syntax.tree.Pattern;
import dev.esops.syntax.tree.Property;
import dev.esops.syntax.tree.RestElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of one destructuring pattern, or of a name where a pattern could stand. */
final class Patterns {
  private final Parser parser;
  private final Lexer in;

  /** Gets each name that is declared; null in an assignment, where any target may stand for one. */
  private final @Nullable List<Identifier> declared;

  private Patterns(Parser parser, @Nullable List<Identifier> declared) {
    this.parser = parser;
    this.in = parser.in;
    this.declared = declared;
  }

  static Patterns ofAssignment(Parser parser) {
    return new Patterns(parser, null);
  }

  static Patterns declaring(Parser parser, List<Identifier> declared) {
    return new Patterns(parser, declared);
  }

  static boolean startsShape(Lexer in) {
    return in.token == Token.LEFT_BRACKET || in.token == Token.LEFT_BRACE;
  }

  /** Whether it is an array or object literal that starts at its first token, not a parenthesis. */
  static boolean isLiteralShape(Expression expression, int start) {
    return (expression instanceof ArrayExpression || expression instanceof ObjectExpression)
        && expression.start() == start;
  }

  /** Whether it is to be read again as a pattern, now that it has turned out to be assigned. */
  static boolean isShape(Parser parser, Expression expression, int start) {
    return isLiteralShape(expression, start) && parser.grammar.has(Feature.DESTRUCTURING);
  }

  /** From its bracket or brace. */
  Pattern shape() {
    parser.require(Feature.DESTRUCTURING, "Destructuring");
    parser.descend();
    return parser.ascend(in.token == Token.LEFT_BRACKET ? array() : object());
  }

  /** A target, and its default if it has one. */
  Pattern element() {
    int start = in.start();
    return defaulted(start, target());
  }

  /** From the {@code ...} of an array's or a function's rest, which must come last. */
  RestElement rest(Token closer) {
    int start = in.start();
    in.next();
    if (declared != null && startsShape(in)) {
      parser.require(Feature.REST_PATTERNS, "A pattern after ...");
    }
    Pattern target = target();
    if (in.token != closer) {
      throw parser.error("What follows ... must come last, with no default and no comma");
    }
    return new RestElement(start, parser.end(), target);
  }

  Pattern target() {
    if (declared != null) {
      return startsShape(in) ? shape() : declare(parser.names.identifier());
    }
    int start = in.start();
    Rereading.Mark mark = parser.rereading.mark();
    if (parser.rereading.knownAt(mark) != Rereading.Reading.PATTERN) {
      Expression target = parser.accesses.leftHandSide();
      if (mark == null || !isLiteralShape(target, start)) {
        return Targets.inPattern(parser, target);
      }
      parser.rereading.rewind(mark, Rereading.Reading.PATTERN);
    }
    return shape();
  }

  private Identifier declare(Identifier name) {
    parser.names.checkAssignable(name);
    if (declared != null) {
      declared.add(name);
    }
    return name;
  }

  private Pattern defaulted(int start, Pattern target) {
    if (in.token != Token.ASSIGN) {
      return target;
    }
    parser.require(Feature.DEFAULT_VALUES, "A default value");
    in.next();
    Expression value = parser.operators.assignment(true);
    return new AssignmentPattern(start, parser.end(), target, value);
  }

  private Pattern array() {
    int start = in.start();
    in.next();
    List<@Nullable Pattern> items = new ArrayList<>();
    while (!parser.accept(Token.RIGHT_BRACKET)) {
      if (in.token == Token.ELLIPSIS) {
        items.add(rest(Token.RIGHT_BRACKET));
      } else {
        items.add(in.token == Token.COMMA ? null : element());
        separator(Token.RIGHT_BRACKET);
      }
    }
    return new ArrayPattern(start, parser.end(), items);
  }

  private Pattern object() {
    int start = in.start();
    in.next();
    List<ObjectMember> items = new ArrayList<>();
    while (!parser.accept(Token.RIGHT_BRACE)) {
      items.add(in.token == Token.ELLIPSIS ? restOfObject() : property());
      separator(Token.RIGHT_BRACE);
    }
    return new ObjectPattern(start, parser.end(), items);
  }

  private RestElement restOfObject() {
    parser.require(Feature.OBJECT_SPREAD, "A rest property");
    RestElement rest = rest(Token.RIGHT_BRACE);
    if (rest.argument() instanceof ArrayPattern || rest.argument() instanceof ObjectPattern) {
      throw parser.error("An object's rest cannot be destructured further", rest.argument());
    }
    return rest;
  }

  private Property property() {
    int start = in.start();
    boolean computed = in.token == Token.LEFT_BRACKET;
    Expression key = MemberHead.key(parser);
    boolean shorthand = !computed && key instanceof Identifier && in.token != Token.COLON;
    Pattern value;
    if (shorthand) {
      value = defaulted(start, declare(parser.names.asVariable((Identifier) key)));
    } else {
      parser.expect(Token.COLON);
      value = element();
    }
    return new Property(
        start,
        parser.end(),
        key,
        value,
        Property.Kind.INIT,
        /* method= */ false,
        shorthand,
        computed);
  }

  private void separator(Token closer) {
    if (in.token != closer) {
      parser.expect(Token.COMMA);
    }
  }
}
