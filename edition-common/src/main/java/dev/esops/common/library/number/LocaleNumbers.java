package dev.esops.common.library.number;

import dev.esops.JsValue;
import dev.esops.common.number.NumberText;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.spi.Budget;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Numbers as en-US writes them, such as {@code 1,234.568}. */
final class LocaleNumbers {
  private static final int FRACTION_DIGITS = 3;
  private static final int WORK_PER_NUMBER = 40;

  /** A format keeps state as it works, so only copies of this one are used. */
  private static final DecimalFormat GROUPED =
      new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.US));

  private LocaleNumbers() {}

  static JsValue format(BuiltinCall in, double x) {
    if (Double.isNaN(x)) {
      return JsValue.of("NaN");
    }
    String sign = Math.copySign(1, x) < 0 ? "-" : "";
    if (Double.isInfinite(x)) {
      return in.string(sign + "\u221E");
    }
    // Unlike toFixed, V8 rounds the shortest digits and not the exact value: 1.0005 gives 1.001.
    BigDecimal shortest = new BigDecimal(NumberText.exponential(Math.abs(x)));
    in.budget().spend(Math.abs(shortest.scale()) / Budget.DIGITS_PER_WORK);
    return in.string(sign + grouped(in, shortest.setScale(FRACTION_DIGITS, RoundingMode.HALF_UP)));
  }

  static JsValue format(BuiltinCall in, BigInteger x) {
    BigIntBuiltins.spendOnPrinting(in, x);
    return in.string(grouped(in, x));
  }

  private static String grouped(BuiltinCall in, Number number) {
    String text = ((DecimalFormat) GROUPED.clone()).format(number);
    in.budget().spend(WORK_PER_NUMBER + (long) text.length() / Budget.DIGITS_PER_WORK);
    return text;
  }
}
