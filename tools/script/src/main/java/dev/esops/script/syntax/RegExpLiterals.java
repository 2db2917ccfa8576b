package dev.esops.script.syntax;

import dev.esops.BinaryOp;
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
    in.next();
    return new RegExpLiteral(parser.spanFrom(start));
  }
}
