package dev.esops.syntax.parser;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.ErrorType;
import dev.esops.common.regexp.PatternException;
import dev.esops.common.regexp.Regex;
import dev.esops.spi.Feature;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.RegExpLiteral;

/** The grammar of regular-expression literals. */
final class RegExpLiterals {
  private RegExpLiterals() {}

  /** Reads the literal that is all that can start here, if any expression does. */
  static Expression read(Parser parser, Lexer in) {
    if (in.token != Token.SLASH
        && !(in.token == Token.COMPOUND_ASSIGN && in.compound == BinaryOp.DIVIDE)) {
      throw parser.expected("an expression");
    }
    parser.require(Feature.REGEXP_LITERALS, "A regular-expression literal");
    int start = in.start();
    int slash = closingSlash(in);
    in.position = slash + 1;
    while (Characters.isNamePart(in.edition, in.ahead(0))) {
      in.position++;
    }
    String pattern = in.text.substring(in.mark() + 1, slash);
    String flags = in.text.substring(slash + 1, in.position);
    check(parser, pattern, flags, start);
    in.next();
    return new RegExpLiteral(start, parser.end(), pattern, flags);
  }

  /** Before ES5 a slash ended the literal even in a class, which no pattern could then close. */
  private static int closingSlash(Lexer in) {
    int slashInClass = -1;
    boolean inClass = false;
    boolean quoted = false;
    in.position = in.mark() + 1;
    for (int c = in.ahead(0); quoted || inClass || c != '/'; c = in.ahead(0)) {
      if (c == Cursor.END_OF_TEXT || Characters.isLineEnd(in.edition, c)) {
        if (slashInClass >= 0 && !in.grammar.has(Feature.SLASH_IN_CLASS)) {
          in.classUnclosedFrom = slashInClass;
          in.classUnclosedUntil = in.position;
          return slashInClass;
        }
        throw in.errorAt(in.mark(), "This regular expression is not closed with /");
      }
      if (!quoted
          && c == '/'
          && in.position >= in.classUnclosedFrom
          && in.position < in.classUnclosedUntil) {
        return in.position;
      }
      if (!quoted) {
        inClass = c == '[' || (inClass && c != ']');
        slashInClass = c == '/' && slashInClass < 0 ? in.position : slashInClass;
      }
      quoted = !quoted && c == '\\';
      in.position++;
    }
    if (slashInClass >= 0) {
      in.requireOrBrowserAt(
          slashInClass, Feature.SLASH_IN_CLASS, "A bare / in a regular expression's class");
    }
    return in.position;
  }

  private static void check(Parser parser, String pattern, String flags, int start) {
    Grammar grammar = parser.grammar;
    if (!grammar.edition.supports(Feature.REGEXP_LITERALS)) {
      return; // The literal has been refused as a whole.
    }
    try {
      Regex.check(parser.ops, pattern, flags, grammar.options.browser());
    } catch (PatternException invalid) {
      Capability missing = invalid.missing();
      ParseException error =
          new ParseException(
              ErrorType.SYNTAX, invalid.getMessage(), grammar.source, start, missing);
      if (grammar.edition.supports(Feature.LATE_PATTERN_ERRORS)) {
        grammar.note(error, missing);
      } else if (missing != null) {
        grammar.refuse(error, missing);
      } else {
        throw error;
      }
    }
  }
}
