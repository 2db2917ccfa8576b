package dev.esops.common.regexp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** Canonicalize: which characters the {@code i} flag takes for the same. */
final class CaseFolding {
  /** Case matters. */
  static final CaseFolding EXACT = new CaseFolding(-1, c -> c);

  /** No later plane has letters with case. */
  private static final int LAST_CASED = 0x1FFFF;

  private final IntUnaryOperator canonicalize;

  /** Ascending: each character that has the same canonical form as another. */
  private final int[] cased;

  /** For each of {@link #cased}, all that share its canonical form. */
  private final CharSet[] variants;

  private CaseFolding(int last, IntUnaryOperator canonicalize) {
    this.canonicalize = canonicalize;
    Map<Integer, CharSet> byForm = new HashMap<>();
    for (int c = 0; c <= last; c++) {
      int form = canonicalize.applyAsInt(c);
      if (form != c) {
        byForm.put(form, byForm.getOrDefault(form, CharSet.of(form)).union(CharSet.of(c)));
      }
    }
    Map<Integer, CharSet> byMember = new TreeMap<>();
    for (CharSet same : byForm.values()) {
      for (int i = 0; i < same.rangeCount(); i++) {
        for (int c = same.first(i); c <= same.last(i); c++) {
          byMember.put(c, same);
        }
      }
    }
    this.cased = new int[byMember.size()];
    int count = 0;
    for (int c : byMember.keySet()) {
      cased[count++] = c;
    }
    this.variants = byMember.values().toArray(new CharSet[0]);
  }

  static CaseFolding ignoringCase(boolean unicode) {
    return unicode ? Simple.FOLDING : UpperCase.FOLDING;
  }

  int canonicalize(int c) {
    return canonicalize.applyAsInt(c);
  }

  /** The characters that match {@code c}. */
  CharSet variantsOf(int c) {
    int found = Arrays.binarySearch(cased, c);
    return found < 0 ? CharSet.of(c) : variants[found];
  }

  /** The characters that match a member of {@code set}, so that matching need not canonicalize. */
  CharSet close(CharSet set, Cost cost) {
    if (cased.length == 0) {
      return set;
    }
    CharSet.Builder closed = new CharSet.Builder().add(set);
    for (int range = 0; range < set.rangeCount(); range++) {
      int found = Arrays.binarySearch(cased, set.first(range));
      int from = found < 0 ? -found - 1 : found;
      int i = from;
      for (; i < cased.length && cased[i] <= set.last(range); i++) {
        CharSet same = variants[i];
        if (same.first(0) < set.first(range)
            || same.last(same.rangeCount() - 1) > set.last(range)) {
          closed.add(same);
        }
      }
      cost.spend(1 + i - from);
    }
    return cost.of(closed.build());
  }

  /** Without {@code u} or {@code v}: the upper case, if it is one unit and no step into ASCII. */
  private static final class UpperCase {
    static final CaseFolding FOLDING = new CaseFolding(Character.MAX_VALUE, UpperCase::of);

    private static int of(int c) {
      int upper = Character.toUpperCase(c);
      if (c < 128 || upper == c) {
        return upper;
      }
      return upper < 128 || Character.toString(c).toUpperCase(Locale.ROOT).length() > 1 ? c : upper;
    }
  }

  /** With {@code u} or {@code v}: the classes of Unicode's simple case folding. */
  private static final class Simple {
    static final CaseFolding FOLDING = new CaseFolding(LAST_CASED, Simple::of);

    private static int of(int c) {
      return switch (c) {
        // The dotted and dotless i fold only in Turkic text.
        case 0x130, 0x131 -> c;
        // These fold to a twin, though neither has a simple case mapping.
        case 0x1FD3 -> 0x390;
        case 0x1FE3 -> 0x3B0;
        case 0xFB05 -> 0xFB06;
        default -> Character.toLowerCase(Character.toUpperCase(c));
      };
    }
  }
}
