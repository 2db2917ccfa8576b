package dev.esops.common.library.string;

import dev.esops.spi.Budget;

/** Finds one string in another, and pays for each comparison: a search can be quadratic. */
final class TextSearch {
  private static final int COMPARISONS_PER_WORK = 8;
  private static final int COMPARISONS_PER_CHARGE = 4096;

  private TextSearch() {}

  /** The first match at or after {@code from}, or -1. */
  static int first(Budget budget, String text, String sought, int from) {
    return scan(budget, text, sought, from, 1);
  }

  /** The last match at or before {@code from}, or -1. */
  static int last(Budget budget, String text, String sought, int from) {
    return scan(budget, text, sought, Math.min(from, text.length() - sought.length()), -1);
  }

  /** Whether there is a match at {@code at}, which may lie outside the text. */
  static boolean matchesAt(Budget budget, String text, String sought, int at) {
    budget.spend(sought.length() / COMPARISONS_PER_WORK);
    return text.startsWith(sought, at);
  }

  /** Pays for looking once at each of this many characters. */
  static void chargeScan(Budget budget, int length) {
    budget.spend(length / COMPARISONS_PER_WORK);
  }

  private static int scan(Budget budget, String text, String sought, int from, int step) {
    int length = sought.length();
    int last = text.length() - length;
    int unpaid = 0;
    for (int at = from; at >= 0 && at <= last; at += step) {
      int matched = 0;
      while (matched < length && text.charAt(at + matched) == sought.charAt(matched)) {
        matched++;
      }
      unpaid += matched + 1;
      if (matched == length) {
        chargeScan(budget, unpaid);
        return at;
      }
      if (unpaid >= COMPARISONS_PER_CHARGE) {
        chargeScan(budget, unpaid);
        unpaid = 0;
      }
    }
    chargeScan(budget, unpaid);
    return -1;
  }
}
