package dev.esops.syntax.parser;

import dev.esops.syntax.ParseException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An arrow's parameters and a pattern look like expressions until the token after them. They are
 * read as expressions first, and then again by their own grammar.
 */
final class Rereading {
  /** What some text has turned out to be. */
  enum Reading {
    PARAMETERS,
    /** The pattern of an assignment, or one inside another. */
    PATTERN,
    LOOP_TARGET
  }

  /** A token to which the parse can go back. */
  record Mark(int token, int offset, int refusals, @Nullable ParseException unlessPattern) {}

  private final Parser parser;
  private final Lexer in;

  /** If the text around one of these is read again too, it is read rightly at once. */
  private Map<Integer, Reading> known = Map.of();

  /** The greatest offset among those, past which there is nothing to look up. */
  private int lastKnown = -1;

  /** An error, unless the text turns out to be a pattern. */
  private @Nullable ParseException unlessPattern;

  Rereading(Parser parser, Lexer in) {
    this.parser = parser;
    this.in = in;
  }

  /** Null unless parameters or a pattern could start at this token. */
  @Nullable Mark mark() {
    Token token = in.token;
    return token == Token.LEFT_PAREN
            || token == Token.LEFT_BRACKET
            || token == Token.LEFT_BRACE
            || (!in.word.isPlain() && in.isWord("async"))
        ? new Mark(in.mark(), in.start(), parser.grammar.refusalCount(), unlessPattern)
        : null;
  }

  /** What the text at a mark is, if it has been read before. */
  @Nullable Reading knownAt(@Nullable Mark mark) {
    return mark == null || mark.offset > lastKnown ? null : known.get(mark.offset);
  }

  void rewind(Mark mark, Reading reading) {
    known = known.isEmpty() ? new HashMap<>() : known;
    known.put(mark.offset, reading);
    lastKnown = Math.max(lastKnown, mark.offset);
    unlessPattern = mark.unlessPattern;
    parser.grammar.keepRefusals(mark.refusals);
    in.rewind(mark.token);
  }

  void failUnlessPattern(String reason, int offset) {
    if (unlessPattern == null) {
      unlessPattern = parser.grammar.error(reason, offset);
    }
  }

  /** For the end of the text, when nothing more can turn out to be a pattern. */
  void checkSettled() {
    if (unlessPattern != null) {
      throw unlessPattern;
    }
  }
}
