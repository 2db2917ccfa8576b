package dev.esops.trace;

import java.util.Arrays;
import java.util.List;

/** Counting in labels such as {@code 3.b.iv}, whose levels go 1, a, i, 1, a, i and then stay i. */
final class StepLabels {
  private static final List<String> ROMAN =
      List.of("i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx".split(" "));

  private StepLabels() {}

  /** The count at each level; empty for a name, such as that of a table's row. */
  static int[] path(String label) {
    String[] parts = label.split("\\.", -1);
    int[] path = new int[parts.length];
    for (int level = 0; level < parts.length; level++) {
      path[level] = ordinal(parts[level], level);
      if (path[level] == 0) {
        return new int[0];
      }
    }
    return path;
  }

  /** From 1, or 0 if the text is not a count of this level. */
  static int ordinal(String part, int level) {
    int style = Math.min(level, 5) % 3;
    if (style == 2) {
      return ROMAN.indexOf(part) + 1;
    }
    if (style == 1) {
      boolean letter = part.length() == 1 && part.charAt(0) >= 'a' && part.charAt(0) <= 'z';
      return letter ? part.charAt(0) - 'a' + 1 : 0;
    }
    for (int i = 0; i < part.length(); i++) {
      if (part.charAt(i) < '0' || part.charAt(i) > '9') {
        return 0;
      }
    }
    return part.isEmpty() || part.length() > 4 ? 0 : Integer.parseInt(part);
  }

  /** The label of the step above; empty at the top level. */
  static String parent(String label) {
    return label.substring(0, Math.max(label.lastIndexOf('.'), 0));
  }

  /** The count at a numbered label's own level. */
  static int last(String label) {
    int[] path = path(label);
    return path[path.length - 1];
  }

  /** The label {@code distance} further on at the same level. A name stays as it is. */
  static String next(String label, int distance) {
    return path(label).length == 0 ? label : child(parent(label), last(label) + distance);
  }

  /** The label of the nth step beneath {@code parent}. A name stays as it is. */
  static String child(String parent, int nth) {
    int level = path(parent).length;
    if (level == 0) {
      return parent.isEmpty() ? String.valueOf(nth) : parent;
    }
    int style = Math.min(level, 5) % 3;
    if (nth < 1 || (style == 1 && nth > 26) || (style == 2 && nth > ROMAN.size())) {
      throw new IllegalArgumentException("Step " + parent + " cannot have a step number " + nth);
    }
    return parent
        + "."
        + (style == 0 ? nth : style == 1 ? Character.toString('a' + nth - 1) : ROMAN.get(nth - 1));
  }

  static int compare(String one, String other) {
    return Arrays.compare(path(one), path(other));
  }
}
