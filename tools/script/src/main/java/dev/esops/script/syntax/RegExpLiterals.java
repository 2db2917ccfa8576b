package dev.esops.script.syntax;

import dev.esops.BinaryOp;
import dev.esops.ErrorType;
import dev.esops.JsValue;
import dev.esops.common.library.regexp.CompiledPattern;
import dev.esops.common.regexp.PatternException;
import dev.esops.common.regexp.Regex;
import dev.esops.script.eval.Expr;
import dev.esops.script.expression.RegExpLiteral;
import dev.esops.spi.Feature;

/** The grammar of regular-expression literals. */
final class RegExpLiterals {
  private RegExpLiterals() {}

  /** Reads the literal that is all that can start here, if any expression does. */
  static Expr read(Parser parser, Lexer in) {
    if (in.token != Token.SLASH
        && !(in.token == Token.COMPOUND_ASSIGN && in.compound == BinaryOp.DIVIDE)) {
      throw parser.expected("an expression");
    }
    parser.require(Feature.COMPOUND_LITERALS, "A regular-expression literal");
    int start = in.start();
    in.rescanAsRegExp();
    String text = in.tokenText();
    int slash = text.lastIndexOf('/');
    String body = text.substring(1, slash);
    Regex regex;
    try {
      regex = Regex.compile(parser.ops, body, text.substring(slash + 1));
    } catch (PatternException e) {
      if (!parser.has(Feature.LATE_PATTERN_ERRORS)) {
        throw new ParseError(ErrorType.SYNTAX, e.getMessage(), start, e.missing());
      }
      in.next();
      return new RegExpLiteral(parser.spanFrom(start), e.getMessage());
    }
    in.next();
    return new RegExpLiteral(
        parser.spanFrom(start),
        new CompiledPattern(regex, JsValue.of(body)),
        parser.has(Feature.SHARED_REGEXP_LITERALS));
  }
}
