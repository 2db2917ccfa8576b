package dev.esops.syntax.parser;

import dev.esops.BinaryOp;
import dev.esops.JsValue;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import java.util.Objects;

/**
 * Reads one token at a time, and holds it in its fields. Only the parser knows whether a slash
 * starts a regular expression, or a brace continues a template, so it asks for those.
 */
final class Lexer extends Cursor {
  /** About what a token takes up in the syntax tree. */
  private static final int TOKEN_BYTES = 48;

  Token token = Token.END;
  boolean afterNewline;

  /** A name or keyword, with its escapes resolved; or a private name, without its mark. */
  Word word = Word.NONE;

  boolean escaped;

  /** The value of a literal. */
  JsValue value = JsValue.UNDEFINED;

  /** The operator of a compound assignment. */
  BinaryOp compound = BinaryOp.ADD;

  final Tokens tokens;

  /** Where a literal looked in vain for its class to end, so that no other looks there again. */
  int classUnclosedFrom;

  int classUnclosedUntil;

  private final Words words;
  private int tokenStart;
  private int previousEnd;

  Lexer(Grammar grammar, Budget budget) {
    super(grammar, budget);
    this.tokens = new Tokens();
    this.words = new Words(text.length());
  }

  private Lexer(Lexer other) {
    super(other);
    this.tokens = other.tokens;
    this.words = other.words;
  }

  /** The offset in the source where this token starts. */
  int start() {
    return origin(tokenStart);
  }

  /** The offset in the source where the token before this one ended. */
  int previousEnd() {
    return originOfEnd(previousEnd);
  }

  String tokenText() {
    return text.substring(tokenStart, position);
  }

  /** Whether this token is the name {@code expected}, written without escapes. */
  boolean isWord(String expected) {
    return token == Token.NAME && !escaped && word.text().equals(expected);
  }

  /** A lexer that stands on the token after this one. */
  Lexer peek() {
    Lexer ahead = new Lexer(this);
    ahead.next();
    return ahead;
  }

  /** What {@link #rewind} needs to come back to this token. */
  int mark() {
    return tokenStart;
  }

  void rewind(int mark) {
    position = mark;
    next();
  }

  void next() {
    budget.allocate(TOKEN_BYTES, tokens);
    previousEnd = position;
    afterNewline = Trivia.skip(this);
    tokenStart = position;
    tokens.add(start(), afterNewline);
    legacy = false;
    token = scan();
  }

  private Token scan() {
    int c = ahead(0);
    return switch (c) {
      case END_OF_TEXT -> Token.END;
      case '(' -> single(Token.LEFT_PAREN);
      case ')' -> single(Token.RIGHT_PAREN);
      case '[' -> single(Token.LEFT_BRACKET);
      case ']' -> single(Token.RIGHT_BRACKET);
      case '{' -> single(Token.LEFT_BRACE);
      case '}' -> single(Token.RIGHT_BRACE);
      case ';' -> single(Token.SEMICOLON);
      case ',' -> single(Token.COMMA);
      case ':' -> single(Token.COLON);
      case '~' -> single(Token.TILDE);
      case '`' -> single(Token.BACKTICK);
      case '"', '\'' -> literal(Texts.string(this));
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> literal(Numerals.scan(this));
      case '.' -> Characters.isDigit(ahead(1)) ? literal(Numerals.scan(this)) : punctuator(c);
      default -> mayStartName(c) ? name() : punctuator(c);
    };
  }

  private Token single(Token punctuator) {
    position++;
    return punctuator;
  }

  private Token literal(JsValue scanned) {
    value = scanned;
    return Token.LITERAL;
  }

  /** Of what is not ASCII, reading the name gives the better error. */
  private static boolean mayStartName(int c) {
    return Characters.isAsciiNamePart(c) ? !Characters.isDigit(c) : isUnusual(c);
  }

  /** Whether it may be in a name, but needs a closer look than a letter or digit of ASCII. */
  private static boolean isUnusual(int c) {
    return c == '\\' || c > 0x7F;
  }

  private Token privateName() {
    requireAt(tokenStart, Feature.PRIVATE_NAMES, "A private name");
    int mark = tokenStart++;
    name();
    tokenStart = mark;
    return Token.PRIVATE_NAME;
  }

