package dev.esops.cli.batch;

import dev.esops.Edition;
import dev.esops.Editions;
import dev.esops.Explanation;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.Printing;
import dev.esops.Settings;
import dev.esops.cli.format.Json;
import dev.esops.cli.io.EncodedInput;
import dev.esops.cli.io.Output;
import dev.esops.cli.io.OutputFailure;
import dev.esops.cli.io.Sources;
import dev.esops.cli.report.Report;
import dev.esops.cli.report.Result;
import dev.esops.script.Script;
import dev.esops.web.Web;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers each line of an input in turn, keeping nothing from one to the next. */
public final class Batch {
  /** JSON may spell one character of a script in six, and UTF-16 each of those in two bytes. */
  private static final int BYTES_PER_CHARACTER = 12;

  private static final int BYTES_BESIDE_SOURCE = 1 << 20;

  private final Editions editions;
  private final Edition defaultEdition;
  private final Settings settings;
  private final Consumer<Throwable> onBug;

  /** A batch that hands {@code onBug} whatever it answers with {@code Internal}. */
  public Batch(Editions editions, Edition defaultEdition, Consumer<Throwable> onBug) {
    this.editions = editions;
    this.defaultEdition = defaultEdition;
    this.settings = defaultEdition.settings();
    this.onBug = onBug;
  }

  /**
   * Answers every line of {@code in}, calling {@code answered} after each.
   *
   * @throws IOException if the input cannot be read
   */
  public void run(InputStream in, Output out, Runnable answered) throws IOException {
    long characters = Math.min(settings.maximum(Limit.SOURCE_LENGTH), Integer.MAX_VALUE);
    EncodedInput input =
        new EncodedInput(in, characters * BYTES_PER_CHARACTER + BYTES_BESIDE_SOURCE);
    for (EncodedInput.Line line = input.next(); line != null; line = input.next()) {
      String text = content(line);
      if (line.fault() != EncodedInput.Fault.NONE || !text.isBlank()) {
        write(answer(input, line, text), out);
        answered.run();
      }
    }
  }

  /** Files joined end to end leave a byte-order mark at the start of a later line. */
  private static String content(EncodedInput.Line line) {
    String text = line.number() == 1 ? Sources.withoutShebang(line.text()) : line.text();
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private Answer answer(EncodedInput input, EncodedInput.Line line, String text) {
    Request request = new Request();
    String editionId = null;
    try {
      request.read(text);
      Optional<Edition> edition =
          request.edition == null ? Optional.of(defaultEdition) : editions.find(request.edition);
      editionId = edition.map(Edition::id).orElse(null);
      String where = "line " + line.number() + ": ";
      Result refusal;
      if (line.fault() == EncodedInput.Fault.TOO_LONG) {
        refusal =
            Result.error(
                "Limit",
                where + "too long for the limit on " + Limit.SOURCE_LENGTH + ", or for the heap");
      } else if (line.fault() == EncodedInput.Fault.NOT_UNICODE) {
        refusal = badInput(input.describeInvalid(line));
      } else if (request.problem != null) {
        refusal = badInput(where + request.problem);
      } else if (request.source == null) {
        refusal = badInput(where + "\"source\" is missing");
      } else if (edition.isEmpty()) {
        refusal = badInput(where + unknown(String.valueOf(request.edition)));
      } else {
        return evaluate(request, edition.get(), request.source);
      }
      return new Answer(request.id, editionId, refusal);
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError bug) {
      onBug.accept(bug);
      return new Answer(
          request.id, editionId, Result.error("Internal", Printing.shorten(bug.toString())));
    }
  }

  private Answer evaluate(Request request, Edition chosen, String source) {
    Settings local = request.locale == null ? settings : settings.withLocale(request.locale);
    Logged logged = new Logged();
    Edition edition =
        chosen.with(
            request.browser || settings.isBrowser()
                ? local.withBrowser(true).withGlobals(Web.globals(logged))
                : local);
    Function<Operations, JsValue> run =
        ops -> compile(edition, source, request.name).runAndSettle(ops);
    if (!request.trace) {
      Outcome<JsValue> outcome = Outcome.of(() -> edition.observe(run));
      return new Answer(request.id, edition.id(), Result.of(outcome), null, logged.messages());
    }
    Explanation<JsValue> explanation = Report.traced(edition, run);
    return new Answer(
        request.id, edition.id(), Result.of(explanation.outcome()), explanation, logged.messages());
  }

  /** Each frame repeats the name, so a long one is cut. */
  private static Script compile(Edition edition, String source, @Nullable String name) {
    return name == null
        ? Script.compile(edition, source)
        : Script.compile(edition, source, Printing.shorten(name));
  }

  private String unknown(String name) {
    return "unknown edition "
        + Printing.brief(JsValue.of(name))
        + "; the known ones are "
        + editions.all();
  }

  private static Result badInput(String message) {
    return Result.error("BadInput", message);
  }

  private static void write(Answer answer, Output out) {
    try {
      Json.writeLine(out.writer(), answer);
    } catch (IOException failure) {
      throw new OutputFailure(failure);
    }
  }
}
