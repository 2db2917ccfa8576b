package dev.esops.common.library.string;

import dev.esops.spi.Budget;
import java.text.CollationElementIterator;
import java.text.Normalizer;
import java.text.RuleBasedCollator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The order of {@code localeCompare}: by letters, then accents, then case. It reads the collator's
 * elements itself, since the collator's {@code compare} takes a lock and cannot be charged as it
 * goes.
 */
final class Collation {
  private static final RuleBasedCollator COLLATOR = CollationRules.collator();
  private static final int WORK_PER_LEVEL = 4;
  private static final int WORK_PER_ELEMENT = 1;

  /** Above the secondary weight of every letter. */
  private static final int ACCENT = 0x100;

  private static final int IGNORED = 0;
  private static final int END = -1;

  /** The weight that each level gives an element. */
  private static final List<IntUnaryOperator> LEVELS =
      List.of(CollationElementIterator::primaryOrder, Collation::secondary, Collation::tertiary);

  private Collation() {}

  /** -1, 0 or 1. Only canonically equivalent strings give 0. */
  static int compare(Budget budget, String first, String second) {
    String x = UnicodeText.normalized(budget, first, Normalizer.Form.NFD);
    String y = UnicodeText.normalized(budget, second, Normalizer.Form.NFD);
    if (x.equals(y)) {
      return 0;
    }
    CollationElementIterator xs =
        COLLATOR.getCollationElementIterator(CollationRules.contracted(x));
    CollationElementIterator ys =
        COLLATOR.getCollationElementIterator(CollationRules.contracted(y));
    for (IntUnaryOperator level : LEVELS) {
      budget.spend(WORK_PER_LEVEL);
      int weight;
      do {
        weight = next(budget, xs, level);
        int other = next(budget, ys, level);
        if (weight != other) {
          return weight < other ? -1 : 1;
        }
      } while (weight != END);
      xs.reset();
      ys.reset();
    }
    return Integer.signum(x.compareTo(y));
  }

  private static int next(Budget budget, CollationElementIterator text, IntUnaryOperator level) {
    int weight = IGNORED;
    while (weight == IGNORED) {
      budget.spend(WORK_PER_ELEMENT);
      int element = text.next();
      weight = element == CollationElementIterator.NULLORDER ? END : level.applyAsInt(element);
    }
    return weight;
  }

  private static int secondary(int element) {
    if (element == IGNORED) {
      return IGNORED;
    }
    boolean accent = CollationElementIterator.primaryOrder(element) == IGNORED;
    return CollationElementIterator.secondaryOrder(element) + (accent ? ACCENT : 1);
  }

  private static int tertiary(int element) {
    return element == IGNORED ? IGNORED : CollationElementIterator.tertiaryOrder(element) + 1;
  }
}
