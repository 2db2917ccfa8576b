package dev.esops.trace;

import dev.esops.spi.EditionProvider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the clauses that one edition's algorithms trace are shown in an edition derived from it.
 * Immutable. It is written as lines, whose numbers, names and labels on the left are the base's:
 *
 * <pre>{@code
 * text https://example.org/2/   where the text is; links keep their anchors
 * 13 -> 12                      a clause moves, with all that is in it
 * 7.2.9.. -> 7.2.10             so do the clauses that follow it at its level
 * #sec-old -> #sec-new          an anchor changes
 * drop SameType                 no such clause: what it calls is shown beneath its caller
 * clause ToIndex; ToLength      the indented lines are about these; "new (2)" is the second so named
 *   at 7.1.17 #sec-toindex      its number, its anchor or both
 *   named ToOffset
 *   takes x, y                  it has only its first parameters, so named
 *   3 -> 4                      a step's label
 *   3 -> 4  words               and its words, in the notation of Clause
 *   3  words
 *   3..4.b -> 3  words          these steps become one
 *   invert 3                    its test asks the opposite
 *   drop 3                      no such step, nor any beneath it that has no line of its own
 *   before 3  words             a step is added, which is passed on the way to step 3
 *   after 3  words              or on the way from it
 *   under 3  words              or first beneath it, when its test holds; it does the step's work
 *   split 3  words              or before it, to do the work, leaving step 3 its test
 *   otherwise 3 result=true  words    or after it, where step 3 now returns only on this condition
 * // a comment
 * }</pre>
 *
 * <p>Of two moves, the more exact counts. A step whose label is not given follows on from the one
 * before it at its level, so adding, dropping or moving one renumbers the rest. Steps that get one
 * label become one step, with the words given last, or else the first one's. What follows a label
 * that is no number, such as {@code prose}, joins it.
 *
 * <p>A test added before or after a step never holds. What is added before a step that is now the
 * first beneath another is that other. A condition compares a variable or the result, as a trace
 * prints it, with a text, with the start of one ({@code result=-*}) or with another variable (
 * <code>result={f}</code>).
 */
public final class Renumbering {
  /**
   * The renumbering that changes nothing, for an edition whose algorithms trace its own clauses.
   */
  public static final Renumbering NONE = new Renumbering(null, Map.of(), null, List.of(), null);

  /** What becomes of a clause: null if it is dropped, and how its steps change, if they do. */
  record Fate(@Nullable Clause shown, @Nullable StepChanges steps) {}

  /** Another edition's way to show clauses, those that are borrowed, and those that are not. */
  private record Loan(Renumbering lender, List<Clause> borrowed, Set<Clause> foreign) {
    boolean covers(Clause entered) {
      return borrowed.contains(lender.shown(entered));
    }

    boolean hides(Clause entered) {
      Clause lent = lender.shown(entered);
      return lent == null || foreign.contains(lent);
    }
  }

  private final @Nullable Renumbering earlier;
  private final Map<Clause, Fate> fates;
  private final @Nullable Loan loan;
  private final List<Clause> clauses;

  /** What alone speaks for the clauses that it knows, whatever the others say of them. */
  private final @Nullable Renumbering overriding;

  private Renumbering(
      @Nullable Renumbering earlier,
      Map<Clause, Fate> fates,
      @Nullable Loan loan,
      List<Clause> clauses,
      @Nullable Renumbering overriding) {
    this.overriding = overriding;
    this.earlier = earlier;
    this.fates = fates;
    this.loan = loan;
    this.clauses = clauses;
  }

  /**
   * This renumbering, and then another.
   *
   * @param inherited the clauses of the base, as it shows them
   * @param changes lines in the notation above
   * @param own clauses to add; each replaces the inherited one of its name, if there is just one
   * @throws IllegalArgumentException quoting a line that is malformed or names what is not there
   */
  public Renumbering then(List<Clause> inherited, String changes, List<Clause> own) {
    TextChanges text = new TextChanges(inherited, changes);
    Map<Clause, Fate> next = new HashMap<>();
    List<Clause> shown = new ArrayList<>();
    List<Clause> added = new ArrayList<>(own);
    for (Clause clause : inherited) {
      Fate fate = text.fateOf(clause);
      next.put(clause, fate);
      if (fate.shown != null) {
        List<Clause> namesakes = TextChanges.named(fate.shown.operation(), added);
        if (!namesakes.isEmpty() && TextChanges.named(clause.operation(), inherited).size() == 1) {
          added.remove(namesakes.get(0));
          shown.add(namesakes.get(0));
        } else {
          shown.add(fate.shown);
        }
      }
    }
    shown.addAll(added);
    return new Renumbering(this, next, null, List.copyOf(shown), null);
  }

  /**
   * This renumbering, with the clauses of one kind as another edition shows them. Any other of that
   * edition's clauses that they enter is dropped.
   *
   * @param inherited the clauses that this one shows
   */
  public Renumbering borrowing(List<Clause> inherited, ClauseKind kind, EditionProvider lender) {
    List<Clause> borrowed = new ArrayList<>(lender.clauses());
    borrowed.removeIf(clause -> !clause.defines(kind));
    List<Clause> all = new ArrayList<>(inherited);
    all.addAll(borrowed);
    Loan added = new Loan(lender.renumbering(), borrowed, Set.copyOf(lender.clauses()));
    return new Renumbering(this, Map.of(), added, List.copyOf(all), null);
  }

  /**
   * This renumbering, but with {@linkplain Clause#shared shared} clauses shown as {@code shared}
   * shows them, which must have been made from {@link #NONE} in one step.
   */
  public Renumbering overriddenBy(Renumbering shared) {
    List<Clause> all = new ArrayList<>(clauses);
    shared.fates.keySet().forEach(clause -> all.remove(shown(clause)));
    all.addAll(shared.clauses);
    return new Renumbering(earlier, fates, loan, List.copyOf(all), shared);
  }

  /** Every clause that the derived edition shows. */
  public List<Clause> clauses() {
    return clauses;
  }

  /** What a trace shows when this clause of a base is entered; empty if it is dropped. */
  public Optional<Clause> shownAs(Clause clause) {
    return Optional.ofNullable(shown(clause));
  }

  @Nullable Clause shown(Clause clause) {
    if (overriding != null && overriding.fates.containsKey(clause)) {
      return overriding.shown(clause);
    }
    if (loan != null && loan.covers(clause)) {
      return loan.lender.shown(clause);
    }
    Clause inherited = earlier == null ? clause : earlier.shown(clause);
    if (inherited != null && loan != null && loan.hides(clause) && !clauses.contains(inherited)) {
      return null;
    }
    Fate fate = inherited == null ? null : fates.get(inherited);
    return fate == null ? inherited : fate.shown;
  }

  /** What hears a run of {@code clause} in its own labels, and tells {@code next} in ours. */
  Recorder translating(Clause clause, Recorder next) {
    if (overriding != null && overriding.fates.containsKey(clause)) {
      return overriding.translating(clause, next);
    }
    if (earlier == null) {
      return next;
    }
    if (loan != null && loan.covers(clause)) {
      return loan.lender.translating(clause, next);
    }
    Fate fate = fates.get(Objects.requireNonNull(earlier.shown(clause)));
    return earlier.translating(
        clause, fate == null || fate.steps == null ? next : new Relabeller(fate.steps, next));
  }
}
