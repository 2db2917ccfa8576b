package dev.esops.syntax.parser;

import dev.esops.spi.Feature;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.ChainExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.ImportExpression;
import dev.esops.syntax.tree.MemberExpression;
import dev.esops.syntax.tree.MetaProperty;
import dev.esops.syntax.tree.NewExpression;
import dev.esops.syntax.tree.SpreadElement;
import dev.esops.syntax.tree.Super;
import dev.esops.syntax.tree.TaggedTemplateExpression;
import dev.esops.syntax.tree.TemplateLiteral;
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

  Expression leftHandSide() {
    int start = in.start();
    Expression result = chain(start, /* calls= */ true);
    return in.token == Token.OPTIONAL ? optionalChain(start, result) : result;
  }

  /** An item of an array literal or of arguments. */
  Expression element() {
    return in.token == Token.ELLIPSIS
        ? spread(Feature.SPREAD, "Spread (...)")
        : parser.operators.assignment(true);
  }

  SpreadElement spread(Feature feature, String what) {
    int start = in.start();
    parser.require(feature, what);
    in.next();
    Expression argument = parser.operators.assignment(true);
    return new SpreadElement(start, parser.end(), argument);
  }

  /** {@code calls} is false in what follows {@code new}, whose arguments are not a call. */
  private Expression chain(int start, boolean calls) {
    Expression result =
        switch (in.token) {
          case NEW -> construction();
          case SUPER -> superKeyword(calls);
          case IMPORT -> afterImport(calls);
          default -> parser.primaries.primary();
        };
    for (Expression link = result; link != null; link = link(start, result, calls)) {
      result = link;
    }
    return result;
  }

  private @Nullable Expression link(int start, Expression base, boolean calls) {
    return switch (in.token) {
      case DOT -> {
        in.next();
        yield member(start, base, /* optional= */ false);
      }
      case LEFT_BRACKET -> index(start, base, /* optional= */ false);
      case LEFT_PAREN -> calls ? call(start, base, /* optional= */ false) : null;
      case BACKTICK -> {
        TemplateLiteral quasi = new Templates(parser, /* tagged= */ true).read();
        yield new TaggedTemplateExpression(start, parser.end(), base, quasi);
      }
      default -> null;
    };
  }

  private Expression optionalChain(int start, Expression base) {
    Expression result = base;
    for (Expression link = base; link != null; link = optionalLink(start, result)) {
      result = link;
    }
    return new ChainExpression(start, parser.end(), result);
  }

  private @Nullable Expression optionalLink(int start, Expression base) {
    boolean optional = in.token == Token.OPTIONAL;
    if (optional) {
      parser.require(Feature.OPTIONAL_CHAINING, "?.");
      in.next();
    }
    if (in.token == Token.BACKTICK) {
      throw parser.error("A template cannot follow an optional chain");
    }
    if (!optional) {
      return link(start, base, /* calls= */ true);
    }
    return switch (in.token) {
      case LEFT_PAREN -> call(start, base, optional);
      case LEFT_BRACKET -> index(start, base, optional);
      default -> member(start, base, optional);
    };
  }

  private Expression superKeyword(boolean calls) {
    int start = in.start();
    parser.require(Feature.SUPER, "super");
    in.next();
    boolean call = calls && in.token == Token.LEFT_PAREN;
    Enclosure enclosure = parser.context.enclosure;
    if (call ? !enclosure.inDerivedConstructor() : !enclosure.inMethod()) {
      throw parser.grammar.error(
          call
              ? "super() is allowed only in a derived class's constructor"
              : "super is allowed only in a method",
          start);
    }
    if (!call && in.token != Token.DOT && in.token != Token.LEFT_BRACKET) {
      throw parser.expected(".");
    }
    return new Super(start, parser.end());
  }

  private Expression afterImport(boolean calls) {
    Identifier keyword = parser.names.anyWord();
    Grammar grammar = parser.grammar;
    if (in.token == Token.DOT) {
      grammar.require(Feature.IMPORT_META, "import.meta", keyword.start());
      Expression meta = metaProperty(keyword, "meta");
      if (!grammar.isModule) {
        throw parser.error("import.meta is allowed only in a module", keyword);
      }
      return meta;
    }
    if (in.token != Token.LEFT_PAREN) {
      throw Modules.misplaced(parser, keyword);
    }
    grammar.require(Feature.DYNAMIC_IMPORT, "The syntax of import expressions", keyword.start());
    if (!calls) {
      throw parser.error("import() cannot follow new", keyword);
    }
    return importCall(keyword.start());
  }

  private Expression importCall(int start) {
    in.next();
    Expression source = parser.operators.assignment(true);
    Expression options = null;
    if (in.token == Token.COMMA) {
      parser.require(Feature.IMPORT_ATTRIBUTES, "A comma in import()");
      in.next();
      if (in.token != Token.RIGHT_PAREN) {
        options = parser.operators.assignment(true);
        parser.accept(Token.COMMA);
      }
    }
    parser.expect(Token.RIGHT_PAREN);
    return new ImportExpression(start, parser.end(), source, options);
  }

  /** From the dot. */
  private Expression metaProperty(Identifier keyword, String name) {
    in.next();
    if (!in.isWord(name)) {
      throw parser.expected(name);
    }
    Identifier property = parser.names.anyWord();
    return new MetaProperty(keyword.start(), parser.end(), keyword, property);
  }

  private Expression member(int start, Expression base, boolean optional) {
    Expression property =
        in.token == Token.PRIVATE_NAME && !(base instanceof Super)
            ? parser.names.privateUse()
            : parser.names.property();
    return new MemberExpression(
        start, parser.end(), base, property, /* computed= */ false, optional);
  }

  private Expression index(int start, Expression base, boolean optional) {
    in.next();
    Expression key = parser.operators.expression(true);
    parser.expect(Token.RIGHT_BRACKET);
    return new MemberExpression(start, parser.end(), base, key, /* computed= */ true, optional);
  }

  private Expression call(int start, Expression callee, boolean optional) {
    List<Expression> arguments = arguments();
    return new CallExpression(start, parser.end(), callee, arguments, optional);
  }

  private Expression construction() {
    Identifier keyword = parser.names.anyWord();
    if (in.token == Token.DOT) {
      parser.require(Feature.NEW_TARGET, "new.target");
      if (!parser.context.enclosure.inFunction()) {
        throw parser.error("new.target is allowed only in a function");
      }
      return metaProperty(keyword, "target");
    }
    parser.descend();
    Expression callee = parser.ascend(chain(in.start(), /* calls= */ false));
    if (in.token == Token.OPTIONAL) {
      throw parser.error("?. cannot be used in what follows new");
    }
    boolean hasArguments = in.token == Token.LEFT_PAREN;
    List<Expression> arguments = hasArguments ? arguments() : List.of();
    return new NewExpression(keyword.start(), parser.end(), callee, arguments);
  }

  private List<Expression> arguments() {
    in.next();
    if (parser.accept(Token.RIGHT_PAREN)) {
      return List.of();
    }
    Expression first = element();
    if (parser.accept(Token.RIGHT_PAREN)) {
      return List.of(first);
    }
    List<Expression> arguments = new ArrayList<>(4);
    arguments.add(first);
    while (parser.accept(Token.COMMA)) {
      if (in.token == Token.RIGHT_PAREN) {
        parser.require(Feature.TRAILING_COMMAS, "A comma after the last argument");
      } else {
        arguments.add(element());
      }
    }
    parser.expect(Token.RIGHT_PAREN);
    return arguments;
  }
}
