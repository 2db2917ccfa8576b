package dev.esops.syntax.parser;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import dev.esops.syntax.InsertedSemicolon;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One parse: the state that the parts of the grammar share, and the moves they all make. The parts
 * descend recursively, but read a chain of any length in a loop.
 */
final class Parser {
  final Operations ops;
  final Grammar grammar;
  final Lexer in;
  final Names names;
  final Declarations declarations;
  final Operators operators;
  final Accesses accesses;
  final Primaries primaries;
  final Statements statements;
  final Rereading rereading;
  final List<InsertedSemicolon> insertedSemicolons = new ArrayList<>(0);

  Context context;

  /** Those of the innermost class; null outside any, unless the text is that of {@code eval}. */
  @Nullable PrivateNames privateNames;

  private final long maximumDepth;
  private int depth;

  /** {@code ops} are those of an evaluation, whose budget pays for the parse. */
  Parser(Operations ops, String source, ParseOptions options, Enclosure enclosure) {
    Budget budget = ops.budget();
    budget.check(Limit.SOURCE_LENGTH, source.length());
    this.ops = ops;
    this.maximumDepth = ops.settings().maximum(Limit.NESTING);
    this.grammar = new Grammar(ops.edition(), source, options);
    this.context = new Context(enclosure, options.sourceType());
    this.in = new Lexer(grammar, budget);
    this.names = new Names(this, in);
    this.declarations = new Declarations(grammar, budget);
    this.operators = new Operators(this, in);
    this.accesses = new Accesses(this, in);
    this.primaries = new Primaries(this, in);
    this.statements = new Statements(this, in);
    this.rereading = new Rereading(this, in);
    in.next();
  }

  boolean isStrict() {
    return context.strict;
  }

  /** Where the last token that was passed ends. */
  int end() {
    return in.previousEnd();
  }

  /** Refuses {@code what}, at this token, unless the edition has the capability. */
  void require(Capability capability, String what) {
    grammar.require(capability, what, in.start());
  }

  boolean accept(Token token) {
    if (in.token != token) {
      return false;
    }
    in.next();
    return true;
  }

  void expect(Token token) {
    if (!accept(token)) {
      throw expected(token.text);
    }
  }

  /** Passes a word that is a keyword only here, such as {@code as}. */
  boolean acceptWord(String word) {
    boolean found = in.isWord(word);
    if (found) {
      in.next();
    }
    return found;
  }

  void expectWord(String word) {
    if (!acceptWord(word)) {
      throw expected(word);
    }
  }

  /** Whether a statement may end here without a semicolon. */
  boolean mayInsertSemicolon() {
    return in.afterNewline || in.token == Token.RIGHT_BRACE || in.token == Token.END;
  }

  void endStatement() {
    if (!accept(Token.SEMICOLON)) {
      if (!mayInsertSemicolon()) {
        throw expected("an operator or ;");
      }
      insertSemicolon();
    }
  }

  void insertSemicolon() {
    int count = insertedSemicolons.size();
    if (count == 0 || insertedSemicolons.get(count - 1).offset() < end()) {
      insertedSemicolons.add(new InsertedSemicolon(end(), in.start()));
    }
  }

  ParseException error(String reason) {
    return grammar.error(reason, in.start());
  }

  ParseException error(String reason, Node at) {
    return grammar.error(reason, at.start());
  }

  ParseException expected(String what) {
    if (in.isWord("instanceof")) {
      return grammar.lacking(BinaryOp.INSTANCEOF, "instanceof", in.start());
    }
    if (!grammar.has(Feature.HTML_COMMENTS) && in.text.startsWith("<!--", in.mark())) {
      return grammar.lacking(Feature.HTML_COMMENTS, "A comment with HTML's marks", in.start());
    }
    return error(
        "Expected "
            + what
            + " but found "
            + (in.token == Token.END ? "the end of the text" : Grammar.show(in.tokenText())));
  }

  /** Goes one level deeper, until {@link #ascend}. */
  void descend() {
    if (++depth > maximumDepth) {
      throw new LimitException(Limit.NESTING, maximumDepth);
    }
  }

  <T> T ascend(T parsed) {
    depth--;
    return parsed;
  }

  /** Reads a number, BigInt or string. */
  Literal literal() {
    if (in.legacy && isStrict()) {
      throw legacyLiteral(in.start());
    }
    int start = in.start();
    JsValue value = in.value;
    in.next();
    return new Literal(start, end(), value);
  }

  /** Reads the string that must come next. */
  Literal string() {
    if (in.token != Token.LITERAL || !in.value.isString()) {
      throw expected("a string");
    }
    return literal();
  }

  ParseException legacyLiteral(int offset) {
    return grammar.error(
        "Strict code allows no leading zero in a number, and no octal escape, \\8 or \\9", offset);
  }
}
