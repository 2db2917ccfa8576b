package dev.esops.common.library.string;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.internal.text.CharRange;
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

  private TextSearch() {}

  /** The first match at or after {@code from}, or -1. */
  static int first(Budget budget, JsString string, String sought, int from) {
    if (sought.isEmpty()) {
      return from;
    }
    CharRange text = CharRange.of(string);
    int start = text.start() + from;
    int found =
        (long) (text.end() - start) * sought.length() > QUICK_COMPARISONS
            ? firstPayingOnTheWay(budget, text, sought, start)
            : firstAtOnce(budget, text, sought, start);
    return found < 0 ? -1 : found - text.start();
  }

  private static int firstAtOnce(Budget budget, CharRange text, String sought, int from) {
    int found = text.indexOf(sought, from);
    int passed = (found < 0 ? text.end() : found) - from;
    pay(budget, COMPARISONS_PER_SKIP + (long) passed * sought.length() / COMPARISONS_PER_SKIP);
    return found;
  }

  private static int firstPayingOnTheWay(Budget budget, CharRange text, String sought, int from) {
    String initial = JsValue.of(sought.charAt(0)).value();
    // Stopping short of the end of the Java string takes about twice as long.
    int pace = SKIPPED_PER_COMPARISON / (text.end() < text.base().length() ? 2 : 1);
    int last = text.end() - sought.length();
    int found = -1;
    long unpaid = 0;
    for (int at = from; found < 0 && at <= last; at++) {
      int candidate = text.indexOf(initial, at);
      int skipped = (candidate < 0 ? text.end() : candidate) - at;
      at += skipped;
      int matched = at <= last ? matching(text.base(), sought, at) : 0;
      found = matched == sought.length() ? at : -1;
      unpaid = payIfDue(budget, unpaid + COMPARISONS_PER_SKIP + skipped / pace + matched);
    }
    pay(budget, unpaid);
    return found;
  }

  /** The last match at or before {@code from}, or -1. */
  static int last(Budget budget, JsString string, String sought, int from) {
    CharRange text = CharRange.of(string);
    long unpaid = 0;
    int at = Math.min(from, string.length() - sought.length());
    for (; at >= 0; at--) {
      int matched = matching(text.base(), sought, text.start() + at);
      unpaid = payIfDue(budget, unpaid + matched + 1);
      if (matched == sought.length()) {
        break;
      }
    }
    pay(budget, unpaid);
    return Math.max(at, -1);
  }

  /** Whether there is a match at {@code at}, which may lie outside the text. */
  static boolean matchesAt(Budget budget, JsString string, String sought, int at) {
    if (at < 0 || at > string.length() - sought.length()) {
      return false;
    }
    CharRange text = CharRange.of(string);
    int matched = matching(text.base(), sought, text.start() + at);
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
