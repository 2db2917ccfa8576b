package dev.esops.syntax.parser;

import dev.esops.BinaryOp;
import org.jspecify.annotations.Nullable;

/** The kinds of token, in any edition. The parser refuses those that its edition lacks. */
enum Token {
  END(""),
  /** An identifier, a word that is only sometimes reserved, or a keyword written with an escape. */
  NAME(""),
  /** <code>#name</code>. */
  PRIVATE_NAME(""),
  /** A number, BigInt or string. */
  LITERAL(""),

  BACKTICK("`"),
  LEFT_PAREN("("),
  RIGHT_PAREN(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  LEFT_BRACE("{"),
  RIGHT_BRACE("}"),
  DOT("."),
  ELLIPSIS("..."),
  SEMICOLON(";"),
  COMMA(","),
  COLON(":"),
  QUESTION("?"),
  OPTIONAL("?."),
  ARROW("=>"),
  NOT("!"),
  TILDE("~"),
  INCREMENT("++"),
  DECREMENT("--"),
  ASSIGN("="),
  /** An operator and then {@code =}. The lexer says which operator. */
  COMPOUND_ASSIGN(""),

  COALESCE(BinaryOp.COALESCE, 1),
  OR(BinaryOp.OR, 2),
  AND(BinaryOp.AND, 3),
  BAR(BinaryOp.BITWISE_OR, 4),
  CARET(BinaryOp.BITWISE_XOR, 5),
  AMPERSAND(BinaryOp.BITWISE_AND, 6),
  EQUAL(BinaryOp.EQUAL, 7),
  NOT_EQUAL(BinaryOp.NOT_EQUAL, 7),
  STRICT_EQUAL(BinaryOp.STRICT_EQUAL, 7),
  STRICT_NOT_EQUAL(BinaryOp.STRICT_NOT_EQUAL, 7),
  LESS(BinaryOp.LESS, 8),
  GREATER(BinaryOp.GREATER, 8),
  LESS_OR_EQUAL(BinaryOp.LESS_OR_EQUAL, 8),
  GREATER_OR_EQUAL(BinaryOp.GREATER_OR_EQUAL, 8),
  INSTANCEOF(BinaryOp.INSTANCEOF, 8),
  IN(BinaryOp.IN, 8),
  LEFT_SHIFT(BinaryOp.LEFT_SHIFT, 9),
  RIGHT_SHIFT(BinaryOp.SIGNED_RIGHT_SHIFT, 9),
  UNSIGNED_SHIFT(BinaryOp.UNSIGNED_RIGHT_SHIFT, 9),
  PLUS(BinaryOp.ADD, 10),
  MINUS(BinaryOp.SUBTRACT, 10),
  STAR(BinaryOp.MULTIPLY, 11),
  SLASH(BinaryOp.DIVIDE, 11),
  PERCENT(BinaryOp.REMAINDER, 11),
  POWER(BinaryOp.EXPONENTIATE, 12),

  BREAK("break"),
  CASE("case"),
  CATCH("catch"),
  CLASS("class"),
  CONST("const"),
  CONTINUE("continue"),
  DEBUGGER("debugger"),
  DEFAULT("default"),
  DELETE("delete"),
  DO("do"),
  ELSE("else"),
  ENUM("enum"),
  EXPORT("export"),
  EXTENDS("extends"),
  FALSE("false"),
  FINALLY("finally"),
  FOR("for"),
  FUNCTION("function"),
  IF("if"),
  IMPORT("import"),
  NEW("new"),
  NULL("null"),
  RETURN("return"),
  SUPER("super"),
  SWITCH("switch"),
  THIS("this"),
  THROW("throw"),
  TRUE("true"),
  TRY("try"),
  TYPEOF("typeof"),
  VAR("var"),
  VOID("void"),
  WHILE("while"),
  WITH("with");

  final String text;
  final @Nullable BinaryOp operator;

  /** How tightly it binds as a binary operator; 0 if it is none. */
  final int precedence;

  Token(String text) {
    this.text = text;
    this.operator = null;
    this.precedence = 0;
  }

  Token(BinaryOp operator, int precedence) {
    this.text = operator.symbol();
    this.operator = operator;
    this.precedence = precedence;
  }

  boolean isKeyword() {
    return !text.isEmpty() && Characters.isAsciiNameStart(text.charAt(0));
  }
}
