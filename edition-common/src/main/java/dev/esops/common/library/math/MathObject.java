package dev.esops.common.library.math;

import static dev.esops.common.realm.Declaration.constant;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.number.Binary16;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.internal.Internals;
import dev.esops.internal.prelude.Influence;
import dev.esops.trace.Reason;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** {@code Math}. {@link StrictMath} is the fdlibm that the standard recommends, on any machine. */
public final class MathObject {
  public static final Blueprint MATH = Blueprint.namespace("Math", MathObject::members);

  private static final double LN2 = 0.6931471805599453;
  private static final double LOG2E = 1.4426950408889634;

  /** Beyond this, adding 1 to a square changes nothing; below its inverse, squares vanish. */
  private static final double LARGE = 0x1p28;

  /** Beyond this, reducing an angle takes many digits of pi. */
  private static final double HUGE_ANGLE = 0x1p19;

  private static final int WORK_OF_SERIES = 2;
  private static final int ARGUMENTS_PER_WORK = 4;

  private MathObject() {}

  // Each function has a lambda of its own, so that its caller can inline it.
  private static List<Declaration> members() {
    return List.of(
        constant("E", 1997, Math.E),
        constant("LN10", 1997, 2.302585092994046),
        constant("LN2", 1997, LN2),
        constant("LOG2E", 1997, LOG2E),
        constant("LOG10E", 1997, 0.4342944819032518),
        constant("PI", 1997, Math.PI),
        constant("SQRT1_2", 1997, Math.sqrt(0.5)),
        constant("SQRT2", 1997, Math.sqrt(2)),
        method("abs", 1, 1997, in -> JsValue.of(Math.abs(in.number(0)))),
        method("acos", 1, 1997, in -> JsValue.of(StrictMath.acos(costly(in)))),
        method("asin", 1, 1997, in -> JsValue.of(StrictMath.asin(costly(in)))),
        method("atan", 1, 1997, in -> JsValue.of(StrictMath.atan(costly(in)))),
        method("atan2", 2, 1997, in -> JsValue.of(StrictMath.atan2(costly(in), in.number(1)))),
        method("ceil", 1, 1997, in -> JsValue.of(Math.ceil(in.number(0)))),
        method("cos", 1, 1997, in -> JsValue.of(StrictMath.cos(costly(in)))),
        method("exp", 1, 1997, in -> JsValue.of(exp(costly(in)))),
        method("floor", 1, 1997, MathObject::floorOf),
        method("log", 1, 1997, in -> JsValue.of(StrictMath.log(costly(in)))),
        method("max", 2, 1997, in -> extreme(in, /* greatest= */ true)),
        method("min", 2, 1997, in -> extreme(in, /* greatest= */ false)),
        method("pow", 2, 1997, in -> JsValue.of(StrictMath.pow(costly(in), in.number(1)))),
        method("random", 0, 1997, MathObject::random),
        method("round", 1, 1997, MathObject::roundOf),
        method("sin", 1, 1997, in -> JsValue.of(StrictMath.sin(costly(in)))),
        method("sqrt", 1, 1997, in -> JsValue.of(Math.sqrt(in.number(0)))),
        method("tan", 1, 1997, in -> JsValue.of(StrictMath.tan(costly(in)))),
        method("acosh", 1, 2015, in -> JsValue.of(acosh(costly(in)))),
        method("asinh", 1, 2015, in -> JsValue.of(asinh(costly(in)))),
        method("atanh", 1, 2015, in -> JsValue.of(atanh(costly(in)))),
        method("cbrt", 1, 2015, in -> JsValue.of(StrictMath.cbrt(costly(in)))),
        method("clz32", 1, 2015, in -> JsValue.of(Integer.numberOfLeadingZeros(bits(in, 0)))),
        method("cosh", 1, 2015, in -> JsValue.of(StrictMath.cosh(costly(in)))),
        method("expm1", 1, 2015, in -> JsValue.of(StrictMath.expm1(costly(in)))),
        method("fround", 1, 2015, in -> JsValue.of((float) in.number(0))),
        method("hypot", 2, 2015, MathObject::hypot),
        method("imul", 2, 2015, in -> JsValue.of(bits(in, 0) * bits(in, 1))),
        method("log1p", 1, 2015, in -> JsValue.of(StrictMath.log1p(costly(in)))),
        method("log10", 1, 2015, in -> JsValue.of(StrictMath.log10(costly(in)))),
        method("log2", 1, 2015, in -> JsValue.of(log2(costly(in)))),
        method("sign", 1, 2015, in -> JsValue.of(Math.signum(in.number(0)))),
        method("sinh", 1, 2015, in -> JsValue.of(StrictMath.sinh(costly(in)))),
        method("tanh", 1, 2015, in -> JsValue.of(StrictMath.tanh(costly(in)))),
        method("trunc", 1, 2015, in -> JsValue.of(trunc(in.number(0)))),
        method(
            "f16round", 1, 2025, in -> JsValue.of(Binary16.decode(Binary16.encode(in.number(0))))),
        method("sumPrecise", 1, 2026, ExactSum::of),
        tag("Math", 2015));
  }

