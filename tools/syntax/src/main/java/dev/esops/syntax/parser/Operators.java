package dev.esops.syntax.parser;

import dev.esops.BinaryOp;
import dev.esops.UnaryOp;
import dev.esops.spi.Feature;
import dev.esops.spi.UpdateOp;
import dev.esops.syntax.tree.AssignmentExpression;
import dev.esops.syntax.tree.AwaitExpression;
import dev.esops.syntax.tree.BinaryExpression;
import dev.esops.syntax.tree.ConditionalExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.LogicalExpression;
import dev.esops.syntax.tree.Pattern;
import dev.esops.syntax.tree.PrivateIdentifier;
import dev.esops.syntax.tree.SequenceExpression;
import dev.esops.syntax.tree.UnaryExpression;
import dev.esops.syntax.tree.UpdateExpression;
import dev.esops.syntax.tree.YieldExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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
  Expression expression(boolean allowsIn) {
    int start = in.start();
    Expression first = assignment(allowsIn);
    if (in.token != Token.COMMA) {
      return first;
    }
    List<Expression> all = new ArrayList<>();
    all.add(first);
    while (parser.accept(Token.COMMA)) {
      all.add(assignment(allowsIn));
    }
    return new SequenceExpression(start, parser.end(), all);
  }

  /** The head of an {@code if} or the like. */
  Expression parenthesized() {
    parser.expect(Token.LEFT_PAREN);
    Expression inner = expression(true);
    parser.expect(Token.RIGHT_PAREN);
    return inner;
  }

  /** A chain of {@code ?:} is read in a loop, and so is one level however long. */
  Expression assignment(boolean allowsIn) {
    record Arm(int start, Expression test, Expression consequent, @Nullable Arm before) {}
    parser.descend();
    Arm arms = null;
    Expression result;
    while (true) {
      int start = in.start();
      if (parser.context.generator && in.isWord("yield")) {
        result = yielded(allowsIn);
        break;
      }
      Rereading.Mark mark = parser.rereading.mark();
      Expression head = parser.rereading.knownAt(mark) == null ? binary(0, allowsIn) : null;
      if (head == null || !parser.accept(Token.QUESTION)) {
        result = afterHead(start, mark, head, allowsIn);
        break;
      }
      arms = new Arm(start, head, assignment(true), arms);
      parser.expect(Token.COLON);
    }
    for (Arm arm = arms; arm != null; arm = arm.before) {
      result = new ConditionalExpression(arm.start, parser.end(), arm.test, arm.consequent, result);
    }
    return parser.ascend(result);
  }

  /** {@code head} is what comes before any {@code =} or {@code =>}; null if that is known. */
  private Expression afterHead(
      int start, Rereading.@Nullable Mark mark, @Nullable Expression head, boolean allowsIn) {
    if (head != null) {
      if (in.token == Token.ARROW) {
        if (head instanceof Identifier name
            && name.start() == start
            && name.end() == parser.end()) {
          return Functions.arrowAfter(parser, name, allowsIn);
        }
        parser.rereading.rewind(arrowMark(mark, head), Rereading.Reading.PARAMETERS);
      } else if (in.token == Token.ASSIGN
          && mark != null
          && Patterns.isShape(parser, head, start)) {
        parser.rereading.rewind(mark, Rereading.Reading.PATTERN);
      } else {
        return in.token == Token.ASSIGN || in.token == Token.COMPOUND_ASSIGN
            ? assignmentTo(start, head, allowsIn)
            : head;
      }
    }
    if (parser.rereading.knownAt(mark) == Rereading.Reading.PARAMETERS) {
      return Functions.arrow(parser, allowsIn);
    }
    Pattern pattern = Patterns.ofAssignment(parser).shape();
    parser.expect(Token.ASSIGN);
    Expression value = assignment(allowsIn);
    return new AssignmentExpression(start, parser.end(), null, pattern, value);
  }

  /** Reading the head again finds any other fault in it. */
  private Rereading.Mark arrowMark(Rereading.@Nullable Mark mark, Expression head) {
    parser.require(Feature.ARROW_FUNCTIONS, "An arrow function");
    if (mark == null || Patterns.isLiteralShape(head, mark.offset())) {
      throw parser.error(
          "Expected parameters before => but found " + parser.grammar.show(head), head);
    }
    return mark;
  }

  private Expression assignmentTo(int start, Expression target, boolean allowsIn) {
    BinaryOp op = in.token == Token.ASSIGN ? null : in.compound;
    Targets.checkLeftHandSide(parser, target, start);
    if (op == null) {
      Targets.checkReplaced(parser, target, start, /* inLoop= */ false);
    } else {
      parser.require(isLogical(op) ? Feature.LOGICAL_ASSIGNMENT : op, op.symbol() + "=");
      Targets.checkUpdated(parser, target, /* admitsCall= */ !isLogical(op));
    }
    in.next();
    Expression value = assignment(allowsIn);
    return new AssignmentExpression(start, parser.end(), op, target, value);
  }

  private Expression yielded(boolean allowsIn) {
    int start = in.start();
    if (parser.context.inParameters) {
      throw parser.error("yield cannot be used in parameters");
    }
    in.next();
    boolean delegate = !in.afterNewline && parser.accept(Token.STAR);
    boolean isBare =
        !delegate
            && switch (in.token) {
              case RIGHT_PAREN, RIGHT_BRACKET, COMMA, COLON, SEMICOLON, IN -> true;
              default -> parser.mayInsertSemicolon();
            };
    Expression argument = isBare ? null : assignment(allowsIn);
    return new YieldExpression(start, parser.end(), argument, delegate);
  }

  /** An expression of operators that bind more tightly than {@code floor}. */
  private Expression binary(int floor, boolean allowsIn) {
    int start = in.start();
    Expression left = in.token == Token.PRIVATE_NAME ? beforeIn(floor, allowsIn) : unary();
    while (in.token.precedence > floor && (allowsIn || in.token != Token.IN)) {
      Token token = in.token;
      BinaryOp op = Objects.requireNonNull(token.operator);
      int at = in.start();
      parser.require(op, token.text);
      in.next();
      int rightStart = in.start();
      Expression right =
          token == Token.POWER
              ? exponent(left, start, allowsIn)
              : binary(token.precedence, allowsIn);
      if (op == BinaryOp.COALESCE && (isAndOr(left, start) || isAndOr(right, rightStart))) {
        throw parser.grammar.error("?? cannot be mixed with && or || without parentheses", at);
      }
      left =
          isLogical(op)
              ? new LogicalExpression(start, parser.end(), op, left, right)
              : new BinaryExpression(start, parser.end(), op, left, right);
    }
    return left;
  }

  private Expression beforeIn(int floor, boolean allowsIn) {
    PrivateIdentifier name = parser.names.privateName();
    if (in.token != Token.IN || !allowsIn || floor >= Token.IN.precedence) {
      throw parser.error("A private name can stand only after a dot or before in", name);
    }
    PrivateNames.use(parser, parser.privateNames, name);
    return name;
  }

  private Expression exponent(Expression base, int start, boolean allowsIn) {
    if ((base instanceof UnaryExpression || base instanceof AwaitExpression)
        && base.start() == start) {
      throw parser.error(
          "A unary operator before ** needs parentheses, as in (-2) ** 2 or -(2 ** 2)", base);
    }
    parser.descend();
    return parser.ascend(binary(Token.POWER.precedence - 1, allowsIn));
  }

  private static boolean isLogical(BinaryOp op) {
    return op == BinaryOp.AND || op == BinaryOp.OR || op == BinaryOp.COALESCE;
  }

  /** An operand in parentheses starts after its first token. */
  private static boolean isAndOr(Expression operand, int start) {
    return operand instanceof LogicalExpression logical
        && logical.operator() != BinaryOp.COALESCE
        && operand.start() == start;
  }

  private Expression unary() {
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
      default -> parser.context.async && in.isWord("await") ? awaited() : postfix();
    };
  }

  private Expression awaited() {
    int start = in.start();
    if (parser.context.inParameters) {
      throw parser.error("await cannot be used in parameters");
    }
    if (parser.context.isTop) {
      parser.require(Feature.TOP_LEVEL_AWAIT, "await outside a function");
    }
    Expression argument = operandOfPrefix();
    return new AwaitExpression(start, parser.end(), argument);
  }

  private Expression prefixed(UnaryOp op) {
    int start = in.start();
    parser.require(op, op.symbol());
    Expression operand = operandOfPrefix();
    if (op == UnaryOp.DELETE) {
      Targets.checkDeleted(parser, operand, start);
    }
    return new UnaryExpression(start, parser.end(), op, operand);
  }

  private Expression prefixed(UpdateOp update) {
    int start = in.start();
    Expression target = operandOfPrefix();
    Targets.checkUpdated(parser, target, /* admitsCall= */ true);
    return new UpdateExpression(start, parser.end(), update, target);
  }

  private Expression operandOfPrefix() {
    in.next();
    parser.descend();
    return parser.ascend(unary());
  }

  private Expression postfix() {
    int start = in.start();
    Expression target = parser.accesses.leftHandSide();
    if ((in.token != Token.INCREMENT && in.token != Token.DECREMENT) || in.afterNewline) {
      return target;
    }
    UpdateOp update =
        in.token == Token.INCREMENT ? UpdateOp.POSTFIX_INCREMENT : UpdateOp.POSTFIX_DECREMENT;
    Targets.checkUpdated(parser, target, /* admitsCall= */ true);
    in.next();
    return new UpdateExpression(start, parser.end(), update, target);
  }
}
