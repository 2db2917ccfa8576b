package dev.esops.compare;

import dev.esops.compare.StepTable.Cell;
import dev.esops.compare.StepTable.Mark;
import dev.esops.trace.Clause;
import dev.esops.trace.DeclaredStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Pairs the steps of two versions of an algorithm by the likeness of their words: first the best
 * pairs that keep their order, and then, of the rest, those so alike that they must have moved.
 */
final class Matching {
  private static final double ALIKE_IN_ORDER = 0.3;
  private static final double ALIKE_ANYWHERE = 0.5;
  private static final int CONDITION_WORDS = 7;
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+|[^\\p{L}\\d\\s,.()]");

  /** Words that most steps have. */
  private static final Set<String> FILLERS =
      Set.of("a", "an", "the", "is", "are", "it", "so", "and", "of", "to", "as");

  private final List<Cell> before;
  private final List<Cell> after;
  private final double[][] likeness;
  private final int[] partners;
  private final boolean[] moved;
  private final boolean[] taken;

  Matching(List<Cell> before, List<Cell> after) {
    this.before = before;
    this.after = after;
    this.likeness = new double[before.size()][after.size()];
    this.partners = new int[after.size()];
    this.moved = new boolean[after.size()];
    this.taken = new boolean[before.size()];
    Arrays.fill(partners, -1);
    List<Set<String>> later = after.stream().map(Matching::terms).toList();
    for (int i = 0; i < before.size(); i++) {
      Set<String> earlier = terms(before.get(i));
      for (int j = 0; j < after.size(); j++) {
        boolean sameCase = tests(before.get(i), after.get(j)) || tests(after.get(j), before.get(i));
        double share = share(earlier, later.get(j));
        likeness[i][j] = sameCase ? (1 + share) / 2 : share;
      }
    }
    pairInOrder();
    pairMoved();
  }

  /** The index of the earlier step that this later one matches, or -1. */
  int partner(int index) {
    return partners[index];
  }

  Mark mark(int index) {
    if (partners[index] < 0) {
      return Mark.ADDED;
    }
    if (moved[index]) {
      return Mark.MOVED;
    }
    return words(before.get(partners[index])).equals(words(after.get(index)))
        ? Mark.SAME
        : Mark.CHANGED;
  }

  /**
   * The longest common subsequence, with each pair weighed so that one sure match beats two poor.
   */
  private void pairInOrder() {
    double[][] best = new double[before.size() + 1][after.size() + 1];
    for (int i = before.size() - 1; i >= 0; i--) {
      for (int j = after.size() - 1; j >= 0; j--) {
        double skipping = Math.max(best[i + 1][j], best[i][j + 1]);
        best[i][j] = Math.max(skipping, weight(i, j) + best[i + 1][j + 1]);
      }
    }
    for (int i = 0, j = 0; i < before.size() && j < after.size(); ) {
      if (weight(i, j) > 0 && best[i][j] == weight(i, j) + best[i + 1][j + 1]) {
        taken[i] = true;
        partners[j++] = i++;
      } else if (best[i][j] == best[i + 1][j]) {
        i++;
      } else {
        j++;
      }
    }
  }

  private double weight(int i, int j) {
    return likeness[i][j] < ALIKE_IN_ORDER ? 0 : likeness[i][j] * likeness[i][j];
  }

  private void pairMoved() {
    for (int j = 0; j < after.size(); j++) {
      int closest = -1;
      for (int i = 0; i < before.size() && partners[j] < 0 && !after.get(j).isHeading(); i++) {
        if (!taken[i]
            && likeness[i][j] >= ALIKE_ANYWHERE
            && (closest < 0 || likeness[i][j] > likeness[closest][j])) {
          closest = i;
        }
      }
      if (closest >= 0) {
        taken[closest] = true;
        partners[j] = closest;
        moved[j] = true;
      }
    }
  }

  /** A step's words and each two in a row, since "x and y" is not "y and x"; a heading's family. */
  private static Set<String> terms(Cell cell) {
    Clause clause = cell.clause();
    if (clause != null && cell.isHeading()) {
      return Set.of("§" + Algorithms.family(clause));
    }
    List<String> words = new ArrayList<>(words(cell));
    words.removeAll(FILLERS);
    Set<String> terms = new HashSet<>(words);
    for (int i = 1; i < words.size(); i++) {
      terms.add(words.get(i - 1) + " " + words.get(i));
    }
    return terms;
  }

  /**
   * A table's row is known by its name too. Other steps' numbers and a result's name do not count.
   */
  private static List<String> words(Cell cell) {
    DeclaredStep step = cell.step();
    String text =
        (step != null && Algorithms.isTableRow(step) ? step.label() + " " : "") + cell.text();
    return WORD.matcher(
            text.toLowerCase(Locale.ROOT).replaceAll("(?<=step )\\d[\\w.]*|^\\w+(?= ←)", ""))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  /** Whether a table's row has become this test, which names its type. */
  private static boolean tests(Cell test, Cell row) {
    DeclaredStep step = test.step();
    DeclaredStep type = row.step();
    return step != null
        && type != null
        && step.isTest()
        && Algorithms.isTableRow(type)
        && words(test).stream().limit(CONDITION_WORDS).anyMatch(type.label()::equalsIgnoreCase);
  }

  /** The share of their terms that the two have in common, from 0 to 1. */
  private static double share(Set<String> one, Set<String> other) {
    return one.equals(other)
        ? 1
        : 2.0 * one.stream().filter(other::contains).count() / (one.size() + other.size());
  }
}
