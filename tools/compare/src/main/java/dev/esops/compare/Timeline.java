package dev.esops.compare;

import dev.esops.Comparison;
import dev.esops.Edition;
import dev.esops.Editions;
import dev.esops.Explanation;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.Printing;
import dev.esops.script.Script;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The same work under several editions, told as stretches of neighbours that agree and the points
 * at which they part.
 *
 * <pre>{@code
 * Timeline<JsValue> timeline = Timeline.of(Edition.all(), "parseInt('010')");
 * timeline.stretches().get(0).label();   // es1, es2
 * timeline.partings().get(0).why();      // es2 has a parseInt that …, which es3 lacks.
 * }</pre>
 *
 * <p>To find why two editions part, the work is run about ten more times, with some of their
 * differences undone. It should have no effect outside its realm.
 */
public final class Timeline<T extends @Nullable Object> {
  /**
   * Neighbours whose outcomes {@linkplain Outcome#agreesWith agree}.
   *
   * @param explanations one for each edition, in order
   */
  public record Stretch<T extends @Nullable Object>(List<Explanation<T>> explanations) {
    /** The editions, in order. */
    public List<Edition> editions() {
      return explanations.stream().map(Explanation::edition).toList();
    }

    /** The editions in a few characters, as {@link Timeline#label} writes them. */
    public String label() {
      return Timeline.label(editions());
    }

    /** The last edition's outcome. The others may word an error differently. */
    public Outcome<T> outcome() {
      return last().outcome();
    }

    private Explanation<T> last() {
      return explanations.get(explanations.size() - 1);
    }
  }

  private final List<Stretch<T>> stretches;
  private final Function<Edition, Explanation<T>> again;
  private volatile @Nullable List<Parting> partings;

  private Timeline(List<Stretch<T>> stretches, Function<Edition, Explanation<T>> again) {
    this.stretches = stretches;
    this.again = again;
  }

  /** Evaluates a script under each of {@code editions}, in their order. */
  public static Timeline<JsValue> of(Collection<Edition> editions, String source) {
    return of(editions, ops -> Script.compile(ops.edition(), source).runAndSettle(ops));
  }

  /** Runs {@code work} under each of {@code editions}, in their order. */
  public static <T extends @Nullable Object> Timeline<T> of(
      Collection<Edition> editions, Function<Operations, T> work) {
    return from(Comparison.of(editions, work).explanations(), edition -> edition.explain(work));
  }

  /**
   * The timeline of explanations that you already have. {@code again} must repeat the same work in
   * any edition, which is how the causes of differences are found.
   */
  public static <T extends @Nullable Object> Timeline<T> from(
      List<Explanation<T>> done, Function<Edition, Explanation<T>> again) {
    if (done.isEmpty()) {
      throw new IllegalArgumentException("A timeline needs at least one edition");
    }
    List<Stretch<T>> stretches = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= done.size(); end++) {
      if (end == done.size() || !done.get(end).outcome().agreesWith(done.get(start).outcome())) {
        stretches.add(new Stretch<>(List.copyOf(done.subList(start, end))));
        start = end;
      }
    }
    return new Timeline<>(List.copyOf(stretches), again);
  }

  /**
   * The editions' ids, with a dash between the ends of three or more that are next to each other
   * among those installed: {@code es1–es5, es2020}.
   */
  public static String label(List<Edition> editions) {
    List<Edition> published = published(editions);
    StringJoiner label = new StringJoiner(", ");
    for (int start = 0, end; start < editions.size(); start = end) {
      int first = published.indexOf(editions.get(start));
      end = start + 1;
      while (first >= 0
          && end < editions.size()
          && published.indexOf(editions.get(end)) == first + end - start) {
        end++;
      }
      if (end - start > 2) {
        label.add(editions.get(start) + "–" + editions.get(end - 1));
      } else {
        editions.subList(start, end).forEach(edition -> label.add(edition.id()));
      }
    }
    return Printing.visible(label.toString());
  }

  /** The stretches, in order. An answer that goes and comes back has two. */
  public List<Stretch<T>> stretches() {
    return stretches;
  }

  /**
   * Where and why each stretch parts from the next. Work that does not run the same way twice has
   * just one parting, which says so.
   */
  public List<Parting> partings() {
    List<Parting> found = partings;
    if (found == null) {
      found = findPartings();
      partings = found;
    }
    return found;
  }

  /** A line for each stretch, with its outcome, and then a paragraph for each parting. */
  @Override
  public String toString() {
    int width = stretches.stream().mapToInt(each -> each.label().length()).max().orElse(0);
    StringBuilder out = new StringBuilder();
    for (Stretch<T> each : stretches) {
      String gap = " ".repeat(width - each.label().length() + 2);
      out.append(each.label()).append(gap).append(each.outcome()).append('\n');
    }
    partings().forEach(parting -> out.append('\n').append(parting));
    return out.toString();
  }

  /** The standard's editions; none if these all come from another class loader. */
  static List<Edition> published(List<Edition> editions) {
    return editions.stream().anyMatch(each -> Editions.installed().find(each.id()).isPresent())
        ? Edition.standard()
        : List.of();
  }

  private List<Parting> findPartings() {
    List<Parting> found = new ArrayList<>();
    for (int i = 1; i < stretches.size(); i++) {
      Explanation<T> later = stretches.get(i).explanations().get(0);
      Parting parting = new Inquiry(stretches.get(i - 1).last(), later, again::apply).parting();
      if (parting.cause() == Parting.Cause.CHANCE) {
        return List.of(parting);
      }
      found.add(parting);
    }
    return List.copyOf(found);
  }
}
