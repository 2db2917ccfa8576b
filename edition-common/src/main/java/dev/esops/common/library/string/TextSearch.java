package dev.esops.common.library.string;

import dev.esops.JsString;
import dev.esops.spi.Budget;

/** Finds one string in another, and pays for each comparison: a search can be quadratic. */
final class TextSearch {
  private static final int COMPARISONS_PER_WORK = 16;
  private static final int COMPARISONS_PER_CHARGE = 4096;

  /** Java finds a character this many times faster than we compare them, once it has begun. */
  private static final int SKIPPED_PER_COMPARISON = 32;

  private static final int COMPARISONS_PER_SKIP = 8;

  /** Java's own search cannot be stopped, so it is left no more than this at worst. */
  private static final int QUICK_COMPARISONS = 1024;

  private static final int LONG_TEXT = 4096;
  private static final int CLOSE_BY = 128;

  private TextSearch() {}

  /** The first match at or after {@code from}, or -1. */
  static int first(Budget budget, String text, String sought, int from) {
    if (sought.isEmpty()) {
      return from;
    }
    if ((long) (text.length() - from) * sought.length() > QUICK_COMPARISONS) {
      return firstPayingOnTheWay(budget, text, sought, from);
    }
    int found = text.indexOf(sought, from);
    int passed = (found < 0 ? text.length() : found) - from;
    pay(budget, COMPARISONS_PER_SKIP + (long) passed * sought.length() / COMPARISONS_PER_SKIP);
    return found;
  }

  private static int firstPayingOnTheWay(Budget budget, String text, String sought, int from) {
    int last = text.length() - sought.length();
    int found = -1;
    long unpaid = 0;
    for (int at = from; found < 0 && at <= last; at++) {
      int candidate = text.indexOf(sought.charAt(0), at);
      int skipped = (candidate < 0 ? text.length() : candidate) - at;
      at += skipped;
      int matched = at <= last ? matching(text, sought, at) : 0;
      found = matched == sought.length() ? at : -1;
      unpaid =
          payIfDue(
              budget, unpaid + COMPARISONS_PER_SKIP + skipped / SKIPPED_PER_COMPARISON + matched);
    }
    pay(budget, unpaid);
    return found;
  }

  /** The same. A match close by is found without copying a string that is a slice of another. */
  static int first(Budget budget, JsString text, String sought, int from) {
    if (text.length() > LONG_TEXT && !sought.isEmpty()) {
      for (int at = from, end = Math.min(from + CLOSE_BY, text.length()); at < end; at++) {
        if (text.charAt(at) == sought.charAt(0) && matchesAt(budget, text, sought, at)) {
          pay(budget, 2L * (at - from));
          return at;
        }
      }
      pay(budget, 2 * CLOSE_BY);
    }
    return first(budget, text.value(), sought, from);
  }

  /** The last match at or before {@code from}, or -1. */
  static int last(Budget budget, String text, String sought, int from) {
    long unpaid = 0;
    int at = Math.min(from, text.length() - sought.length());
    for (; at >= 0; at--) {
      int matched = matching(text, sought, at);
      unpaid = payIfDue(budget, unpaid + matched + 1);
      if (matched == sought.length()) {
        break;
      }
    }
    pay(budget, unpaid);
    return Math.max(at, -1);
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
    pay(budget, 2L * matched);
    return matched == sought.length();
  }

  /** How many characters match, at a place where there is room for all. */
  private static int matching(String text, String sought, int at) {
    int matched = 0;
    while (matched < sought.length() && text.charAt(at + matched) == sought.charAt(matched)) {
      matched++;
    }
    return matched;
  }

  /** Returns what is still unpaid. */
  private static long payIfDue(Budget budget, long comparisons) {
    if (comparisons < COMPARISONS_PER_CHARGE) {
      return comparisons;
    }
    pay(budget, comparisons);
    return 0;
  }

  private static void pay(Budget budget, long comparisons) {
    budget.spend(comparisons / COMPARISONS_PER_WORK);
  }
}
