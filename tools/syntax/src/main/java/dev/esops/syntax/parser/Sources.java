package dev.esops.syntax.parser;

import dev.esops.Operations;
import dev.esops.spi.Feature;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.SourceType;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.ExpressionStatement;
import dev.esops.syntax.tree.FunctionDeclaration;
import dev.esops.syntax.tree.Program;
import dev.esops.syntax.tree.Statement;
import java.util.List;

/** Parses each kind of whole text. The budget of {@code ops} pays, if they have one. */
public final class Sources {
  private Sources() {}

  /** A script or a module. */
  public static Parsed parse(Operations ops, String source, ParseOptions options) {
    SourceType type = options.sourceType();
    if (type == SourceType.DETECT) {
      return scriptOrModule(ops, source, options);
    }
    Enclosure enclosure =
        type == SourceType.COMMONJS
            ? new Enclosure(/* strict= */ false, /* inFunction= */ true, false, false, false)
            : Enclosure.NONE;
    Parser parser = new Parser(ops.begin(), source, options, enclosure);
    return finish(
        parser,
        type == SourceType.MODULE
            ? new Modules(parser).body()
            : parser.statements.body(/* mayBeMadeStrict= */ true));
  }

  /** One expression with any semicolons after it, as a script of one statement. */
  public static Parsed expression(Operations ops, String source, ParseOptions options) {
    Parser parser = new Parser(ops.begin(), source, options, Enclosure.NONE);
    int start = parser.in.start();
    Expression only = parser.operators.expression(true);
    while (parser.in.token == Token.SEMICOLON) {
      parser.in.next();
    }
    return finish(parser, List.of(new ExpressionStatement(start, parser.end(), only, null)));
  }

  /** Whether the first token is a brace. */
  public static boolean startsWithBrace(Operations ops, String source) {
    return new Parser(ops.begin(), source, ParseOptions.SCRIPT, Enclosure.NONE).in.token
        == Token.LEFT_BRACE;
  }

  /** The argument of {@code eval}, whose private names the classes around it may declare. */
  public static Parsed eval(
      Operations ops, String source, ParseOptions options, Enclosure enclosure) {
    Parser parser = new Parser(ops, source, options, enclosure);
    parser.privateNames = new PrivateNames(parser);
    return finish(parser, parser.statements.body(/* mayBeMadeStrict= */ true));
  }

  /** The text of the function that {@code Function} makes of its arguments. */
  public static String functionText(String keywords, String parameters, String body) {
    return head(keywords, parameters) + "{\n" + body + "\n}";
  }

  /** That text as a script of one declaration. Neither argument may end the other. */
  public static Parsed function(
      Operations ops, String keywords, String parameters, String body, ParseOptions options) {
    Parser parser =
        new Parser(ops, functionText(keywords, parameters, body), options, Enclosure.NONE);
    int bodyStart = head(keywords, parameters).length();
    Grammar ofBody = new Grammar(ops.edition(), body, options);
    if (Trivia.startsWithCloseComment(new Cursor(ofBody, ops.budget()))) {
      parser.grammar.require(
          Feature.CLOSE_COMMENT_IN_BODY, "--> on a body's first line", bodyStart);
    }
    FunctionDeclaration function = Functions.declaration(parser, /* needsName= */ true);
    if (function.body().start() != bodyStart) {
      throw parser.error(
          "The parameters given to Function are not a list of names", function.body());
    }
    return finish(parser, List.of(function));
  }

  private static String head(String keywords, String parameters) {
    return keywords + " anonymous(" + parameters + "\n) ";
  }

  /** If it is neither, the reading that got further is the one that was meant. */
  private static Parsed scriptOrModule(Operations ops, String source, ParseOptions options) {
    try {
      return parse(ops, source, as(SourceType.SCRIPT, options));
    } catch (ParseException asScript) {
      try {
        return parse(ops, source, as(SourceType.MODULE, options));
      } catch (ParseException asModule) {
        throw asModule.offset() > asScript.offset() ? asModule : asScript;
      }
    }
  }

  private static ParseOptions as(SourceType type, ParseOptions options) {
    return new ParseOptions(type, options.browser(), options.tolerant(), options.parentheses());
  }

  private static Parsed finish(Parser parser, List<Statement> body) {
    if (parser.in.token != Token.END) {
      throw parser.error("Unexpected " + Grammar.show(parser.in.tokenText()));
    }
    parser.rereading.checkSettled();
    Grammar grammar = parser.grammar;
    return new Parsed(
        new Program(0, grammar.source.length(), body, grammar.isModule),
        parser.in.tokens,
        List.copyOf(parser.in.comments),
        List.copyOf(parser.insertedSemicolons),
        grammar.refusals());
  }
}
