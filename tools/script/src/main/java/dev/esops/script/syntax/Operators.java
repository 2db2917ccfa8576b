package dev.esops.script.syntax;

import dev.esops.BinaryOp;
import dev.esops.UnaryOp;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Names;
import dev.esops.script.expression.Assignment;
import dev.esops.script.expression.Binary;
import dev.esops.script.expression.Conditional;
import dev.esops.script.expression.Group;
import dev.esops.script.expression.Identifier;
import dev.esops.script.expression.Increment;
import dev.esops.script.expression.Invocation;
import dev.esops.script.expression.OptionalAccess;
import dev.esops.script.expression.PrivateIn;
import dev.esops.script.expression.PrivateMember;
import dev.esops.script.expression.Unary;
import dev.esops.script.fast.Choices;
import dev.esops.script.pattern.Destructuring;
import dev.esops.script.pattern.Pattern;
import dev.esops.spi.Feature;
import dev.esops.spi.UpdateOp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The grammar of operators, from the comma down to {@code ++}. */
final class Operators {
  private final Parser parser;
  private final Lexer in;

  /**
   * Where an expression turned out to be parameters or a pattern, by the token after it. If what is
   * around it is read again too, it is read rightly at once, so nesting does not double the work.
   */
  private Map<Integer, Token> reread = Map.of();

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
    Parser.Mark start = parser.mark();
    Expr first = head(start, allowsIn);
    return parser.ascend(
        first != null && in.token == Token.QUESTION
            ? conditional(start.offset(), first, allowsIn)
            : assignmentFrom(start, first, allowsIn));
  }

  /**
   * What comes before any {@code =}, {@code =>} or {@code ?}; null if it is known to need
   * rereading.
   */
  private @Nullable Expr head(Parser.Mark start, boolean allowsIn) {
    return (!reread.isEmpty() && reread.containsKey(start.offset())) ? null : binary(0, allowsIn);
  }

  private Expr assignmentFrom(Parser.Mark start, @Nullable Expr first, boolean allowsIn) {
    if (first != null) {
      boolean destructures =
          in.token == Token.ASSIGN
              && Patterns.isShape(first)
              && parser.has(Feature.CLASSES_AND_PATTERNS);
      if (in.token != Token.ARROW && !destructures) {
        return (in.token == Token.ASSIGN || in.token == Token.COMPOUND_ASSIGN)
            ? assignmentTo(start.offset(), first, allowsIn)
            : first;
      }
      if (!destructures) {
        checkArrowHead(first);
      }
      reread = reread.isEmpty() ? new HashMap<>() : reread;
      reread.put(start.offset(), in.token);
      parser.rewind(start);
    }
    if (reread.get(start.offset()) == Token.ARROW) {
      return parser.functions().arrow(allowsIn);
    }
    Pattern pattern = Patterns.ofAssignment(parser).shape();
    parser.expect(Token.ASSIGN);
    Expr value = assignment(allowsIn);
    return new Destructuring(parser.spanFrom(start.offset()), pattern, value);
  }

  private void checkArrowHead(Expr head) {
    parser.require(Feature.ARROW_FUNCTIONS, "An arrow function");
    if (head instanceof Invocation call && call.callee().span.text().equals("async")) {
      throw parser.outOfScope(Feature.ASYNC_FUNCTIONS, "async functions");
    }
    if (!(head instanceof Group
        || head instanceof Identifier
        || head instanceof Primaries.OnlyParameters)) {
      throw new ParseError(
          "Expected parameters before => but found " + Names.show(head.span), head.span.start());
    }
  }

  /** A chain of {@code ?:} is read in a loop, and so is one level however long. */
  private Expr conditional(int firstStart, Expr firstTest, boolean allowsIn) {
    record Arm(int start, Expr test, Expr consequent) {}
    List<Arm> arms = new ArrayList<>(1);
    Parser.Mark next = null;
    Expr test = firstTest;
    while (test != null && parser.accept(Token.QUESTION)) {
      arms.add(new Arm(next == null ? firstStart : next.offset(), test, assignment(true)));
      parser.expect(Token.COLON);
      next = parser.mark();
      test = head(next, allowsIn);
    }
    Expr rest = assignmentFrom(Objects.requireNonNull(next), test, allowsIn);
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
      Targets.checkCompound(parser, target, op);
    }
    in.next();
    Expr value = assignment(allowsIn);
    return new Assignment(parser.spanFrom(start), op, target, value);
  }

  /** An expression of operators that bind more tightly than {@code floor}. */
  private Expr binary(int floor, boolean allowsIn) {
    int start = in.start();
    Expr left = in.token == Token.PRIVATE_NAME ? privateIn(floor, allowsIn) : unary();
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

  private Expr privateIn(int floor, boolean allowsIn) {
    Identifier name = parser.accesses.privateName();
    if (in.token != Token.IN || !allowsIn || floor >= Token.IN.precedence) {
      throw new ParseError(
          "A private name can stand only after a dot or before in", name.span.start());
    }
    in.next();
    parser.descend();
    Expr object = parser.ascend(binary(Token.IN.precedence, true));
    return new PrivateIn(parser.spanFrom(name.span.start()), name, object);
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
    if (op == UnaryOp.DELETE
        && (operand.unwrapped() instanceof PrivateMember
            || (operand.unwrapped() instanceof OptionalAccess chain && chain.endsPrivately()))) {
      throw new ParseError("A private element cannot be deleted", start);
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
