package dev.esops.common.regexp;

import dev.esops.common.unicode.CaseMapping;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/** Canonicalize: which characters the {@code i} flag takes for the same. */
final class CaseFolding {
  /** Case matters. */
  static final CaseFolding EXACT = new CaseFolding(new int[0], new int[0]);

  /** Ascending: each character that has the same canonical form as another. */
  private final int[] cased;

  /** For each of {@link #cased}, its canonical form. */
  private final int[] forms;

  /** For each of {@link #cased}, all that share its canonical form. */
  private final CharSet[] variants;

  /** Each of {@code characters} has the canonical form at its index in {@code canonical}. */
  private CaseFolding(int[] characters, int[] canonical) {
    BitSet members = new BitSet();
    for (int i = 0; i < characters.length; i++) {
      if (canonical[i] != characters[i]) {
        members.set(characters[i]);
        members.set(canonical[i]);
      }
    }
    cased = new int[members.cardinality()];
    forms = new int[cased.length];
    variants = new CharSet[cased.length];
    for (int i = 0; i < cased.length; i++) {
      cased[i] = members.nextSetBit(i == 0 ? 0 : cased[i - 1] + 1);
      int found = Arrays.binarySearch(characters, cased[i]);
      forms[i] = found < 0 ? cased[i] : canonical[found];
    }
    // A class is gathered at the index of its form, and then handed to its other members.
    int[] homes = new int[cased.length];
    for (int i = 0; i < cased.length; i++) {
      homes[i] = Arrays.binarySearch(cased, forms[i]);
      CharSet soFar = variants[homes[i]];
      variants[homes[i]] = soFar == null ? CharSet.of(cased[i]) : soFar.union(CharSet.of(cased[i]));
    }
    for (int i = 0; i < cased.length; i++) {
      variants[i] = variants[homes[i]];
    }
  }

  static CaseFolding ignoringCase(boolean unicode) {
    return unicode ? Simple.FOLDING : UpperCase.FOLDING;
  }

  int canonicalize(int c) {
    int found = Arrays.binarySearch(cased, c);
    return found < 0 ? c : forms[found];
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

  private static CaseFolding by(CaseMapping mapping, boolean unicode) {
    int[] characters = mapping.changing();
    int[] canonical = new int[characters.length];
    for (int i = 0; i < characters.length; i++) {
      int c = characters[i];
      String mapped = Objects.requireNonNull(mapping.of(c));
      int form = mapped.codePointAt(0);
      canonical[i] = unicode || (mapped.length() == 1 && (c < 0x80 || form >= 0x80)) ? form : c;
    }
    return new CaseFolding(characters, canonical);
  }

  /** Without {@code u} or {@code v}: the upper case, if it is one unit and no step into ASCII. */
  private static final class UpperCase {
    static final CaseFolding FOLDING = by(CaseMapping.UPPER, /* unicode= */ false);
  }

  /** With {@code u} or {@code v}: the classes of Unicode's simple case folding. */
  private static final class Simple {
    static final CaseFolding FOLDING = by(CaseMapping.FOLDED, /* unicode= */ true);
  }
}
