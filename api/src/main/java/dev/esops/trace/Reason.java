package dev.esops.trace;

import dev.esops.Operations;
import dev.esops.Printing;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One plain sentence on why a result is what it is, with the values filled in. Immutable. Callers
 * get these from {@link Trace#reasons}.
 *
 * <p>Code that decides something which no step shows, such as a built-in, gives its own:
 *
 * <pre>{@code
 * if (Reason.isWanted(ops)) {
 *   Reason.give(ops, "Math.round", "{} is halfway, so it goes up to {}.", x, rounded);
 * }
 * }</pre>
 */
public final class Reason {
  /** Which reasons give way when there are too many, the least first. */
  enum Weight {
    DETAIL,
    ASIDE,
    RULE,
    CAUSE
  }

  private static final String SLOT = "{}";

  final Weight weight;

  /** The sentence without its values, which says what kind of reason this is. */
  final String template;

  private final String text;
  private final String subject;
  private final @Nullable String clause;

  Reason(
      Weight weight,
      String subject,
      @Nullable String clause,
      String template,
      @Nullable Object[] values) {
    this.weight = weight;
    this.template = template;
    this.text = fill(template, values);
    this.subject = subject;
    this.clause = clause;
  }

  /** Whether a reason given now would be kept. Ask first, so that untraced code pays nothing. */
  public static boolean isWanted(Operations ops) {
    TraceBuilder tracer = TraceBuilder.of(ops);
    return tracer != null && tracer.hasRoom();
  }

  /**
   * Records a reason beneath the step in progress. It counts as a step against the limit.
   *
   * @param subject the built-in or rule that decided, as {@link
   *     dev.esops.spi.EditionProvider#clauseNumber} knows it
   * @param sentence the sentence, with a pair of braces for each value
   * @param values printed as literals, and a {@link Span} as its text, without running any script
   * @throws IllegalArgumentException if it is recorded, and has more values than pairs of braces
   */
  public static void give(
      Operations ops, String subject, String sentence, @Nullable Object... values) {
    record(ops, Weight.CAUSE, subject, sentence, values);
  }

  /** As {@link #give}, for what is shown among the steps but never as the reason for the result. */
  public static void detail(
      Operations ops, String subject, String sentence, @Nullable Object... values) {
    record(ops, Weight.DETAIL, subject, sentence, values);
  }

  /** The sentence, on one line. */
  public String text() {
    return text;
  }

  /** The operation, built-in or rule that decided, such as {@code parseInt}. */
  public String subject() {
    return subject;
  }

  /** The number of its clause in the edition that ran; empty if that edition gives none. */
  public Optional<String> clause() {
    return Optional.ofNullable(clause);
  }

  /** The sentence. */
  @Override
  public String toString() {
    return text;
  }

  private static void record(
      Operations ops, Weight weight, String subject, String sentence, @Nullable Object[] values) {
    TraceBuilder tracer = TraceBuilder.of(ops);
    if (tracer != null && tracer.hasRoom()) {
      String clause = ops.edition().provider().clauseNumber(subject).orElse(null);
      tracer.add(new Reason(weight, subject, clause, Printing.visible(sentence), values));
    }
  }

  private static String fill(String template, @Nullable Object[] values) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Object value : values) {
      int slot = template.indexOf(SLOT, done);
      if (slot < 0) {
        throw new IllegalArgumentException("There are more values than places in: " + template);
      }
      out.append(template, done, slot).append(print(value));
      done = slot + SLOT.length();
    }
    return out.append(template, done, template.length()).toString();
  }

  private static String print(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    if (value instanceof Span span) {
      return Phrase.of(span).text();
    }
    if (value instanceof Phrase phrase) {
      return phrase.text();
    }
    return (value instanceof Snapshot seen ? seen : Snapshot.of(value)).text();
  }
}
