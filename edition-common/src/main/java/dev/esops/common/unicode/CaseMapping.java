package dev.esops.common.unicode;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What each character becomes in another case, whatever its language and its neighbours. */
public final class CaseMapping {
  private static final UnicodeTable TABLE = new UnicodeTable("case.bin");

  /** The full mapping, which may give several characters. */
  public static final CaseMapping UPPER = new CaseMapping("UPPER");

  /** The full mapping, which may give several characters. */
  public static final CaseMapping LOWER = new CaseMapping("LOWER");

  /** The simple case folding. */
  public static final CaseMapping FOLDED = new CaseMapping("FOLDED");

  /** That of Unicode 2.0, from one code unit to one. */
  public static final CaseMapping UNICODE_2_UPPER = new CaseMapping("UNICODE_2_UPPER");

  /** That of Unicode 2.0, from one code unit to one. */
  public static final CaseMapping UNICODE_2_LOWER = new CaseMapping("UNICODE_2_LOWER");

  private final String name;
  private volatile @Nullable Changes changes;

  /** The characters that change, ascending, and what each becomes. */
  private static final class Changes {
    final int[] from;
    final String[] to;

    Changes(List<int[]> sequences) {
      from = new int[sequences.size()];
      to = new String[from.length];
      for (int i = 0; i < from.length; i++) {
        int[] sequence = sequences.get(i);
        from[i] = sequence[0];
        to[i] = new String(sequence, 1, sequence.length - 1);
      }
    }
  }

  private CaseMapping(String name) {
    this.name = name;
  }

  /** What {@code c} becomes; null if it stays as it is. */
  public @Nullable String of(int c) {
    Changes known = changes();
    int found = Arrays.binarySearch(known.from, c);
    return found < 0 ? null : known.to[found];
  }

  /** The characters that change, ascending. */
  public int[] changing() {
    return changes().from.clone();
  }

  private Changes changes() {
    Changes known = changes;
    if (known == null) {
      known = new Changes(TABLE.get(name).sequences());
      changes = known;
    }
    return known;
  }
}
