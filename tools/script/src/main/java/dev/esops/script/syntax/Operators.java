package dev.esops.script.syntax;

import dev.esops.BinaryOp;
import dev.esops.UnaryOp;
import dev.esops.script.eval.Expr;
import dev.esops.script.expression.Assignment;
import dev.esops.script.expression.Binary;
import dev.esops.script.expression.Conditional;
import dev.esops.script.expression.Identifier;
import dev.esops.script.expression.Increment;
import dev.esops.script.expression.Unary;
import dev.esops.script.fast.Choices;
import dev.esops.spi.Feature;
import dev.esops.spi.UpdateOp;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The grammar of operators, from the comma down to {@code ++}. */
final class Operators {
  private final Parser parser;
  private final Lexer in;

  Operators(Parser parser, Lexer in) {
    this.parser = parser;
    this.in = in;
  }

  /**
   * {@code allowsIn} is false in the head of a {@code for}, where {@code in} is not an operator.
   */
  Expr expression(boolean allowsIn) {
    int start = in.start();
    Expr result = assignment(allowsIn);
    while (parser.accept(Token.COMMA)) {
      Expr next = assignment(allowsIn);
      result = new Binary(parser.spanFrom(start), BinaryOp.COMMA, result, next);
    }
    return result;
  }

  Expr parenthesized() {
    parser.expect(Token.LEFT_PAREN);
    Expr inner = expression(true);
    parser.expect(Token.RIGHT_PAREN);
    return inner;
  }

  Expr assignment(boolean allowsIn) {
    parser.descend();
    int start = in.start();
    Expr first = binary(0, allowsIn);
    return parser.ascend(
        in.token == Token.QUESTION
            ? conditional(start, first, allowsIn)
            : assignmentFrom(start, first, allowsIn));
  }

  private Expr assignmentFrom(int start, Expr first, boolean allowsIn) {
    return switch (in.token) {
      case ASSIGN, COMPOUND_ASSIGN -> assignmentTo(start, first, allowsIn);
      case ARROW -> parser.functions().arrow(first, allowsIn);
      default -> first;
    };
  }

  /** A chain of {@code ?:} is read in a loop, and so is one level however long. */
  private Expr conditional(int firstStart, Expr firstTest, boolean allowsIn) {
    record Arm(int start, Expr test, Expr consequent) {}
    List<Arm> arms = new ArrayList<>(1);
    int start = firstStart;
    Expr rest = firstTest;
    while (parser.accept(Token.QUESTION)) {
      arms.add(new Arm(start, rest, assignment(true)));
      parser.expect(Token.COLON);
      start = in.start();
      rest = binary(0, allowsIn);
    }
    rest = assignmentFrom(start, rest, allowsIn);
    for (int i = arms.size() - 1; i >= 0; i--) {
      Arm arm = arms.get(i);
      rest = new Conditional(parser.spanFrom(arm.start), arm.test, arm.consequent, rest, i);
    }
    return rest;
  }

  private Expr assignmentTo(int start, Expr target, boolean allowsIn) {
    BinaryOp op = in.token == Token.ASSIGN ? null : in.compound;
    if (op == null) {
      Targets.checkReplaced(parser, target, false);
    } else {
      parser.require(Choices.isLogical(op) ? Feature.LOGICAL_ASSIGNMENT : op, in.tokenText());
      Targets.checkLeftHandSide(target);
      Targets.checkUpdated(parser, target);
    }
    in.next();
    Expr value = assignment(allowsIn);
    return new Assignment(parser.spanFrom(start), op, target, value);
  }

  /** An expression of operators that bind more tightly than {@code floor}. */
  private Expr binary(int floor, boolean allowsIn) {
    int start = in.start();
    Expr left = unary();
    while (in.token.precedence > floor && (allowsIn || in.token != Token.IN)) {
      Token token = in.token;
      BinaryOp op = Objects.requireNonNull(token.operator);
      int at = in.start();
      parser.require(op, token.text);
      in.next();
      Expr right =
          token == Token.POWER ? exponent(left, allowsIn) : binary(token.precedence, allowsIn);
      if (op == BinaryOp.COALESCE && (isLogical(left) || isLogical(right))) {
        throw new ParseError("?? cannot be mixed with && or || without parentheses", at);
      }
      left = new Binary(parser.spanFrom(start), op, left, right);
    }
    return left;
  }

  private Expr exponent(Expr base, boolean allowsIn) {
    if (base instanceof Unary) {
      throw new ParseError(
          "A unary operator before ** needs parentheses, as in (-2) ** 2 or -(2 ** 2)",
          base.span.start());
    }
    parser.descend();
    return parser.ascend(binary(Token.POWER.precedence - 1, allowsIn));
  }

  private static boolean isLogical(Expr operand) {
    return operand instanceof Binary binary
        && (binary.op() == BinaryOp.AND || binary.op() == BinaryOp.OR);
  }

  private Expr unary() {
    return switch (in.token) {
      case PLUS -> prefixed(UnaryOp.PLUS);
      case MINUS -> prefixed(UnaryOp.MINUS);
      case TILDE -> prefixed(UnaryOp.BITWISE_NOT);
      case NOT -> prefixed(UnaryOp.NOT);
      case TYPEOF -> prefixed(UnaryOp.TYPEOF);
      case VOID -> prefixed(UnaryOp.VOID);
      case DELETE -> prefixed(UnaryOp.DELETE);
      case INCREMENT -> prefixed(UpdateOp.PREFIX_INCREMENT);
      case DECREMENT -> prefixed(UpdateOp.PREFIX_DECREMENT);
      default -> postfix();
    };
  }

  private Expr prefixed(UnaryOp op) {
    int start = in.start();
    parser.require(op, op.symbol());
    Expr operand = operandOfPrefix();
    if (op == UnaryOp.DELETE && parser.isStrict() && operand.unwrapped() instanceof Identifier) {
      throw new ParseError("Strict code cannot delete a variable", start);
    }
    return new Unary(parser.spanFrom(start), op, operand);
  }

  private Expr prefixed(UpdateOp update) {
    int start = in.start();
    Expr target = operandOfPrefix();
    Targets.checkUpdated(parser, target);
    return new Increment(parser.spanFrom(start), update, target);
  }

  private Expr operandOfPrefix() {
    in.next();
    parser.descend();
    return parser.ascend(unary());
  }

  private Expr postfix() {
    int start = in.start();
    Expr target = parser.accesses.leftHandSide();
    if ((in.token != Token.INCREMENT && in.token != Token.DECREMENT) || in.afterNewline) {
      return target;
    }
    UpdateOp update =
        in.token == Token.INCREMENT ? UpdateOp.POSTFIX_INCREMENT : UpdateOp.POSTFIX_DECREMENT;
    Targets.checkUpdated(parser, target);
    in.next();
    return new Increment(parser.spanFrom(start), update, target);
  }
}
