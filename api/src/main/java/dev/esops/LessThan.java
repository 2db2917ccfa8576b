package dev.esops;

import java.util.Locale;

/** The three outcomes of asking whether one value is less than another. */
public enum LessThan {
  TRUE,
  FALSE,
  /** The two have no order, as when one is NaN. All four relational operators then give false. */
  UNDEFINED;

  /** {@link #TRUE} or {@link #FALSE}. */
  public static LessThan of(boolean less) {
    return less ? TRUE : FALSE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
