package dev.esops.common.library.number;

import static dev.esops.common.realm.Declaration.alias;
import static dev.esops.common.realm.Declaration.constant;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;

import dev.esops.JsBigInt;
import dev.esops.JsNumber;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Replaceable;
import dev.esops.trace.Reason;
import java.util.List;

/** {@code Number}, its constants and its own functions. */
public final class NumberConstructor {
  public static final Blueprint NUMBER =
      Blueprint.constructor(
          "Number",
          1,
          NumberConstructor::convert,
          in -> in.wrap(convert(in), NumberMethods.PROTOTYPE),
          NumberConstructor::members);

  private interface Test {
    boolean holds(Operations ops, double number);
  }

  private static final double MAX_SAFE_INTEGER = 0x1p53 - 1;

  private NumberConstructor() {}

  private static List<Declaration> members() {
    return List.of(
        prototype(NumberMethods.PROTOTYPE),
        constant("MAX_VALUE", 1997, Double.MAX_VALUE),
        constant("MIN_VALUE", 1997, Double.MIN_VALUE),
        constant("NaN", 1997, Double.NaN),
        constant("NEGATIVE_INFINITY", 1997, Double.NEGATIVE_INFINITY),
        constant("POSITIVE_INFINITY", 1997, Double.POSITIVE_INFINITY),
        constant("EPSILON", 2015, Math.ulp(1.0)),
        constant("MAX_SAFE_INTEGER", 2015, MAX_SAFE_INTEGER),
        constant("MIN_SAFE_INTEGER", 2015, -MAX_SAFE_INTEGER),
        method("isFinite", 1, 2015, test((ops, x) -> Double.isFinite(x))),
        method("isInteger", 1, 2015, test(Replaceable::isWhole)),
        method("isNaN", 1, 2015, test((ops, x) -> Double.isNaN(x))),
        method("isSafeInteger", 1, 2015, test(NumberConstructor::isSafeInteger)),
        alias("parseFloat", 2015, NumberParsing.PARSE_FLOAT),
        alias("parseInt", 2015, NumberParsing.PARSE_INT));
  }

  private static JsValue convert(BuiltinCall in) {
    if (in.count() == 0) {
      return JsValue.of(0);
    }
    boolean simple = !in.arg(0).isObject() && !in.arg(0).isBigInt() && in.takesShortcuts();
    if (simple || !in.ops().edition().supports(JsType.BIGINT)) {
      return JsValue.of(in.ops().toNumber(in.arg(0)));
    }
    JsValue numeric = in.ops().toNumeric(in.arg(0));
    return numeric instanceof JsBigInt big ? JsValue.of(big.value().doubleValue()) : numeric;
  }

  private static boolean isSafeInteger(Operations ops, double x) {
    return Replaceable.isWhole(ops, x) && Math.abs(x) <= MAX_SAFE_INTEGER;
  }

  private static Builtin.Code test(Test test) {
    return in -> {
      if (!in.arg(0).isNumber() && Reason.isWanted(in.ops())) {
        NumberReasons.convertsNothing(in);
      }
      return JsValue.of(
          in.arg(0) instanceof JsNumber number && test.holds(in.ops(), number.value()));
    };
  }
}
