package dev.esops.cli.report;

import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.Printing;
import dev.esops.cli.format.Plain;
import dev.esops.script.Summary;
import dev.esops.script.SyntaxException;
import dev.esops.trace.Reason;
import dev.esops.trace.TraceListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One expression explained under one edition.
 *
 * @param source the text, in which a leading brace was read as an object if it could be
 * @param explanation its outcome and trace
 * @param summary the stages of its one-line summary
 * @param notes remarks on the result
 * @param lines what it logged, which stands in for its result unless it then failed
 */
public record Report(
    String source,
    Explanation<JsValue> explanation,
    List<String> summary,
    List<String> notes,
    List<LoggedLine> lines) {
  /** Evaluates {@code source} in the realm of {@code ops}; for an edition, in a new one. */
  public static Report of(Operations ops, String source) {
    Transcript transcript = new Transcript();
    Explanation<JsValue> explanation = transcript.explain(ops, source);
    return of(source, explanation).logging(transcript.lines(explanation.trace()));
  }

  /** The report on an evaluation of {@code source} that has been done. */
  public static Report of(String source, Explanation<JsValue> explanation) {
    return new Report(
        source,
        explanation,
        Summary.of(explanation).stages(),
        Notes.on(explanation.edition(), source, explanation.outcome()),
        List.of());
  }

  private Report logging(List<LoggedLine> logged) {
    Report report = new Report(source, explanation, summary, notes, logged);
    if (!report.answersByLogging()) {
      return report;
    }
    boolean alone = logged.size() == 1 && !logged.get(0).summary().isEmpty();
    return new Report(
        source,
        explanation,
        alone ? logged.get(0).summary() : List.of(report.answer()),
        notes,
        logged);
  }

  /** The text of the lines, if they stand in for the result. */
  public List<String> logged() {
    return answersByLogging() ? lines.stream().map(LoggedLine::text).toList() : List.of();
  }

  private boolean answersByLogging() {
    return !lines.isEmpty() && outcome().failure().isEmpty();
  }

  /** The lines to show one by one: none if the {@link #answer} is the only one, whole. */
  public List<LoggedLine> listedLines() {
    return lines.size() == 1 && logged().equals(List.of(answer())) ? List.of() : lines;
  }

  /** Explains {@code work}, and hands the trace to any listener, which tracing would pass by. */
  public static Explanation<JsValue> traced(Operations ops, Function<Operations, JsValue> work) {
    Explanation<JsValue> explanation = ops.explain(work);
    ops.settings()
        .listener()
        .filter(TraceListener::isEnabled)
        .ifPresent(listener -> listener.traced(ops.edition().id(), explanation.trace()));
    return explanation;
  }

  /** The edition whose steps these are. */
  public Edition edition() {
    return explanation.edition();
  }

  /** The value or exception. */
  public Outcome<JsValue> outcome() {
    return explanation.outcome();
  }

  /**
   * Why the outcome is what it is, in at most three sentences. {@link #listedLines} have their own.
   */
  public List<Reason> reasons() {
    if (!answersByLogging()) {
      return explanation.trace().reasons();
    }
    return listedLines().isEmpty() ? lines.get(0).reasons() : List.of();
  }

  /** Whether it failed with nothing evaluated, as on a syntax error. */
  public boolean neverRan() {
    return outcome().failure().isPresent() && explanation.trace().calls().isEmpty();
  }

  /** The value as a literal, or the exception, on one short line. */
  public String answer() {
    return outcome()
        .failure()
        .map(
            failure ->
                Printing.visible(
                    failure.name()
                        + (failure.getMessage().isEmpty()
                            ? ""
                            : ": " + brief(failure.getMessage()))))
        .orElseGet(
            () -> lines.isEmpty() ? Printing.brief(outcome().get()) : Transcript.brief(logged()));
  }

  /** The verb between the expression and its {@link #answer}. */
  public String verb() {
    return outcome()
        .failure()
        .map(failure -> failure instanceof JsException ? "throws" : "stops with")
        .orElse(lines.isEmpty() ? "is" : "logs");
  }

  /** Whether the summary says more than the expression and its answer. */
  boolean hasSummary() {
    return summary.size() > (answersByLogging() ? 1 : 2);
  }

  /** The summary if it {@link #hasSummary has one}, unless it is listed with its line. */
  public List<List<String>> summaries() {
    return hasSummary() && (!answersByLogging() || listedLines().isEmpty())
        ? List.of(summary)
        : List.of();
  }

  /** What stands above the {@link #listedLines}. */
  String linesHeading() {
    return answersByLogging() ? "Logged:" : "Logged before that:";
  }

  /** The summary on one line. */
  String summaryLine() {
    return String.join(ReportText.ARROW, summary);
  }

  /** The notes, with one more if the trace was cut. */
  List<String> allNotes() {
    List<String> all = new ArrayList<>(notes);
    if (explanation.trace().isCut()) {
      all.add(
          "The trace grew too long or too deep, so some steps are not shown."
              + (outcome().isAnswer() ? " The result is complete." : ""));
    }
    return all;
  }

  /** The syntax error in the source itself, if there was one. */
  Optional<SyntaxException> syntaxError() {
    return outcome()
        .failure()
        .filter(failure -> neverRan() && failure instanceof SyntaxException)
        .map(SyntaxException.class::cast);
  }

  /** Our own messages are whole sentences, but a script's may be of any length. */
  private static String brief(String message) {
    return message.length() > 3 * Plain.WIDTH ? Printing.shorten(message) : message;
  }
}
