package dev.esops;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The same work done under several editions, each with its outcome and trace. */
public final class Comparison<T extends @Nullable Object> {
  private final List<Explanation<T>> explanations;

  private Comparison(List<Explanation<T>> explanations) {
    this.explanations = explanations;
  }

  /** Runs {@code work} once under each of {@code editions}, in their order. */
  public static <T extends @Nullable Object> Comparison<T> of(
      Collection<Edition> editions, Function<Operations, T> work) {
    if (editions.isEmpty()) {
      throw new IllegalArgumentException("A comparison needs at least one edition");
    }
    return new Comparison<>(editions.stream().map(edition -> edition.explain(work)).toList());
  }

  /** One explanation for each edition. */
  public List<Explanation<T>> explanations() {
    return explanations;
  }

  /** The outcome under the edition with this id or alias. */
  public Outcome<T> outcome(String edition) {
    for (Explanation<T> explanation : explanations) {
      if (explanation.edition().isNamed(edition)) {
        return explanation.outcome();
      }
    }
    throw new IllegalArgumentException(
        edition + " was not among " + explanations.stream().map(Explanation::edition).toList());
  }

  /**
   * Whether every edition gave an answer, and each {@linkplain Outcome#agreesWith agrees with} the
   * others. A thrown error is an answer; {@code Unsupported} and {@code Limit} are not.
   */
  public boolean unanimous() {
    return groups().size() == 1 && explanations.get(0).outcome().isAnswer();
  }

  /** The explanations, grouped by agreeing outcome, in order of first appearance. */
  public List<List<Explanation<T>>> groups() {
    List<List<Explanation<T>>> groups = new ArrayList<>();
    for (Explanation<T> explanation : explanations) {
      groups.stream()
          .filter(group -> group.get(0).outcome().agreesWith(explanation.outcome()))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(explanation),
              () -> groups.add(new ArrayList<>(List.of(explanation))));
    }
    return groups;
  }

  /** A line for each edition, with its outcome. */
  @Override
  public String toString() {
    int width =
        explanations.stream().mapToInt(each -> each.edition().id().length()).max().orElseThrow();
    StringBuilder out = new StringBuilder();
    for (Explanation<T> each : explanations) {
      String id = each.edition().id();
      out.append(id)
          .append(" ".repeat(width - id.length() + 2))
          .append(each.outcome())
          .append('\n');
    }
    return out.toString();
  }
}
