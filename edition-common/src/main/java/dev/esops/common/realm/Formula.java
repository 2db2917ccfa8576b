package dev.esops.common.realm;

import dev.esops.JsValue;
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

  public boolean takes(int count) {
    return folds ? count > 1 : count == 1;
  }

  public double apply(double x, double y) {
    return onNumbers.applyAsDouble(x, y);
  }

  @Override
  public JsValue run(BuiltinCall in) {
    return general.run(in);
  }
}
