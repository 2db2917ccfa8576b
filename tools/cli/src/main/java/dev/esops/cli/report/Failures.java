package dev.esops.cli.report;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.Printing;
import dev.esops.cli.format.Palette;
import dev.esops.cli.format.Plain;
import dev.esops.cli.io.Output;
import dev.esops.cli.io.Streams;
import dev.esops.syntax.ParseException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says how an evaluation ended, for a terminal. A syntax error shows its line with a caret. */
public final class Failures {
  private static final int CHARACTERS_BEFORE = 60;
  private static final int CHARACTERS_AFTER = 30;

  private Failures() {}

  /** Prints a value on standard output or a failure on standard error, and then any notes there. */
  public static void print(
      Outcome<JsValue> outcome, Edition edition, String source, Streams streams) {
    Output err = streams.err();
    EsopsException failure = outcome.failure().orElse(null);
    if (failure == null) {
      streams.out().println(outcome.toString());
    } else {
      err.print(describe(failure, null, err.palette()));
    }
    err.print(Notes.text(Notes.on(edition, source, outcome), err.palette()));
  }

  /** The failure in whole lines. {@code file} names the source, if it came from one. */
  public static String describe(EsopsException failure, @Nullable String file, Palette palette) {
    String message = Printing.visible(failure.getMessage());
    String head = palette.error(failure.name()) + (message.isEmpty() ? "" : ": " + message) + "\n";
    if (!(failure instanceof ParseException syntax)) {
      return file == null
          ? head
          : head
              + failure.frames().stream()
                  .map(frame -> "  at " + frame + "\n")
                  .collect(Collectors.joining());
    }
    String place = "line " + syntax.line() + ", column " + syntax.column();
    if (file != null) {
      head += "  in " + file + ", " + place + "\n";
    } else if (syntax.line() > 1 || syntax.column() > CHARACTERS_BEFORE) {
      head += "  at " + place + "\n";
    }
    return head + caret(syntax).indent(4);
  }

  /** The faulty line, or the part of a long one round the fault, and a caret beneath it. */
  static String caret(ParseException syntax) {
    String source = syntax.source();
    int fault = syntax.offset();
    // Text that ends too soon is shown where it ends, not on the empty line after that.
    if (fault == source.length()) {
      fault = source.stripTrailing().length();
    }
    int start = fault;
    while (start > 0 && fault - start < CHARACTERS_BEFORE && !endsLine(source, start - 1)) {
      start = source.offsetByCodePoints(start, -1);
    }
    int end = fault;
    while (end - fault < CHARACTERS_AFTER && !endsLine(source, end)) {
      end = source.offsetByCodePoints(end, 1);
    }
    String before =
        (start == 0 || endsLine(source, start - 1) ? "" : "…")
            + shown(source.substring(start, fault));
    String after = shown(source.substring(fault, end)) + (endsLine(source, end) ? "" : "…");
    return before + after + "\n" + " ".repeat(Plain.width(before)) + "^";
  }

  private static String shown(String text) {
    return Printing.visible(text.replace('\t', ' '));
  }

  private static boolean endsLine(String source, int index) {
    return index == source.length() || "\n\r\u2028\u2029".indexOf(source.charAt(index)) >= 0;
  }
}
