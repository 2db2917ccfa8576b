package dev.esops.script.syntax;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.UnsupportedException;
import dev.esops.script.compile.ScriptCompiler;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.CodeGenerator;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Surroundings;
import dev.esops.script.eval.UnseenCalls;
import dev.esops.script.expression.Definition;
import dev.esops.script.expression.Identifier;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/**
 * One parse: the state that the parts of the grammar share, and the moves they all make. The parts
 * descend recursively, and build the tree that is evaluated.
 */
final class Parser {
  /** A token to which the parse can go back, to read what follows in another way. */
  record Mark(int offset, int uses, @Nullable ParseError unlessPattern) {}

  final Operations ops;
  final Lexer in;
  final Scopes scopes;
  final Operators operators;
  final Accesses accesses;
  final Primaries primaries;
  final Statements statements;

  Surroundings surroundings;
  @Nullable JumpTarget jumpTargets;
  boolean mayReturn;

  /** How many times {@code break} and {@code continue} have been read. */
  int jumps;

  /** What errors call this text. */
  String scriptName = "<eval>";

  /** Null for text that a running script supplied. */
  @Nullable CodeGenerator generator;

  /** An error, unless the text turns out to be a destructuring pattern. */
  @Nullable ParseError unlessPattern;

  /** Whether the text may rely on {@link UnseenCalls}, and whether it has come to. */
  boolean mayAssume;

  boolean assumes;

  private final String source;
  private final long maximumDepth;
  private int depth;

  Parser(Operations ops, String source, Declarations.Kind kind, Surroundings surroundings) {
    Budget budget = ops.budget();
    budget.check(Limit.SOURCE_LENGTH, source.length());
    this.ops = ops;
    this.source = source;
    this.generator = new ScriptCompiler(ops.edition());
    this.maximumDepth = ops.settings().maximum(Limit.NESTING);
    this.surroundings = surroundings;
    this.in = new Lexer(ops.edition(), budget, source);
    this.scopes = new Scopes(ops.edition(), budget, kind);
    this.operators = new Operators(this, in);
    this.accesses = new Accesses(this, in);
    this.primaries = new Primaries(this, in);
    this.statements = new Statements(this, in);
    in.next();
  }

  Functions functions() {
    return new Functions(this, in);
  }

  Mark mark() {
    return new Mark(in.start(), scopes.uses(), unlessPattern);
  }

  void rewind(Mark mark) {
    scopes.forget(scopes.uses() - mark.uses);
    unlessPattern = mark.unlessPattern;
    in.rewind(mark.offset);
  }

  /**
   * Declares a variable that no source can name, in the scope that is open, and gives a use of it.
   */
  Identifier hiddenVariable(int number, Binding binding) {
    JsString name = PropertyKey.of(number);
    scopes.declareFirst(name, binding);
    return primaries.identifier(new Span(source, in.previousEnd(), in.previousEnd()), name);
  }

  /** Relies on {@link UnseenCalls} if that is allowed, and says whether it is. */
  boolean assumeUnseenCalls() {
    assumes = mayAssume;
    return assumes;
  }

  boolean isStrict() {
    return surroundings.strict();
  }

  boolean has(Capability capability) {
    return in.edition.supports(capability);
  }

  /** Refuses {@code what}, at this token, unless the edition has the capability. */
  void require(Capability capability, String what) {
    if (!has(capability)) {
      throw lacking(capability, what);
    }
  }

  ParseError lacking(Capability capability, String what) {
    return ParseError.lacking(in.edition, capability, what, in.start());
  }

  /** The exception for syntax that is left out, which is an error where the edition lacks it. */
  RuntimeException outOfScope(Feature feature, String what) {
    return has(feature)
        ? UnsupportedException.outOfScope(what)
        : lacking(feature, "The syntax of " + what);
  }

  /** The same for a function after {@code async}, given the token that may be its star. */
  RuntimeException asyncFunction(Token next) {
    return next == Token.STAR
        ? outOfScope(Feature.ASYNC_GENERATORS, "async generators")
        : outOfScope(Feature.ASYNC_FUNCTIONS, "async functions");
  }