  private Token name() {
    long key = 0;
    int end = position;
    for (; end < chars.length && Characters.isAsciiNamePart(chars[end]); end++) {
      key = Words.extend(key, chars[end]);
    }
    position = end;
    escaped = false;
    word = isUnusual(ahead(0)) ? Word.of(unusualName()) : words.find(text, tokenStart, end, key);
    return escaped || (word.keyword() == Token.INSTANCEOF && !grammar.has(BinaryOp.INSTANCEOF))
        ? Token.NAME
        : word.keyword();
  }

  private String unusualName() {
    StringBuilder name = new StringBuilder(tokenText());
    while (true) {
      int at = position;
      int c = codePoint();
      boolean escape = take('\\');
      if (escape) {
        if (!take('u')) {
          throw errorAt(at, "Unexpected backslash");
        }
        requireAt(at, Feature.UNICODE_NAMES, "An escape in a name");
        c = Texts.unicodeEscape(this);
        escaped = true;
      }
      if (admits(c, name.isEmpty(), at)) {
        name.appendCodePoint(c);
        position += escape ? 0 : Character.charCount(c);
      } else if (escape || name.isEmpty()) {
        throw StrayCharacters.error(grammar, c, origin(at));
      } else {
        return name.toString();
      }
    }
  }

  /**
   * Whether the character goes on a name. One that only later editions allow is refused as such.
   */
  private boolean admits(int c, boolean first, int at) {
    if (first ? Characters.isNameStart(edition, c) : Characters.isNamePart(edition, c)) {
      return true;
    }
    Feature needed = Characters.neededInName(c, first);
    if (needed != null) {
      requireAt(at, needed, StrayCharacters.describe(c) + " in a name");
    }
    return needed != null && !edition.supports(needed);
  }

  private Token punctuator(int c) {
    position++;
    if (c == '#' && mayStartName(ahead(0))) {
      return privateName();
    }
    return switch (c) {
      case '.' -> ahead(1) == '.' && take('.') && take('.') ? Token.ELLIPSIS : Token.DOT;
      case '?' -> afterQuestionMark();
      case '=' -> afterEqualsSign();
      case '!' -> !take('=') ? Token.NOT : take('=') ? Token.STRICT_NOT_EQUAL : Token.NOT_EQUAL;
      case '+' -> take('+') ? Token.INCREMENT : orAssignment(Token.PLUS);
      case '-' -> take('-') ? Token.DECREMENT : orAssignment(Token.MINUS);
      case '*' -> orAssignment(take('*') ? Token.POWER : Token.STAR);
      case '/' -> orAssignment(Token.SLASH);
      case '%' -> orAssignment(Token.PERCENT);
      case '^' -> orAssignment(Token.CARET);
      case '&' -> orAssignment(take('&') ? Token.AND : Token.AMPERSAND);
      case '|' -> orAssignment(take('|') ? Token.OR : Token.BAR);
      case '<' ->
          take('<') ? orAssignment(Token.LEFT_SHIFT) : take('=') ? Token.LESS_OR_EQUAL : Token.LESS;
      case '>' -> afterGreaterSign();
      default -> throw StrayCharacters.error(grammar, c, start());
    };
  }

  private Token afterQuestionMark() {
    if (take('?')) {
      return orAssignment(Token.COALESCE);
    }
    return !Characters.isDigit(ahead(1)) && take('.') ? Token.OPTIONAL : Token.QUESTION;
  }

  private Token afterEqualsSign() {
    if (take('=')) {
      return take('=') ? Token.STRICT_EQUAL : Token.EQUAL;
    }
    return take('>') ? Token.ARROW : Token.ASSIGN;
  }

  private Token afterGreaterSign() {
    if (take('>')) {
      return orAssignment(take('>') ? Token.UNSIGNED_SHIFT : Token.RIGHT_SHIFT);
    }
    return take('=') ? Token.GREATER_OR_EQUAL : Token.GREATER;
  }

  private Token orAssignment(Token operator) {
    if (!take('=')) {
      return operator;
    }
    compound = Objects.requireNonNull(operator.operator);
    return Token.COMPOUND_ASSIGN;
  }
}
