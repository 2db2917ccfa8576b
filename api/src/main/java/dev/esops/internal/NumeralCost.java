package dev.esops.internal;

/** What it costs to round a numeral, beyond looking at its characters. */
public final class NumeralCost {
  /** A longer numeral may take exact arithmetic to round. */
  private static final int QUICK_LENGTH = 20;

  private static final int WORK_IF_LONG = 50;

  /** So may a shorter one that has more digits than a double, or is very large or small. */
  private static final int WORK_IF_AWKWARD = 12;

  private static final int EXACT_DIGITS = 15;

  private static final int SHORTEST_TINY = "1e-280".length();

  private NumeralCost() {}

  /** The work of a numeral of this length, which was read as this value. */
  public static int ofRounding(int length, double value) {
    if (length > EXACT_DIGITS) {
      return length > QUICK_LENGTH ? WORK_IF_LONG : WORK_IF_AWKWARD;
    }
    double size = Math.abs(value);
    return size >= 0x1p53 || (size < 1e-280 && length >= SHORTEST_TINY) ? WORK_IF_AWKWARD : 0;
  }
}
