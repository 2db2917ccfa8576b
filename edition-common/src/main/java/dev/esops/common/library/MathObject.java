package dev.esops.common.library;

import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleBinaryOperator;

/** {@code Math}. {@link StrictMath} is the fdlibm that the standard recommends, on any machine. */
final class MathObject {
  private static final double LN2 = 0.6931471805599453;
  private static final double LOG2E = 1.4426950408889634;

  /** Beyond this, adding 1 to a square changes nothing; below its inverse, squares vanish. */
  private static final double LARGE = 0x1p28;

  private MathObject() {}

  static JsValue value(String name) {
    return JsValue.of(
        switch (name) {
          case "E" -> Math.E;
          case "LN10" -> 2.302585092994046;
          case "LN2" -> LN2;
          case "LOG10E" -> 0.4342944819032518;
          case "LOG2E" -> LOG2E;
          case "PI" -> Math.PI;
          case "SQRT1_2" -> Math.sqrt(0.5);
          case "SQRT2" -> Math.sqrt(2);
          default -> throw new IllegalArgumentException("Math has no value named " + name);
        });
  }

  static JsValue call(Invocation in) {
    return JsValue.of(
        switch (in.name()) {
          case "atan2" -> StrictMath.atan2(number(in, 0), number(in, 1));
          case "pow" -> StrictMath.pow(number(in, 0), number(in, 1));
          case "max" -> fold(in, Double.NEGATIVE_INFINITY, Math::max);
          case "min" -> fold(in, Double.POSITIVE_INFINITY, Math::min);
          case "hypot" -> fold(in, 0, StrictMath::hypot);
          case "clz32" -> Integer.numberOfLeadingZeros(bits(in, 0));
          case "imul" -> (double) (bits(in, 0) * bits(in, 1));
          case "random" -> ThreadLocalRandom.current().nextDouble();
          default -> ofOne(in, number(in, 0));
        });
  }

  private static double ofOne(Invocation in, double x) {
    return switch (in.name()) {
      case "abs" -> Math.abs(x);
      case "acos" -> StrictMath.acos(x);
      case "acosh" -> acosh(x);
      case "asin" -> StrictMath.asin(x);
      case "asinh" -> Math.copySign(asinh(Math.abs(x)), x);
      case "atan" -> StrictMath.atan(x);
      case "atanh" -> Math.copySign(atanh(Math.abs(x)), x);
      case "cbrt" -> StrictMath.cbrt(x);
      case "ceil" -> Math.ceil(x);
      case "cos" -> StrictMath.cos(x);
      case "cosh" -> StrictMath.cosh(x);
      // At 1, StrictMath is one place off; engines give E.
      case "exp" -> x == 1 ? Math.E : StrictMath.exp(x);
      case "expm1" -> StrictMath.expm1(x);
      case "f16round" -> toHalfPrecision(x);
      case "floor" -> Math.floor(x);
      case "fround" -> (float) x;
      case "log" -> StrictMath.log(x);
      case "log10" -> StrictMath.log10(x);
      case "log1p" -> StrictMath.log1p(x);
      case "log2" -> log2(x);
      case "round" -> round(x);
      case "sign" -> Math.signum(x);
      case "sin" -> StrictMath.sin(x);
      case "sinh" -> StrictMath.sinh(x);
      case "sqrt" -> Math.sqrt(x);
      case "tan" -> StrictMath.tan(x);
      case "tanh" -> StrictMath.tanh(x);
      case "trunc" -> x < 0 ? Math.ceil(x) : Math.floor(x);
      default -> throw in.unknown();
    };
  }

  private static double number(Invocation in, int index) {
    return in.ops().toNumber(in.arg(index));
  }

  private static int bits(Invocation in, int index) {
    return (int) in.ops().toUint32(in.arg(index));
  }

  /** Every argument is converted, even after a NaN has settled the result. */
  private static double fold(Invocation in, double start, DoubleBinaryOperator combine) {
    int count = in.has(LibraryRule.TWO_ARGUMENT_FORMS) ? 2 : in.count();
    in.budget().spend(count);
    double result = start;
    for (int i = 0; i < count; i++) {
      result = combine.applyAsDouble(result, number(in, i));
    }
    return result;
  }

  /** Not {@code floor(x + 0.5)}, whose sum can itself be rounded up. */
  private static double round(double x) {
    double floor = Math.floor(x);
    return Math.copySign(x - floor >= 0.5 ? floor + 1 : floor, x);
  }

  private static double toHalfPrecision(double x) {
    double spacing = Math.scalb(1.0, Math.max(Math.getExponent(x), -14) - 10);
    double rounded = Math.rint(x / spacing) * spacing;
    return Math.abs(rounded) >= 0x1p16 ? Math.copySign(Double.POSITIVE_INFINITY, x) : rounded;
  }

  /** Takes out the nearest power of two first, so that powers of two are exact. */
  private static double log2(double x) {
    if (!(x > 0) || Double.isInfinite(x)) {
      return StrictMath.log(x);
    }
    int power = (int) Math.rint(StrictMath.log(x) * LOG2E);
    return power + StrictMath.log(Math.scalb(x, -power)) / LN2;
  }

  private static double acosh(double x) {
    if (x < 1) {
      return Double.NaN;
    }
    if (x >= LARGE) {
      return StrictMath.log(x) + LN2;
    }
    double excess = x - 1;
    return x > 2
        ? StrictMath.log(2 * x - 1 / (x + Math.sqrt(x * x - 1)))
        : StrictMath.log1p(excess + Math.sqrt(2 * excess + excess * excess));
  }

  private static double asinh(double x) {
    if (x < 1 / LARGE) {
      return x;
    }
    if (x > LARGE) {
      return StrictMath.log(x) + LN2;
    }
    double root = Math.sqrt(x * x + 1);
    return x > 2
        ? StrictMath.log(2 * x + 1 / (root + x))
        : StrictMath.log1p(x + x * x / (1 + root));
  }

  private static double atanh(double x) {
    if (x < 1 / LARGE) {
      return x;
    }
    return 0.5 * StrictMath.log1p(x < 0.5 ? 2 * x + 2 * x * x / (1 - x) : 2 * x / (1 - x));
  }
}
