package dev.esops.compare;

import dev.esops.compare.StepTable.Cell;
import dev.esops.trace.Clause;
import dev.esops.trace.DeclaredStep;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The words of a step or heading, by which it is matched. */
final class Wording {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+|[^\\p{L}\\d\\s,.()]");

  /** Another step's number, and the name that a step gives its result. */
  private static final Pattern INCIDENTAL = Pattern.compile("(?<=step )\\d[\\w.]*|^\\w+(?= ←)");

  /** Words that most steps have. */
  private static final Set<String> FILLERS =
      Set.of("a", "an", "the", "is", "are", "it", "so", "and", "of", "to", "as");

  /** Enough for "is already a number" and "is a symbol or BigInt". */
  private static final int TYPE_WORDS = 5;

  private final Cell cell;
  private final List<String> words;
  private final Set<String> terms = new HashSet<>();

  /** The type for which it is the row of a table; else empty. */
  private final String row;

  /** If it is a test, the words among which it would name a type. */
  private final List<String> tested;

  Wording(Cell cell) {
    DeclaredStep step = cell.step();
    this.cell = cell;
    this.row =
        step != null && Algorithms.isTableRow(step) ? step.label().toLowerCase(Locale.ROOT) : "";
    String text = INCIDENTAL.matcher(cell.text().toLowerCase(Locale.ROOT)).replaceAll("");
    this.words = WORD.matcher(row + " " + text).results().map(MatchResult::group).toList();
    this.tested =
        step != null && step.isTest()
            ? words.stream().dropWhile(word -> !word.equals("is")).limit(TYPE_WORDS).toList()
            : List.of();
    Clause clause = cell.clause();
    if (clause != null && step == null) {
      terms.add("§" + Algorithms.family(clause));
      return;
    }
    // Each two words in a row count too, since "x and y" is not "y and x".
    List<String> telling = words.stream().filter(word -> !FILLERS.contains(word)).toList();
    terms.addAll(telling);
    for (int i = 1; i < telling.size(); i++) {
      terms.add(telling.get(i - 1) + " " + telling.get(i));
    }
  }

  boolean isHeading() {
    return cell.isHeading();
  }

  boolean readsAs(Wording other) {
    return words.equals(other.words);
  }

  /**
   * From 0 to 1: the share of terms in common, and more for a table's row and a test of its type.
   */
  double likenessTo(Wording other) {
    if (terms.equals(other.terms)) {
      return 1;
    }
    long common = terms.stream().filter(other.terms::contains).count();
    double share = 2.0 * common / (terms.size() + other.terms.size());
    return tested.contains(other.row) || other.tested.contains(row) ? (1 + share) / 2 : share;
  }
}
