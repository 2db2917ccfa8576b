package dev.esops.common.library.number;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.Hint;
import dev.esops.JsBigInt;
import dev.esops.JsNumber;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Locales;
import dev.esops.common.realm.Replaceable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** {@code BigInt}, its own functions and its prototype's methods. */
public final class BigIntBuiltins {
  public static final Blueprint BIGINT =
      Blueprint.constructor(
          "BigInt", 1, BigIntBuiltins::call, BuiltinCall::refuseNew, BigIntBuiltins::functions);
  public static final Blueprint PROTOTYPE =
      Blueprint.object("BigInt.prototype", BigIntBuiltins::methods);

  /** Printing takes about the square of the length in words, over this. */
  private static final int WORD_PRODUCTS_PER_WORK = 32;

  private BigIntBuiltins() {}

  private static List<Declaration> functions() {
    return List.of(
        prototype(PROTOTYPE),
        method("asIntN", 2, 2020, in -> JsValue.bigInt(wrap(in, /* signed= */ true))),
        method("asUintN", 2, 2020, in -> JsValue.bigInt(wrap(in, /* signed= */ false))));
  }

  private static List<Declaration> methods() {
    return List.of(
        constructor(() -> BIGINT),
        method(
            "toLocaleString",
            0,
            2020,
            Locales.method(
                0,
                in -> LocaleNumbers.format(in, self(in).value()),
                (in, intl) -> in.string(intl.formatNumber(in, self(in))))),
        method("toString", 0, 2020, in -> inRadix(in, self(in))),
        method("valueOf", 0, 2020, BigIntBuiltins::self),
        tag("BigInt", 2020));
  }

  private static JsValue call(BuiltinCall in) {
    return JsValue.bigInt(convert(in, in.ops().toPrimitive(in.arg(0), Hint.NUMBER)));
  }

  private static JsBigInt self(BuiltinCall in) {
    return (JsBigInt) in.thisPrimitive(JsType.BIGINT);
  }

  private static BigInteger convert(BuiltinCall in, JsValue primitive) {
    if (!(primitive instanceof JsNumber number)) {
      return in.ops().toBigInt(in.has(LibraryRule.BIGINT_CONVERTS_TWICE) ? in.arg(0) : primitive);
    }
    if (!Replaceable.isWhole(in.ops(), number.value())) {
      throw in.rangeError(
          Printing.brief(number) + " is not an integer, so it cannot become a BigInt");
    }
    in.budget().allocateBigInt(Math.max(Math.getExponent(number.value()), 0) + 1L);
    return new BigDecimal(number.value()).toBigInteger();
  }

  private static BigInteger wrap(BuiltinCall in, boolean signed) {
    long bits = in.ops().toIndex(in.arg(0));
    BigInteger value = in.ops().toBigInt(in.arg(1));
    if (value.bitLength() < bits && (signed || value.signum() >= 0)) {
      return value;
    }
    in.budget().allocateBigInt(bits);
    if (bits >= Integer.MAX_VALUE) {
      throw in.rangeError("Java cannot hold a BigInt of " + bits + " bits");
    }
    BigInteger modulus = BigInteger.ONE.shiftLeft((int) bits);
    BigInteger low = modulus.subtract(BigInteger.ONE).and(value);
    return signed && bits > 0 && low.testBit((int) bits - 1) ? low.subtract(modulus) : low;
  }

  private static JsValue inRadix(BuiltinCall in, JsBigInt value) {
    int radix =
        NumberFormats.checkRadix(in.ops(), in.arg(0).isUndefined() ? 10 : in.integer(in.arg(0)));
    if (radix == 10) {
      return in.ops().toJsString(value);
    }
    spendOnPrinting(in, value.value());
    return in.string(value.value().toString(radix));
  }

  static void spendOnPrinting(BuiltinCall in, BigInteger value) {
    long words = value.bitLength() / Long.SIZE + 1L;
    in.budget().spend(words + words * words / WORD_PRODUCTS_PER_WORK);
  }
}
