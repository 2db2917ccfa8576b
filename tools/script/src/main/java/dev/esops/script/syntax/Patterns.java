package dev.esops.script.syntax;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Layout;
import dev.esops.script.expression.ArrayLiteral;
import dev.esops.script.expression.Definition;
import dev.esops.script.expression.Identifier;
import dev.esops.script.expression.InOwnScope;
import dev.esops.script.expression.ObjectLiteral;
import dev.esops.script.pattern.ArrayPattern;
import dev.esops.script.pattern.ObjectPattern;
import dev.esops.script.pattern.Pattern;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of one destructuring pattern, or of a name where a pattern could stand. */
final class Patterns {
  /** What a name in the pattern means. */
  @FunctionalInterface
  interface Declarer {
    /** Declares it, and gives what stores its value. */
    Pattern declare(Identifier name);
  }

  private final Parser parser;
  private final Lexer in;

  /** Null in an assignment, where any target may stand for a name. */
  private final @Nullable Declarer names;

  private final boolean inParameter;

  /** Whether a default or a computed key has been read. */
  boolean hasExpressions;

  private Patterns(Parser parser, @Nullable Declarer names, boolean inParameter) {
    this.parser = parser;
    this.in = parser.in;
    this.names = names;
    this.inParameter = inParameter;
  }

  static Patterns ofAssignment(Parser parser) {
    return new Patterns(parser, null, false);
  }

  static Patterns ofDeclaration(Parser parser, Declarer names) {
    return new Patterns(parser, names, false);
  }

  static Patterns ofParameters(Parser parser, Declarer names) {
    return new Patterns(parser, names, true);
  }

  static boolean startsShape(Lexer in) {
    return in.token == Token.LEFT_BRACKET || in.token == Token.LEFT_BRACE;
  }

  static boolean isShape(Expr expression) {
    return expression instanceof ArrayLiteral || expression instanceof ObjectLiteral;
  }

  /** From its bracket or brace. */
  Pattern shape() {
    parser.require(Feature.CLASSES_AND_PATTERNS, "Destructuring");
    parser.descend();
    return parser.ascend(in.token == Token.LEFT_BRACKET ? array() : object());
  }

  /** A target, and its default if it has one. */
  Pattern element() {
    return defaulted(target());
  }

  /** From the {@code ...} of an array's or a function's rest, which must come last. */
  Pattern rest(Token closer) {
    in.next();
    if (names != null && startsShape(in)) {
      parser.require(Feature.REVISED_PARAMETERS, "A pattern after ...");
    }
    return last(target(), closer);
  }

  Pattern target() {
    if (names != null) {
      return startsShape(in) ? shape() : name();
    }
    Parser.Mark start = parser.mark();
    Expr target = parser.accesses.leftHandSide();
    if (isShape(target)) {
      parser.rewind(start);
      return shape();
    }
    Targets.checkInPattern(parser, target);
    return new Pattern.Assigned(target);
  }

  private Pattern name() {
    int start = in.start();
    JsString name = parser.bindingName();
    Identifier identifier = parser.primaries.identifier(parser.spanFrom(start), name);
    identifier.onlyWritten();
    return names != null ? names.declare(identifier) : new Pattern.Assigned(identifier);
  }

  private Pattern defaulted(Pattern target) {
    if (in.token != Token.ASSIGN) {
      return target;
    }
    parser.require(Feature.CLASSES_AND_PATTERNS, "A default value");
    in.next();
    return new Pattern.Defaulted(target, expression());
  }

  private Expr expression() {
    hasExpressions = true;
    if (!inParameter || !parser.has(Feature.PARAMETER_EVAL_SCOPES)) {
      return parser.operators.assignment(true);
    }
    parser.scopes.open(Declarations.Kind.BODY);
    Expr expression = parser.operators.assignment(true);
    Layout layout = parser.scopes.close(parser.isStrict());
    return layout.isEmpty() ? expression : new InOwnScope(layout, expression);
  }

  private Pattern array() {
    in.next();
    List<@Nullable Pattern> items = new ArrayList<>();
    Pattern rest = null;
    while (!parser.accept(Token.RIGHT_BRACKET)) {
      if (in.token == Token.ELLIPSIS) {
        rest = rest(Token.RIGHT_BRACKET);
      } else {
        items.add(in.token == Token.COMMA ? null : element());
        separator(Token.RIGHT_BRACKET);
      }
    }
    return new ArrayPattern(items, rest);
  }

  private Pattern object() {
    in.next();
    List<ObjectPattern.Item> items = new ArrayList<>();
    Pattern rest = null;
    while (!parser.accept(Token.RIGHT_BRACE)) {
      if (in.token == Token.ELLIPSIS) {
        rest = restOfObject();
      } else {
        items.add(property());
        separator(Token.RIGHT_BRACE);
      }
    }
    return new ObjectPattern(items, rest);
  }

  private Pattern restOfObject() {
    parser.require(Feature.OBJECT_SPREAD, "A rest property");
    in.next();
    int start = in.start();
    Pattern rest = last(target(), Token.RIGHT_BRACE);
    if (rest instanceof ArrayPattern || rest instanceof ObjectPattern) {
      throw new ParseError("An object's rest cannot be destructured further", start);
    }
    return rest;
  }

  private ObjectPattern.Item property() {
    if (in.token == Token.NAME && in.peek().token != Token.COLON) {
      Definition.Key key = new Definition.Key(JsValue.of(in.word), null);
      return new ObjectPattern.Item(key, defaulted(name()));
    }
    Definition.Key key;
    if (parser.accept(Token.LEFT_BRACKET)) {
      key = new Definition.Key(null, expression());
      parser.expect(Token.RIGHT_BRACKET);
    } else {
      key = new Definition.Key(parser.writtenKey(), null);
    }
    parser.expect(Token.COLON);
    return new ObjectPattern.Item(key, element());
  }

  private void separator(Token closer) {
    if (in.token != closer) {
      parser.expect(Token.COMMA);
    }
  }

  private Pattern last(Pattern rest, Token closer) {
    if (in.token != closer) {
      throw parser.error("What follows ... must come last, with no default and no comma");
    }
    return rest;
  }
}
