package dev.esops.script.direct;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.UnaryOp;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An expression that needs no realm, scope or budget and has no side effect. On meeting a value
 * that would, it gives up, and the script is evaluated in the ordinary way.
 */
public abstract class Direct {

  /** The value, as a {@link JsValue} or a plain Java one; null to give up. */
  public abstract @Nullable Object value(Edition edition, Map<String, ?> variables);

  /** ToNumber of the value. NaN is to give up, so a rule that meets one is evaluated twice. */
  double number(Edition edition, Map<String, ?> variables) {
    Object value = value(edition, variables);
    return value == null ? Double.NaN : edition.toNumber(value);
  }

  /** Whether the value is a number whatever the variables hold. */
  boolean isNumber() {
    return false;
  }

  /** Stands for an expression that has no direct form, and always gives up. */
  public static Direct none() {
    return Constant.NONE;
  }

  public static Direct literal(JsValue value) {
    return value.isBigInt() ? none() : new Constant(value);
  }

  public static Direct variable(String name) {
    return new Variable(name);
  }

  public static Direct unary(UnaryOp op, Direct operand) {
    boolean needsReference = op == UnaryOp.TYPEOF || op == UnaryOp.DELETE;
    return (needsReference || operand == none()) ? none() : new UnaryOperator(op, operand);
  }

  public static Direct binary(BinaryOp op, Direct left, Direct right) {
    if (left == none()) {
      return none();
    }
    return switch (op) {
      case AND -> new Choices.And(left, right);
      case OR -> new Choices.Or(left, right);
      case COALESCE -> new Choices.Coalesce(left, right);
      case SUBTRACT, MULTIPLY, DIVIDE -> new Arithmetic(op, left, right);
      case EQUAL, NOT_EQUAL, STRICT_EQUAL, STRICT_NOT_EQUAL -> new Equality(op, left, right);
      case LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL ->
          (left.isNumber() || right.isNumber())
              ? new NumberOrder(op, left, right)
              : new BinaryOperator(op, left, right);
      default -> new BinaryOperator(op, left, right);
    };
  }

  public static Direct conditional(Direct test, Direct consequent, Direct alternate) {
    return test == none() ? none() : new Choices.Conditional(test, consequent, alternate);
  }
}
