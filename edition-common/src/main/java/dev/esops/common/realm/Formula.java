package dev.esops.common.realm;

import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * The code of a built-in that computes a number from numbers in a few instructions. Generated code
 * that has only numbers applies it with no call made.
 */
public record Formula(boolean folds, DoubleBinaryOperator onNumbers, Builtin.Code general)
    implements Builtin.Code {
  public static Formula unary(DoubleUnaryOperator function) {
    return unary(function, in -> JsValue.of(function.applyAsDouble(in.number(0))));
  }

  public static Formula unary(DoubleUnaryOperator function, Builtin.Code general) {
    return new Formula(false, (x, none) -> function.applyAsDouble(x), general);
  }

  /** For two or more numbers, which it combines from the left. */
  public static Formula folding(DoubleBinaryOperator function, Builtin.Code general) {
    return new Formula(true, function, general);
  }

  /** Whether it gives what the general code would, for this many numbers in this edition. */
  public boolean takes(Catalogue catalogue, int count) {
    if (!folds) {
      return count == 1;
    }
    return catalogue.has(LibraryRule.TWO_ARGUMENT_FORMS) ? count == 2 : count > 1;
  }

  public double apply(double x, double y) {
    return onNumbers.applyAsDouble(x, y);
  }

  @Override
  public JsValue run(BuiltinCall in) {
    return general.run(in);
  }
}
