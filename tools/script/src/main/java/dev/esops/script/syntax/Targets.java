package dev.esops.script.syntax;

import dev.esops.BinaryOp;
import dev.esops.ErrorType;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Names;
import dev.esops.script.expression.ArrayLiteral;
import dev.esops.script.expression.Assignment;
import dev.esops.script.expression.Binary;
import dev.esops.script.expression.Conditional;
import dev.esops.script.expression.FunctionExpression;
import dev.esops.script.expression.Identifier;
import dev.esops.script.expression.Increment;
import dev.esops.script.expression.Index;
import dev.esops.script.expression.Invocation;
import dev.esops.script.expression.Member;
import dev.esops.script.expression.ObjectLiteral;
import dev.esops.script.expression.PrivateIn;
import dev.esops.script.expression.PrivateMember;
import dev.esops.script.expression.SuperProperty;
import dev.esops.script.expression.Unary;
import dev.esops.script.fast.Choices;
import dev.esops.script.pattern.Destructuring;
import dev.esops.spi.Feature;

/**
 * The early errors for what is assigned, of which editions differ in both the time and the type.
 */
final class Targets {
  private Targets() {}

  /**
   * The target of {@code =}, or with {@code inLoop} that of {@code for}-{@code in} or {@code of}.
   */
  static void checkReplaced(Parser parser, Expr target, boolean inLoop) {
    checkLeftHandSide(target);
    if ((target instanceof ArrayLiteral || target instanceof ObjectLiteral)
        && parser.has(Feature.EARLY_TARGET_ERRORS)) {
      ParseError lacking = parser.lacking(Feature.CLASSES_AND_PATTERNS, "Destructuring");
      throw new ParseError(
          ErrorType.REFERENCE, lacking.reason, target.span.start(), lacking.missing);
    }
    check(
        parser, target, inLoop && parser.has(Feature.LEXICAL_DECLARATIONS), /* admitsCall= */ true);
    if (target.unwrapped() instanceof Identifier name) {
      name.onlyWritten();
    }
  }

  /** A target inside a pattern. */
  static void checkInPattern(Parser parser, Expr target) {
    check(parser, target, /* asSyntax= */ true, /* admitsCall= */ false);
    if (target.unwrapped() instanceof Identifier name) {
      name.onlyWritten();
    }
  }

  /** The target of {@code +=} or the like. */
  static void checkCompound(Parser parser, Expr target, BinaryOp op) {
    check(parser, target, /* asSyntax= */ false, !Choices.isLogical(op));
  }

  /** The target of {@code ++} or {@code --}. */
  static void checkUpdated(Parser parser, Expr target) {
    check(parser, target, /* asSyntax= */ false, /* admitsCall= */ true);
  }

  /** Refuses what no edition's grammar allows to the left of an assignment. */
  static void checkLeftHandSide(Expr target) {
    boolean arrow = target instanceof FunctionExpression function && function.isArrow();
    if (arrow
        || target instanceof Binary
        || target instanceof Unary
        || target instanceof Increment
        || target instanceof Conditional
        || target instanceof PrivateIn
        || target instanceof Destructuring
        || target instanceof Assignment) {
      throw cannotAssign(ErrorType.SYNTAX, target);
    }
  }

  private static void check(Parser parser, Expr target, boolean asSyntax, boolean admitsCall) {
    Expr inner = target.unwrapped();
    if (inner instanceof Identifier name) {
      parser.checkAssignable(name.identifier(), target.span.start());
      return;
    }
    // Until lexical declarations came, a host's function was allowed to return a reference.
    boolean mayBeReference =
        inner instanceof Member
            || inner instanceof Index
            || inner instanceof PrivateMember
            || inner instanceof SuperProperty
            || (inner instanceof Invocation && !parser.has(Feature.LEXICAL_DECLARATIONS));
    if (mayBeReference || !parser.has(Feature.EARLY_TARGET_ERRORS)) {
      return;
    }
    ErrorType type =
        asSyntax || parser.has(Feature.TARGET_SYNTAX_ERRORS)
            ? ErrorType.SYNTAX
            : ErrorType.REFERENCE;
    if (!(inner instanceof Invocation) || !admitsCall || parser.isStrict()) {
      throw cannotAssign(type, target);
    }
    if (!parser.has(Feature.CALLS_AS_TARGETS)) {
      throw new ParseError(
          type,
          cannotAssign(type, target).reason + "; ES2026 lets it fail only when it runs",
          target.span.start(),
          Feature.CALLS_AS_TARGETS);
    }
  }

  private static ParseError cannotAssign(ErrorType type, Expr target) {
    return new ParseError(
        type,
        Names.show(target.span) + " is not a variable or property, so it cannot be assigned",
        target.span.start(),
        null);
  }
}
