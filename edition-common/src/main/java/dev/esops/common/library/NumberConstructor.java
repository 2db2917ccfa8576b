package dev.esops.common.library;

import dev.esops.JsBigInt;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsType;
import dev.esops.JsValue;

/** {@code Number}, its constants and its own functions. */
final class NumberConstructor {
  private static final double MAX_SAFE_INTEGER = 0x1p53 - 1;

  private NumberConstructor() {}

  static JsValue call(Invocation in) {
    if (in.name().equals("Number")) {
      return convert(in);
    }
    return JsValue.of(in.arg(0) instanceof JsNumber number && test(in, number.value()));
  }

  static JsObject construct(Invocation in) {
    return in.realm().newWrapper(convert(in));
  }

  static JsValue value(String name) {
    return JsValue.of(
        switch (name) {
          case "EPSILON" -> Math.ulp(1.0);
          case "MAX_SAFE_INTEGER" -> MAX_SAFE_INTEGER;
          case "MIN_SAFE_INTEGER" -> -MAX_SAFE_INTEGER;
          case "MAX_VALUE" -> Double.MAX_VALUE;
          case "MIN_VALUE" -> Double.MIN_VALUE;
          case "NaN" -> Double.NaN;
          case "NEGATIVE_INFINITY" -> Double.NEGATIVE_INFINITY;
          case "POSITIVE_INFINITY" -> Double.POSITIVE_INFINITY;
          default -> throw new IllegalArgumentException("Number has no value named " + name);
        });
  }

  static boolean isInteger(double x) {
    return Double.isFinite(x) && x == Math.rint(x);
  }

  private static JsValue convert(Invocation in) {
    if (in.count() == 0) {
      return JsValue.of(0);
    }
    if (!in.ops().edition().supports(JsType.BIGINT)) {
      return JsValue.of(in.ops().toNumber(in.arg(0)));
    }
    JsValue numeric = in.ops().toNumeric(in.arg(0));
    return numeric instanceof JsBigInt big ? JsValue.of(big.value().doubleValue()) : numeric;
  }

  private static boolean test(Invocation in, double x) {
    return switch (in.name()) {
      case "isFinite" -> Double.isFinite(x);
      case "isInteger" -> isInteger(x);
      case "isNaN" -> Double.isNaN(x);
      case "isSafeInteger" -> isInteger(x) && Math.abs(x) <= MAX_SAFE_INTEGER;
      default -> throw in.unknown();
    };
  }
}
