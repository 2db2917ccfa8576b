package dev.esops.syntax.parser;

import dev.esops.ErrorType;
import dev.esops.spi.Feature;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.tree.ArrowFunctionExpression;
import dev.esops.syntax.tree.AssignmentExpression;
import dev.esops.syntax.tree.AwaitExpression;
import dev.esops.syntax.tree.BinaryExpression;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.ChainExpression;
import dev.esops.syntax.tree.ConditionalExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.LogicalExpression;
import dev.esops.syntax.tree.MemberExpression;
import dev.esops.syntax.tree.ParenthesizedExpression;
import dev.esops.syntax.tree.Pattern;
import dev.esops.syntax.tree.PrivateIdentifier;
import dev.esops.syntax.tree.SequenceExpression;
import dev.esops.syntax.tree.Super;
import dev.esops.syntax.tree.UnaryExpression;
import dev.esops.syntax.tree.UpdateExpression;
import dev.esops.syntax.tree.YieldExpression;
import java.util.Objects;

/**
 * The early errors for what is assigned, of which editions differ in both the time and the type.
 * Where a method takes {@code start}, that is the target's first token, which may be a parenthesis.
 */
final class Targets {
  private Targets() {}

  static Expression unwrapped(Expression expression) {
    Expression inner = expression;
    while (inner instanceof ParenthesizedExpression group) {
      inner = group.expression();
    }
    return inner;
  }

  /** Refuses what no edition's grammar allows to the left of an assignment. */
  static void checkLeftHandSide(Parser parser, Expression target, int start) {
    if (target.start() == start
        && (target instanceof BinaryExpression
            || target instanceof LogicalExpression
            || target instanceof SequenceExpression
            || target instanceof UnaryExpression
            || target instanceof AwaitExpression
            || target instanceof YieldExpression
            || target instanceof UpdateExpression
            || target instanceof ConditionalExpression
            || target instanceof ArrowFunctionExpression
            || target instanceof AssignmentExpression)) {
      throw cannotAssign(parser, ErrorType.SYNTAX, target);
    }
  }

  /** The target of {@code =}, or that of {@code for}-{@code in} or {@code of}. */
  static void checkReplaced(Parser parser, Expression target, int start, boolean inLoop) {
    Grammar grammar = parser.grammar;
    if (Patterns.isLiteralShape(target, start) && grammar.has(Feature.EARLY_TARGET_ERRORS)) {
      throw withType(
          ErrorType.REFERENCE, grammar.lacking(Feature.DESTRUCTURING, "Destructuring", start));
    }
    check(
        parser,
        target,
        inLoop && grammar.has(Feature.LOOP_TARGET_SYNTAX_ERRORS),
        /* admitsCall= */ true);
  }

  /** A target inside a pattern. */
  static Pattern inPattern(Parser parser, Expression target) {
    check(parser, target, /* asSyntax= */ true, /* admitsCall= */ false);
    if (!(target instanceof Pattern pattern)) {
      throw cannotAssign(parser, ErrorType.SYNTAX, target);
    }
    return pattern;
  }

  /** The target of {@code ++}, {@code +=} or the like. */
  static void checkUpdated(Parser parser, Expression target, boolean admitsCall) {
    check(parser, target, /* asSyntax= */ false, admitsCall);
  }

  static void checkDeleted(Parser parser, Expression operand, int operatorStart) {
    Expression inner = unwrapped(operand);
    if (inner instanceof Identifier && parser.isStrict()) {
      throw parser.grammar.error("Strict code cannot delete a variable", operatorStart);
    }
    Expression last = inner instanceof ChainExpression chain ? chain.expression() : inner;
    if (last instanceof MemberExpression member && member.property() instanceof PrivateIdentifier) {
      throw parser.grammar.error("A private element cannot be deleted", operatorStart);
    }
  }

  private static void check(
      Parser parser, Expression target, boolean asSyntax, boolean admitsCall) {
    Expression inner = unwrapped(target);
    if (inner instanceof Identifier name) {
      parser.names.checkAssignable(name);
      return;
    }
    Grammar grammar = parser.grammar;
    boolean isCall = inner instanceof CallExpression call && !(call.callee() instanceof Super);
    // Until lexical declarations came, a host's function was allowed to return a reference.
    if (inner instanceof MemberExpression
        || (isCall && admitsCall && !grammar.edition.supports(Feature.EARLY_CALL_TARGET_ERRORS))
        || !grammar.has(Feature.EARLY_TARGET_ERRORS)) {
      return;
    }
    ErrorType type =
        asSyntax || grammar.has(Feature.TARGET_SYNTAX_ERRORS)
            ? ErrorType.SYNTAX
            : ErrorType.REFERENCE;
    ParseException error = cannotAssign(parser, type, target);
    if (!isCall || !admitsCall || parser.isStrict()) {
      throw error;
    }
    if (!grammar.edition.supports(Feature.CALLS_AS_TARGETS) && !grammar.options.browser()) {
      String reason = error.getMessage() + "; ES2026 lets it fail only when it runs";
      grammar.refuse(
          new ParseException(
              type, reason, grammar.source, target.start(), Feature.CALLS_AS_TARGETS),
          Feature.CALLS_AS_TARGETS);
    }
  }

  private static ParseException cannotAssign(Parser parser, ErrorType type, Expression target) {
    return withType(
        type,
        parser.error(
            parser.grammar.show(target)
                + " is not a variable or property, so it cannot be assigned",
            target));
  }

  private static ParseException withType(ErrorType type, ParseException error) {
    return new ParseException(
        type,
        Objects.requireNonNull(error.getMessage()),
        error.source(),
        error.offset(),
        error.missing().orElse(null));
  }
}
