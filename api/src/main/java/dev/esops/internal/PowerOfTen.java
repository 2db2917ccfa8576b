package dev.esops.internal;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A power of ten, scaled to 128 bits and rounded up, for converting between bases 2 and 10. */
public record PowerOfTen(long high, long low) {
  private static final int LEAST = -292;
  private static final int GREATEST = 324;

  /** Beyond this, a numeral of 18 digits might be too large for a double. */
  private static final int GREATEST_READ = 290;

  // Filled on demand, to keep start-up quick. Threads that race store equal records.
  private static final @Nullable PowerOfTen[] POWERS = new PowerOfTen[GREATEST - LEAST + 1];

  /**
   * The double nearest to {@code digits} × 10<sup>{@code exponent}</sup>, for 1 to 18 digits, by
   * the method of Eisel and Lemire. NaN if that is very large or small, or too near a tie to tell.
   */
  public static double scale(long digits, int exponent) {
    if (exponent < LEAST || exponent > GREATEST_READ) {
      return Double.NaN;
    }
    int shift = Long.numberOfLeadingZeros(digits) - 1;
    PowerOfTen power = of(exponent);
    long top = power.topOfProduct(digits << shift);
    int dropped = Long.SIZE - Long.numberOfLeadingZeros(top) - 53;
    long half = 1L << (dropped - 1);
    // The product is too large by less than one in its middle word.
    if ((top & (2 * half - 1)) == half && power.middleOfProduct(digits << shift) == 0) {
      return Double.NaN;
    }
    long significand = (top + half) >>> dropped;
    long binaryExponent = log2(exponent) + 1L + dropped - shift;
    return Double.longBitsToDouble(((binaryExponent + 1074) << 52) + significand);
  }

  static PowerOfTen of(int exponent) {
    PowerOfTen known = POWERS[exponent - LEAST];
    return known != null ? known : compute(exponent);
  }

  /** The floor of the binary logarithm of 10<sup>{@code exponent}</sup>. */
  static int log2(int exponent) {
    return (exponent * 1741647) >> 19;
  }

  /** The first of the three words of the product with a positive factor. */
  long topOfProduct(long factor) {
    long carried = unsignedMultiplyHigh(low, factor);
    return unsignedMultiplyHigh(high, factor) + carry(high * factor + carried, carried);
  }

  long middleOfProduct(long factor) {
    return high * factor + unsignedMultiplyHigh(low, factor);
  }

  /** One if {@code sum} wrapped when {@code positive} was added, and else zero. */
  private static long carry(long sum, long positive) {
    return (~sum & (sum - positive)) >>> 63;
  }

  private static long unsignedMultiplyHigh(long unsigned, long positive) {
    return Math.multiplyHigh(unsigned, positive) + ((unsigned >> 63) & positive);
  }

  private static PowerOfTen compute(int exponent) {
    int binary = 127 - log2(exponent);
    BigInteger numerator = BigInteger.TEN.pow(Math.max(exponent, 0)).shiftLeft(Math.max(binary, 0));
    BigInteger denominator =
        BigInteger.TEN.pow(Math.max(-exponent, 0)).shiftLeft(Math.max(-binary, 0));
    BigInteger ceiling = numerator.add(denominator).subtract(BigInteger.ONE).divide(denominator);
    PowerOfTen power = new PowerOfTen(ceiling.shiftRight(64).longValue(), ceiling.longValue());
    POWERS[exponent - LEAST] = power;
    return power;
  }
}
