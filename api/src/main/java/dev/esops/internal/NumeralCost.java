package dev.esops.internal;

/** What it costs to round a numeral, beyond looking at its characters. */
public final class NumeralCost {
  /** A longer numeral may take exact arithmetic to round. */
  public static final int QUICK_LENGTH = 20;

  private static final int WORK_IF_LONG = 50;

  /** So may a shorter one that has more digits than a double, or is very large or small. */
  private static final int WORK_IF_AWKWARD = 12;

  private static final int EXACT_DIGITS = 15;

  private static final int SHORTEST_TINY = "1e-280".length();

  private NumeralCost() {}

  /** The work of a numeral of this length, which was read as this value. */
  public static int ofRounding(int length, double value) {
    if (length > QUICK_LENGTH) {
      return WORK_IF_LONG;
    }
    double size = Math.abs(value);
    boolean extreme = size >= 0x1p53 || (length >= SHORTEST_TINY && size < 1e-280);
    return extreme || length > EXACT_DIGITS ? WORK_IF_AWKWARD : 0;
  }
}
