package dev.esops.cli.report;

import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.Printing;
import dev.esops.cli.format.Plain;
import dev.esops.script.Script;
import dev.esops.script.Summary;
import dev.esops.script.SyntaxException;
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
 */
public record Report(
    String source, Explanation<JsValue> explanation, List<String> summary, List<String> notes) {
  /** Evaluates {@code source} in the realm of {@code ops}; for an edition, in a new one. */
  public static Report of(Operations ops, String source) {
    return of(source, traced(ops, run -> Script.compileConsole(run.edition(), source).run(run)));
  }

  /** The report on an evaluation of {@code source} that has been done. */
  public static Report of(String source, Explanation<JsValue> explanation) {
    return new Report(
        source,
        explanation,
        Summary.of(explanation).stages(),
        Notes.on(explanation.edition(), source, explanation.outcome()));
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

  /** Whether it failed with nothing evaluated, as on a syntax error. */
  public boolean neverRan() {
    return outcome().failure().isPresent() && explanation.trace().calls().isEmpty();
  }

  /** The value as a literal, or the exception, on one short line. */
  String answer() {
    return outcome()
        .failure()
        .map(
            failure ->
                Printing.visible(
                    failure.name()
                        + (failure.getMessage().isEmpty()
                            ? ""
                            : ": " + brief(failure.getMessage()))))
        .orElseGet(() -> Printing.brief(outcome().get()));
  }

  /** The verb between the expression and its {@link #answer}. */
  public String verb() {
    return outcome()
        .failure()
        .map(failure -> failure instanceof JsException ? "throws" : "stops with")
        .orElse("is");
  }

  /** Whether the summary says more than the expression and its answer. */
  boolean hasSummary() {
    return summary.size() > 2;
  }

  /** The summary on one line. */
  String summaryLine() {
    return String.join(ReportText.ARROW, summary);
  }

  /** The notes, with one more if the trace was cut. */
  List<String> allNotes() {
    List<String> all = new ArrayList<>(notes);
    if (explanation.trace().isCut()) {
      boolean finished = outcome().failure().map(JsException.class::isInstance).orElse(true);
      all.add(
          "The trace grew too long or too deep, so some steps are not shown."
              + (finished ? " The result is complete." : ""));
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
