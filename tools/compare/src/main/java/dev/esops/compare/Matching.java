package dev.esops.compare;

import dev.esops.compare.StepTable.Cell;
import dev.esops.compare.StepTable.Mark;
import java.util.Arrays;
import java.util.List;

/**
 * Pairs the steps of two versions of an algorithm by the likeness of their words: first the best
 * pairs that keep their order, and then, of the rest, those so alike that they must have moved.
 */
final class Matching {
  private static final double ALIKE_IN_ORDER = 0.3;
  private static final double ALIKE_ANYWHERE = 0.5;

  private final List<Wording> before;
  private final List<Wording> after;
  private final double[][] likeness;
  private final int[] partners;
  private final boolean[] moved;
  private final boolean[] taken;

  Matching(List<Cell> before, List<Cell> after) {
    this.before = before.stream().map(Wording::new).toList();
    this.after = after.stream().map(Wording::new).toList();
    this.likeness = new double[before.size()][after.size()];
    this.partners = new int[after.size()];
    this.moved = new boolean[after.size()];
    this.taken = new boolean[before.size()];
    Arrays.fill(partners, -1);
    for (int i = 0; i < before.size(); i++) {
      for (int j = 0; j < after.size(); j++) {
        likeness[i][j] = this.before.get(i).likenessTo(this.after.get(j));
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
    return before.get(partners[index]).readsAs(after.get(index)) ? Mark.SAME : Mark.CHANGED;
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
}
