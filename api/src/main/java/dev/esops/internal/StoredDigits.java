package dev.esops.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The decimal digits that a finite double really has, beside those that it prints with. */
public final class StoredDigits {
  /** Enough to show where two neighbouring doubles part. */
  private static final MathContext SHOWN = new MathContext(22, RoundingMode.DOWN);

  private StoredDigits() {}

  /** The decimal that the number prints as. */
  public static BigDecimal printed(double number) {
    return new BigDecimal(ShortestDecimal.toString(number));
  }

  public static boolean isAsPrinted(double number) {
    return printed(number).compareTo(new BigDecimal(number)) == 0;
  }

  public static String of(double number) {
    return of(new BigDecimal(number));
  }

  /** The first digits, with an ellipsis if there are more. */
  public static String of(BigDecimal exact) {
    BigDecimal shown = exact.round(SHOWN);
    String more = shown.compareTo(exact) == 0 ? "" : "…";
    shown = more.isEmpty() ? shown.stripTrailingZeros() : shown;
    int exponent = shown.precision() - shown.scale() - 1;
    return exponent > -7 && exponent < SHOWN.getPrecision()
        ? shown.toPlainString() + more
        : shown.scaleByPowerOfTen(-exponent).toPlainString() + more + "e" + exponent;
  }
}