  RuntimeException outOfScope(String what) {
    return outOfScope(Feature.CLASSES_AND_PATTERNS, what);
  }

  /** From {@code start} to the end of the last token passed. */
  Span spanFrom(int start) {
    return new Span(source, start, in.previousEnd());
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

  /** Whether a statement may end here without a semicolon. */
  boolean mayInsertSemicolon() {
    return in.afterNewline || in.token == Token.RIGHT_BRACE || in.token == Token.END;
  }

  void endStatement() {
    if (!accept(Token.SEMICOLON) && !mayInsertSemicolon()) {
      throw expected("an operator or ;");
    }
  }

  ParseError error(String reason) {
    return new ParseError(reason, in.start());
  }

  ParseError expected(String what) {
    if (in.isWord("instanceof")) {
      return lacking(BinaryOp.INSTANCEOF, "instanceof");
    }
    return error(
        "Expected "
            + what
            + " but found "
            + (in.token == Token.END ? "the end of the text" : Names.show(in.tokenText())));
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

  /** Reads a name that is not reserved here. */
  JsString identifier() {
    if (in.token != Token.NAME && !in.token.isKeyword()) {
      throw expected("a name");
    }
    if (isReservedWord()) {
      throw error(in.word + " is a reserved word in " + in.edition.id());
    }
    JsString name = JsValue.of(in.word);
    checkNotReservedIfStrict(name, in.start());
    if ((surroundings.reservesAwait() && in.word.equals("await"))
        || (surroundings.inInitializer() && name.equals(Names.ARGUMENTS))) {
      throw error(
          in.word
              + " cannot be used in a class's static block"
              + (name.equals(Names.ARGUMENTS) ? " or field" : ""));
    }
    in.next();
    return name;
  }

  /** Reads a name that is being declared. */
  JsString bindingName() {

    int start = in.start();
    JsString name = identifier();
    checkAssignable(name, start);
    return name;
  }

  /** Reads the name after a dot, or before a colon in an object literal. */
  JsString propertyName() {
    if (in.token != Token.NAME && !in.token.isKeyword()) {
      throw expected("a property name");
    }
    if (!has(Feature.RELAXED_SYNTAX) && isReservedWord()) {
      throw lacking(Feature.RELAXED_SYNTAX, "The reserved word " + in.word + " as a property name");
    }
    JsString name = JsValue.of(in.word);
    in.next();
    return name;
  }

  /** Reads a property's name, or the expression for it in brackets. */
  Definition.Key key() {
    if (in.token != Token.LEFT_BRACKET) {
      return new Definition.Key(writtenKey(), null);
    }
    require(Feature.EXTENDED_OBJECT_LITERALS, "A computed property name");
    in.next();
    Expr computed = operators.assignment(true);
    expect(Token.RIGHT_BRACKET);
    return new Definition.Key(null, computed);
  }

  JsString writtenKey() {
    return in.token == Token.LITERAL ? in.edition.toJsString(literal()) : propertyName();
  }

  /** Reads a number, BigInt or string. */
  JsValue literal() {
    if (in.legacy && isStrict()) {
      throw legacyLiteral(in.start());
    }
    JsValue value = in.value;
    in.next();
    return value;
  }

  static ParseError legacyLiteral(int offset) {
    return new ParseError(
        "Strict code allows no leading zero in a number, and no octal escape, \\8 or \\9", offset);
  }

  void checkNotReservedIfStrict(JsString name, int offset) {
    if (isStrict() && Words.isReservedInStrictCode(name.value())) {
      throw new ParseError(name.value() + " is a reserved word in strict code", offset);
    }
  }

  void checkDeclarable(JsString name, int offset) {
    checkAssignable(name, offset);
    checkNotReservedIfStrict(name, offset);
  }

  void checkAssignable(JsString name, int offset) {
    if (isStrict() && Words.isRestricted(name)) {
      throw new ParseError("Strict code cannot declare or assign " + name.value(), offset);
    }
  }

  private boolean isReservedWord() {
    return in.token != Token.NAME
        || (in.escaped && Words.classify(in.edition, in.word) != Token.NAME)
        || Words.isReservedFromJava(in.edition, in.word);
  }
}
