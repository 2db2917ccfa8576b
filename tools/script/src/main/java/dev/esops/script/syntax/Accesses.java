package dev.esops.script.syntax;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Names;
import dev.esops.script.expression.Construction;
import dev.esops.script.expression.Definition;
import dev.esops.script.expression.Element;
import dev.esops.script.expression.Identifier;
import dev.esops.script.expression.Index;
import dev.esops.script.expression.Invocation;
import dev.esops.script.expression.Link;
import dev.esops.script.expression.Member;
import dev.esops.script.expression.NewTarget;
import dev.esops.script.expression.OptionalAccess;
import dev.esops.script.expression.PrivateMember;
import dev.esops.script.expression.SuperCall;
import dev.esops.script.expression.SuperProperty;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of property access, calls and {@code new}. */
final class Accesses {
  private final Parser parser;
  private final Lexer in;

  Accesses(Parser parser, Lexer in) {
    this.parser = parser;
    this.in = in;
  }

  Expr leftHandSide() {
    int start = in.start();
    Expr result = chain(start, true);
    while (in.token == Token.OPTIONAL) {
      result = optional(start, result);
    }
    return result;
  }

  /** An item of an array literal or of arguments. */
  Element element() {
    boolean spread = in.token == Token.ELLIPSIS;
    if (spread) {
      parser.require(Feature.ITERATION, "Spread (...)");
      in.next();
    }
    return new Element(parser.operators.assignment(true), spread);
  }

  private Expr chain(int start, boolean calls) {
    Expr result =
        in.token == Token.NEW
            ? construction()
            : in.token == Token.SUPER ? afterSuper(calls) : parser.primaries.primary();
    for (Link link = link(start, result, calls); link != null; link = link(start, result, calls)) {
      result = link;
    }
    return result;
  }

  private @Nullable Link link(int start, Expr base, boolean calls) {
    return switch (in.token) {
      case DOT -> {
        in.next();
        yield member(start, base);
      }
      case LEFT_BRACKET -> index(start, base);
      case LEFT_PAREN -> calls ? call(start, base, mayBeEval(base)) : null;
      case BACKTICK -> new Templates(parser).tagged(start, base);
      default -> null;
    };
  }

  private Expr optional(int start, Expr base) {
    parser.require(Feature.OPTIONAL_CHAINING, "?.");
    in.next();
    Link link =
        switch (in.token) {
          case LEFT_PAREN -> call(start, base, false);
          case LEFT_BRACKET -> index(start, base);
          case BACKTICK -> throw parser.error("A template cannot follow an optional chain");
          default -> member(start, base);
        };
    List<Link> links = new ArrayList<>();
    for (; link != null; link = link(start, link, true)) {
      links.add(link);
      if (in.token == Token.BACKTICK) {
        throw parser.error("A template cannot follow an optional chain");
      }
    }
    return new OptionalAccess(parser.spanFrom(start), base, links);
  }

  /** Reads a use of a private name, which is a hidden variable of its class. */
  Identifier privateName() {
    int start = in.start();
    JsString name = JsValue.of(in.word);
    in.next();
    return parser.primaries.identifier(parser.spanFrom(start), name);
  }

  private Expr afterSuper(boolean calls) {
    int start = in.start();
    boolean call = calls && in.peek().token == Token.LEFT_PAREN;
    if (call
        ? parser.surroundings.owner() != FunctionCode.Kind.DERIVED_CONSTRUCTOR
        : !parser.surroundings.inMethod()) {
      throw parser.error(
          call
              ? "super() is allowed only in a derived class's constructor"
              : "super is allowed only in a method");
    }
    parser.scopes.useCall();
    in.next();
    if (call) {
      List<Element> arguments = arguments();
      return new SuperCall(parser.spanFrom(start), arguments);
    }
    Definition.Key key;
    if (parser.accept(Token.LEFT_BRACKET)) {
      key = new Definition.Key(null, parser.operators.expression(true));
      parser.expect(Token.RIGHT_BRACKET);
    } else {
      parser.expect(Token.DOT);
      key = new Definition.Key(parser.propertyName(), null);
    }
    return new SuperProperty(parser.spanFrom(start), key, parser.isStrict());
  }

  private Expr newTarget(int start) {
    parser.require(Feature.CLASSES_AND_PATTERNS, "new.target");
    if (!parser.surroundings.inFunction()) {
      throw parser.error("new.target is allowed only in a function");
    }
    parser.scopes.useCall();
    in.next();
    in.next();
    return new NewTarget(parser.spanFrom(start));
  }

  private Link member(int start, Expr base) {
    if (in.token == Token.PRIVATE_NAME) {
      Identifier hidden = privateName();
      return new PrivateMember(parser.spanFrom(start), base, hidden);
    }
    JsString name = parser.propertyName();
    return new Member(parser.spanFrom(start), base, name, parser.isStrict());
  }

  private Link index(int start, Expr base) {
    in.next();
    Expr key = parser.operators.expression(true);
    parser.expect(Token.RIGHT_BRACKET);
    return new Index(parser.spanFrom(start), base, key, parser.isStrict());
  }

  private boolean mayBeEval(Expr callee) {
    return Names.EVAL.equals(callee.unwrapped().identifier())
        || !(parser.has(Feature.ENVIRONMENT_RECORDS) || parser.assumeUnseenCalls());
  }

  private Link call(int start, Expr callee, boolean mayBeEval) {
    if (mayBeEval) {
      parser.scopes.mayEval(parser.isStrict());
    }
    List<Element> arguments = arguments();
    if (callee instanceof Identifier name) {
      name.called();
    }
    return new Invocation(
        parser.spanFrom(start), callee, arguments, mayBeEval ? parser.surroundings : null);
  }

  private Expr construction() {
    int start = in.start();
    in.next();
    if (in.token == Token.DOT && in.peek().isWord("target")) {
      return newTarget(start);
    }
    parser.descend();
    Expr callee = parser.ascend(chain(in.start(), false));
    if (in.token == Token.OPTIONAL) {
      throw parser.error("?. cannot be used in what follows new");
    }
    List<Element> arguments = in.token == Token.LEFT_PAREN ? arguments() : null;
    return new Construction(parser.spanFrom(start), callee, arguments);
  }

  private List<Element> arguments() {
    in.next();
    List<Element> arguments = new ArrayList<>(2);
    while (in.token != Token.RIGHT_PAREN) {
      arguments.add(element());
      if (!parser.accept(Token.COMMA)) {
        break;
      }
      if (in.token == Token.RIGHT_PAREN) {
        parser.require(Feature.TRAILING_COMMAS, "A comma after the last argument");
      }
    }
    parser.expect(Token.RIGHT_PAREN);
    return arguments;
  }
}
