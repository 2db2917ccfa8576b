package dev.esops.compare;

import dev.esops.Edition;
import dev.esops.Printing;
import dev.esops.internal.Trail;
import dev.esops.trace.Call;
import dev.esops.trace.Span;
import dev.esops.trace.Step;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where and why two neighbours in a {@link Timeline} give different answers. Immutable. */
public final class Parting {
  /** The kinds of reason. */
  public enum Cause {
    /** One of the two does not accept the text. */
    GRAMMAR,
    /** A step of an algorithm, which {@link Parting#steps} gives for each edition. */
    STEP,
    /** A rule of the language that no traced step states. */
    LANGUAGE_RULE,
    /** A built-in that only one has, or that has another length. */
    BUILT_IN,
    /** A built-in that both have, and that behaves differently. */
    LIBRARY_RULE,
    /** Both fail at the same place, and only one has types for its errors. Nothing else differs. */
    UNTYPED_ERROR,
    /** One stopped with {@code Unsupported} or {@code Limit}. */
    NO_ANSWER,
    /** The work does not run the same way twice, as with {@code Math.random()}. */
    CHANCE,
    /** None was found: the traces agree as far as they go, and no declared difference counts. */
    UNKNOWN
  }

  /**
   * The step that one edition took at the parting.
   *
   * @param edition the edition
   * @param expression the evaluation of the whole expression; outside a script, the outermost call
   * @param call the operation that has the step, within that
   * @param step the step
   */
  public record Side(Edition edition, Call expression, Call call, Step step) {
    /** The operation, clause and step, as {@code ToNumber §7.1.4 step 6}. */
    public String citation() {
      String clause = call.clause().operation() + " " + Algorithms.citation(call.clause());
      String kind = Algorithms.isTableRow(step.declared()) ? " row " : " step ";
      // A clause that is written as a paragraph has nothing finer to cite.
      return Printing.visible(step.label().equals("prose") ? clause : clause + kind + step.label());
    }
  }

  /**
   * A clause of one edition's text.
   *
   * @param edition the edition
   * @param subject what the clause defines, such as {@code Math.trunc} or {@code Optional chains}
   * @param number its number, such as {@code 20.2.2.35}
   */
  public record Citation(Edition edition, String subject, String number) {
    /** The subject and the number, as {@code Math.trunc §20.2.2.35}. */
    @Override
    public String toString() {
      return Printing.visible(subject + " §" + number);
    }
  }

  private static final int EXCERPT = 50;

  private final Edition earlier;
  private final Edition later;
  private final Cause cause;
  private final String why;
  private final @Nullable Span place;
  private final List<Side> steps;
  private final List<Citation> clauses;

  Parting(
      Edition earlier,
      Edition later,
      Cause cause,
      String why,
      @Nullable Span place,
      List<Side> steps,
      List<Citation> clauses) {
    this.earlier = earlier;
    this.later = later;
    this.cause = cause;
    this.why = Printing.visible(why);
    this.place = place;
    this.steps = steps;
    this.clauses = clauses;
  }

  /** The last edition that gives the one answer. */
  public Edition earlier() {
    return earlier;
  }

  /** The first edition that gives the other. */
  public Edition later() {
    return later;
  }

  /** The kind of reason. */
  public Cause cause() {
    return cause;
  }

  /** The reason in plain words, on one line. Of several that count, it gives one and says so. */
  public String why() {
    return why;
  }

  /** The expression at which they part; for grammar, the construct that one of them refuses. */
  public Optional<Span> place() {
    return Optional.ofNullable(place);
  }

  /** The earlier edition's step and the later one's, if the cause is a step; else nothing. */
  public List<Side> steps() {
    return steps;
  }

  /**
   * The clauses that define the grammar, rule or built-in in which they differ, the earlier
   * edition's first. An edition whose text has no such clause has none here.
   */
  public List<Citation> clauses() {
    return clauses;
  }

  /** The two editions and the place, as {@code es5 → es2015, at line 1, column 5: +x}. */
  public String heading() {
    String editions = earlier + " → " + later;
    if (place == null) {
      return Printing.visible(editions);
    }
    String shown = excerpt(place);
    return Printing.visible(
        editions
            + ", at line "
            + Trail.line(place.source(), place.start())
            + ", column "
            + Trail.column(place.source(), place.start())
            + (shown.isEmpty() ? "" : ": " + shown));
  }

  /** The heading, and beneath it the reason and any steps and clauses. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder(heading()).append("\n  ").append(why).append('\n');
    for (Side side : steps) {
      String line = side.edition + ", " + side.citation() + ": " + side.step.text();
      out.append("  ").append(Printing.visible(line)).append('\n');
    }
    for (Citation clause : clauses) {
      out.append("  ").append(Printing.visible(clause.edition + ", " + clause)).append('\n');
    }
    return out.toString();
  }

  /** The start of an expression, on one short line. */
  static String excerpt(Span span) {
    String line = span.text().lines().findFirst().orElse("");
    if (line.codePointCount(0, line.length()) > EXCERPT) {
      line = line.substring(0, line.offsetByCodePoints(0, EXCERPT));
    }
    return line.length() < span.end() - span.start() ? line + "…" : line;
  }
}