  /** The first argument of a function that takes longer than a few instructions. */
  private static double costly(BuiltinCall in) {
    double x = in.number(0);
    in.budget().spend(Math.abs(x) < HUGE_ANGLE ? WORK_OF_SERIES : 4 * WORK_OF_SERIES);
    return x;
  }

  private static int bits(BuiltinCall in, int index) {
    return (int) in.ops().toUint32(in.arg(index));
  }

  /** {@code max} or {@code min}. The first two are outside the loop, so the JVM needs no array. */
  private static JsValue extreme(BuiltinCall in, boolean greatest) {
    double result = greatest ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    if (Reason.isWanted(in.ops())) {
      MathReasons.starts(in, result);
    }
    int count = operands(in);
    result = count > 0 ? in.number(0) : result;
    result = count > 1 ? pick(greatest, result, in.number(1)) : result;
    for (int i = 2; i < count; i++) {
      result = pick(greatest, result, in.number(i));
    }
    return JsValue.of(result);
  }

  private static double pick(boolean greatest, double x, double y) {
    return greatest ? Math.max(x, y) : Math.min(x, y);
  }

  private static JsValue hypot(BuiltinCall in) {
    double result = 0;
    for (int i = 0, count = operands(in); i < count; i++) {
      in.budget().spend(1);
      result = StrictMath.hypot(result, in.number(i));
    }
    return JsValue.of(result);
  }

  /** How many arguments count. All are converted, even after a NaN has settled the result. */
  private static int operands(BuiltinCall in) {
    int count = in.has(LibraryRule.TWO_ARGUMENT_FORMS) ? 2 : in.count();
    if (count >= ARGUMENTS_PER_WORK) {
      in.budget().spend(count / ARGUMENTS_PER_WORK);
    }
    return count;
  }

  /** At 1, StrictMath is one place off; engines give E. */
  private static double exp(double x) {
    return x == 1 ? Math.E : StrictMath.exp(x);
  }

  private static double trunc(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  /** Not {@code floor(x + 0.5)}, whose sum can itself be rounded up. */
  private static double round(double x) {
    double floor = Math.floor(x);
    return Math.copySign(x - floor >= 0.5 ? floor + 1 : floor, x);
  }

  private static JsValue roundOf(BuiltinCall in) {
    double x = in.number(0);
    if (Reason.isWanted(in.ops())) {
      MathReasons.rounded(in, x, round(x));
    }
    return JsValue.of(round(x));
  }

  private static JsValue floorOf(BuiltinCall in) {
    double x = in.number(0);
    if (Reason.isWanted(in.ops())) {
      MathReasons.floored(in, x, Math.floor(x));
    }
    return JsValue.of(Math.floor(x));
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
    return Math.copySign(positiveAsinh(Math.abs(x)), x);
  }

  private static double positiveAsinh(double x) {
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
    return Math.copySign(positiveAtanh(Math.abs(x)), x);
  }

  private static double positiveAtanh(double x) {
    if (x < 1 / LARGE) {
      return x;
    }
    return 0.5 * StrictMath.log1p(x < 0.5 ? 2 * x + 2 * x * x / (1 - x) : 2 * x / (1 - x));
  }

  private static JsValue random(BuiltinCall in) {
    Internals.ACCESS.note(in.ops(), Influence.RANDOM_NUMBER);
    return JsValue.of(ThreadLocalRandom.current().nextDouble());
  }
}
