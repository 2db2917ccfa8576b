package dev.esops.script.syntax;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.expression.Definition;
import dev.esops.script.expression.FunctionExpression;
import dev.esops.script.expression.ObjectLiteral;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The grammar of one object literal. */
final class ObjectLiterals {
  private static final JsString PROTO = JsValue.of("__proto__");

  /** The ways to define a property, for the rule against repeating a name. */
  private enum Way {
    VALUE,
    GETTER,
    SETTER
  }

  private final Parser parser;
  private final Lexer in;
  private final Map<JsString, Set<Way>> defined = new HashMap<>();
  private boolean setsPrototype;

  ObjectLiterals(Parser parser, Lexer in) {
    this.parser = parser;
    this.in = in;
  }

  Expr literal() {
    int start = in.start();
    parser.require(Feature.COMPOUND_LITERALS, "An object literal");
    in.next();
    List<Definition> definitions = new ArrayList<>();
    while (in.token != Token.RIGHT_BRACE) {
      definitions.add(definition());
      if (!parser.accept(Token.COMMA)) {
        break;
      }
      if (in.token == Token.RIGHT_BRACE) {
        parser.require(Feature.RELAXED_SYNTAX, "A comma at the end of an object literal");
      }
    }
    parser.expect(Token.RIGHT_BRACE);
    return new ObjectLiteral(parser.spanFrom(start), definitions);
  }

  private Definition definition() {
    int start = in.start();
    if (in.token == Token.ELLIPSIS) {
      parser.require(Feature.OBJECT_SPREAD, "Spread (...) in an object literal");
      in.next();
      return new Definition.Spread(parser.operators.assignment(true));
    }
    if (in.token == Token.STAR) {
      throw parser.outOfScope("generators");
    }
    if (in.token == Token.NAME) {
      Lexer next = in.peek();
      if (next.token == Token.COMMA
          || next.token == Token.RIGHT_BRACE
          || next.token == Token.ASSIGN) {
        return shorthand(start);
      }
      boolean modifies = next.token != Token.COLON && next.token != Token.LEFT_PAREN;
      if (modifies && (in.isWord("get") || in.isWord("set"))) {
        return accessor(start, in.isWord("get"));
      }
      if (modifies && in.isWord("async") && !next.afterNewline) {
        throw parser.asyncFunction(next.token);
      }
    }
    return valueOrMethod(start, key(Way.VALUE));
  }

  private Definition valueOrMethod(int start, Definition.Key key) {
    if (in.token == Token.LEFT_PAREN) {
      parser.require(Feature.EXTENDED_OBJECT_LITERALS, "A method in an object literal");
      FunctionCode code = parser.functions().method(start, FunctionCode.Kind.METHOD);
      return code.seesItsCall()
          ? new Definition.Method(key, code)
          : new Definition.Value(key, new FunctionExpression(code, Layout.EMPTY));
    }
    parser.expect(Token.COLON);
    Expr value = parser.operators.assignment(true);
    if (!PROTO.equals(key.written()) || !parser.has(Feature.EXTENDED_OBJECT_LITERALS)) {
      return new Definition.Value(key, value);
    }
    if (setsPrototype) {
      failUnlessPattern("An object literal can set __proto__ only once", start);
    }
    setsPrototype = true;
    return new Definition.Prototype(value);
  }

  private Definition shorthand(int start) {
    parser.require(Feature.EXTENDED_OBJECT_LITERALS, "A shorthand property");
    JsString name = parser.identifier();
    Expr value = parser.primaries.identifier(parser.spanFrom(start), name);
    if (in.token == Token.ASSIGN) {
      failUnlessPattern("Expected : but found =", in.start());
      in.next();
      parser.operators.assignment(true);
    }
    return new Definition.Value(new Definition.Key(name, null), value);
  }

  private Definition accessor(int start, boolean getter) {
    parser.require(Feature.ACCESSORS, getter ? "A getter" : "A setter");
    in.next();
    Definition.Key key = key(getter ? Way.GETTER : Way.SETTER);
    FunctionCode.Kind kind =
        parser.has(Feature.EXTENDED_OBJECT_LITERALS)
            ? FunctionCode.Kind.METHOD
            : FunctionCode.Kind.ORDINARY;
    return new Definition.Accessor(key, parser.functions().accessor(start, kind, getter), getter);
  }

  private Definition.Key key(Way way) {
    int start = in.start();
    Definition.Key key = parser.key();
    if (key.written() != null && parser.has(Feature.UNIQUE_PROPERTY_NAMES)) {
      checkUnique(key.written(), way, start);
    }
    return key;
  }

  private void checkUnique(JsString name, Way way, int offset) {
    Set<Way> earlier = defined.computeIfAbsent(name, unseen -> EnumSet.noneOf(Way.class));
    boolean clashes =
        way == Way.VALUE
            ? !earlier.isEmpty() && (parser.isStrict() || !earlier.contains(Way.VALUE))
            : earlier.contains(way) || earlier.contains(Way.VALUE);
    if (clashes) {
      throw new ParseError(
          "The property "
              + Printing.brief(name)
              + " is defined twice, which "
              + in.edition.id()
              + " does not allow here",
          offset);
    }
    earlier.add(way);
  }

  private void failUnlessPattern(String reason, int offset) {
    if (parser.unlessPattern == null) {
      parser.unlessPattern = new ParseError(reason, offset);
    }
  }
}
