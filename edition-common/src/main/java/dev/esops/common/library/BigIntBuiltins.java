package dev.esops.common.library;

import dev.esops.Hint;
import dev.esops.JsBigInt;
import dev.esops.JsNumber;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Printing;
import java.math.BigDecimal;
import java.math.BigInteger;

/** {@code BigInt}, its own functions and its prototype's methods. */
final class BigIntBuiltins {
  /** Printing takes about the square of the length in words, over this. */
  private static final int WORD_PRODUCTS_PER_WORK = 32;

  private BigIntBuiltins() {}

  static JsValue call(Invocation in) {
    return switch (in.name()) {
      case "BigInt" -> JsValue.bigInt(convert(in, in.ops().toPrimitive(in.arg(0), Hint.NUMBER)));
      case "asIntN" -> JsValue.bigInt(wrap(in, /* signed= */ true));
      case "asUintN" -> JsValue.bigInt(wrap(in, /* signed= */ false));
      case "toString" -> inRadix(in, (JsBigInt) in.thisPrimitive(JsType.BIGINT));
      case "toLocaleString" -> in.ops().toJsString(in.thisPrimitive(JsType.BIGINT));
      case "valueOf" -> in.thisPrimitive(JsType.BIGINT);
      default -> throw in.unknown();
    };
  }

  private static BigInteger convert(Invocation in, JsValue primitive) {
    if (!(primitive instanceof JsNumber number)) {
      return in.ops().toBigInt(primitive);
    }
    if (!NumberConstructor.isInteger(number.value())) {
      throw in.rangeError(
          Printing.brief(number) + " is not an integer, so it cannot become a BigInt");
    }
    in.budget().allocateBigInt(Math.max(Math.getExponent(number.value()), 0) + 1L);
    return new BigDecimal(number.value()).toBigInteger();
  }

  private static BigInteger wrap(Invocation in, boolean signed) {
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

  private static JsValue inRadix(Invocation in, JsBigInt value) {
    int radix = Numerals.checkRadix(in.ops(), in.arg(0).isUndefined() ? 10 : in.integer(in.arg(0)));
    if (radix == 10) {
      return in.ops().toJsString(value);
    }
    long words = value.value().bitLength() / Long.SIZE + 1L;
    in.budget().spend(words + words * words / WORD_PRODUCTS_PER_WORK);
    return in.string(value.value().toString(radix));
  }
}
