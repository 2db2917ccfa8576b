package dev.esops.script.syntax;

import dev.esops.Edition;
import dev.esops.Outcome;
import dev.esops.cli.fuzz.Fuzzing;

/** Fuzzes the lexer with no parser to stop it early. It is here as the lexer is not public. */
public final class LexerTarget {
  private LexerTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String source = Fuzzing.text(input);
    for (Edition edition : Fuzzing.EDITIONS) {
      try {
        Outcome.of(() -> readAll(new Lexer(edition, edition.budget(), source)));
      } catch (ParseError error) {
        if (error.offset < 0 || error.offset > source.length()) {
          throw new AssertionError("the error lies outside the text", error);
        }
      }
    }
  }

  private static Token readAll(Lexer in) {
    int lastStart = -1;
    Token previous = Token.SEMICOLON;
    for (in.next(); in.token != Token.END; in.next()) {
      if (in.start() <= lastStart) {
        throw new AssertionError("the lexer did not move on");
      }
      if (in.token == Token.SLASH && previous == Token.ASSIGN) {
        in.rescanAsRegExp();
      }
      lastStart = in.start();
      previous = in.token;
    }
    return previous;
  }
}
