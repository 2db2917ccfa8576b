package dev.esops.common.library.string;

import dev.esops.JsString;
import dev.esops.spi.Budget;

/** Finds one string in another, and pays for each comparison: a search can be quadratic. */
final class TextSearch {
  private static final int COMPARISONS_PER_WORK = 8;
  private static final int COMPARISONS_PER_CHARGE = 4096;

  /** Java's own search cannot be stopped, but is linear enough for a string this short. */
  private static final int MAX_QUICK_LENGTH = 16;

  private static final int QUICK_CHARACTERS_PER_WORK = 16;
  private static final int LONG_TEXT = 4096;
  private static final int CLOSE_BY = 128;

  private TextSearch() {}

  /** The first match at or after {@code from}, or -1. */
  static int first(Budget budget, String text, String sought, int from) {
    if (sought.length() > MAX_QUICK_LENGTH) {
      return scan(budget, text, sought, from, 1);
    }
    boolean single = sought.length() == 1;
    int found = single ? text.indexOf(sought.charAt(0), from) : text.indexOf(sought, from);
    budget.spend(
        ((found < 0 ? text.length() : found) - from)
            / (single ? Budget.BULK_CHARACTERS_PER_WORK : QUICK_CHARACTERS_PER_WORK));
    return found;
  }

  /** The same. A match close by is found without copying a string that is a slice of another. */
  static int first(Budget budget, JsString text, String sought, int from) {
    if (text.length() > LONG_TEXT && sought.length() <= MAX_QUICK_LENGTH && !sought.isEmpty()) {
      for (int at = from, end = Math.min(from + CLOSE_BY, text.length()); at < end; at++) {
        if (text.charAt(at) == sought.charAt(0) && matchesAt(budget, text, sought, at)) {
          chargeScan(budget, at - from);
          return at;
        }
      }
      chargeScan(budget, CLOSE_BY);
    }
    return first(budget, text.value(), sought, from);
  }

  /** The last match at or before {@code from}, or -1. */
  static int last(Budget budget, String text, String sought, int from) {
    return scan(budget, text, sought, Math.min(from, text.length() - sought.length()), -1);
  }

  /** Whether there is a match at {@code at}, which may lie outside the text. */
  static boolean matchesAt(Budget budget, JsString text, String sought, int at) {
    if (at < 0 || at > text.length() - sought.length()) {
      return false;
    }
    int matched = 0;
    while (matched < sought.length() && text.charAt(at + matched) == sought.charAt(matched)) {
      matched++;
    }
    chargeScan(budget, matched);
    return matched == sought.length();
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
