package dev.esops.cli.repl;

import dev.esops.Edition;
import dev.esops.Editions;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.Printing;
import dev.esops.cli.format.Palette;
import dev.esops.cli.format.Plain;
import dev.esops.cli.io.EncodedInput;
import dev.esops.cli.io.Output;
import dev.esops.cli.io.Sources;
import dev.esops.cli.io.StreamConsole;
import dev.esops.cli.io.Streams;
import dev.esops.cli.report.Failures;
import dev.esops.cli.report.Report;
import dev.esops.cli.report.ReportFormat;
import dev.esops.cli.report.SideBySide;
import dev.esops.script.Script;
import dev.esops.script.SyntaxException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A conversation at the prompt, apart from the terminal. Each edition keeps its own variables. */
public final class Session {
  static final List<String> COMMANDS =
      List.of(":explain", ":compare", ":edition", ":help", ":quit");

  private static final int NARROWEST = 40;

  /** What other prompts take for a command, or one of ours without its colon. */
  private static final Pattern COMMAND_ELSEWHERE =
      Pattern.compile(
          "(?is)[.\\\\/]?(help|\\?|exit|quit|q|explain|compare|edition)(?:\\(\\))?;?(?:(?<=explain|compare|edition) .*)?");

  private final Editions editions;
  private final Streams streams;
  private final Map<Edition, Operations> realms = new HashMap<>();
  private Edition edition;

  /** A session that starts in {@code edition}, and uses its settings throughout. */
  public Session(Editions editions, Edition edition, Streams streams) {
    this.editions = editions;
    this.edition = edition;
    this.streams = streams;
  }

  /** Holds the conversation with a pipe or a file: no prompts, and no editing. */
  public void readFrom(InputStream in) throws IOException {
    long characters = Math.min(edition.settings().maximum(Limit.SOURCE_LENGTH), Integer.MAX_VALUE);
    EncodedInput input = new EncodedInput(in, characters * Sources.BYTES_PER_CHARACTER);
    StringBuilder entry = new StringBuilder();
    for (EncodedInput.Line line = input.next(); line != null; line = input.next()) {
      entry.append(Sources.text(line, input, Sources.STDIN, characters));
      if (isComplete(entry.toString())) {
        if (!accept(entry.toString())) {
          return;
        }
        entry.setLength(0);
      }
    }
    accept(entry.toString());
  }

  /** Wraps later output for a terminal of this width, which is 0 if it is not known. */
  void fit(int columns) {
    if (columns > 0) {
      streams.out().setColumns(Math.max(NARROWEST, columns));
      streams.err().setColumns(Math.max(NARROWEST, columns));
    }
  }

  Edition edition() {
    return edition;
  }

  List<String> editionIds() {
    return editions.all().stream().map(Edition::id).toList();
  }

  /** False if more lines could mend the entry: its only fault is that it ends too soon. */
  boolean isComplete(String entry) {
    String source = argument(entry);
    int fault = fault(source);
    // An open template or comment is reported where it starts.
    return fault < 0
        || Stream.of("", "\n`", "\n*/")
            .map(closer -> source + closer)
            .noneMatch(
                closed -> {
                  int next = fault(closed);
                  return next < 0 || next == closed.length();
                });
  }

  /** The offset of the syntax error, or -1. */
  private int fault(String source) {
    return Outcome.of(() -> Script.compileConsole(edition, source)).failure().orElse(null)
            instanceof SyntaxException syntax
        ? syntax.offset()
        : -1;
  }

  /** Acts on one entry; false if it ends the session. */
  boolean accept(String entry) {
    String argument = argument(entry);
    switch (command(entry)) {
      case "" -> evaluate(argument);
      case ":explain" ->
          show(
              argument,
              palette -> ReportFormat.TEXT.render(Report.of(realm(), argument), false, palette));
      case ":compare" ->
          show(
              argument,
              palette ->
                  ReportFormat.TEXT.render(SideBySide.of(all(), argument), false, false, palette));
      case ":edition" -> changeEdition(argument.strip());
      case ":help" -> streams.out().print(help(streams.out().palette()));
      case ":quit", ":q", ":exit" -> {
        return false;
      }
      default ->
          say(
              streams.err(),
              "There is no command "
                  + Plain.excerpt(command(entry))
                  + ". The commands are "
                  + String.join(", ", COMMANDS)
                  + ".");
    }
    return true;
  }

  private static String help(Palette palette) {
    return palette.hanging(
            "", "Type an expression or statements. Unfinished input goes on over further lines.")
        + palette.hanging("  :explain EXPR   ", "show the steps, using your variables")
        + palette.hanging(
            "  :compare EXPR   ", "evaluate it in every edition, without your variables")
        + palette.hanging(
            "  :edition [ID]   ",
            "list the editions, or change to one; each keeps its own variables")
        + palette.hanging("  :quit           ", "leave, as Ctrl-D does")
        + palette.hanging("", "Ctrl-C stops a running script, or drops what you have typed.");
  }

  private static void say(Output output, String text) {
    output.print(output.palette().hanging("", text));
  }

  private void evaluate(String source) {
    if (source.isBlank()) {
      return;
    }
    Outcome<JsValue> outcome =
        Outcome.of(() -> Script.compileConsole(edition, source).run(realm()));
    Matcher word = COMMAND_ELSEWHERE.matcher(source.strip());
    // A variable of the user's may have such a name.
    if (outcome.failure().isPresent() && word.matches()) {
      say(streams.err(), pointer(word.group(1)));
    } else {
      Failures.print(outcome, edition, source, streams);
    }
  }

  private static String pointer(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "exit", "quit", "q" -> "To leave, type :quit or press Ctrl-D.";
      case "help", "?" -> "For help, type :help.";
      default -> "Commands start with a colon: type :" + word.toLowerCase(Locale.ROOT) + ".";
    };
  }

  private void show(String source, Function<Palette, String> report) {
    if (source.isBlank()) {
      say(streams.err(), "Put an expression after the command, as in :explain [] == ![]");
    } else {
      streams.out().print(report.apply(streams.out().palette()));
    }
  }

  private void changeEdition(String name) {
    Optional<Edition> found = name.isEmpty() ? Optional.of(edition) : editions.find(name);
    String known = "The editions are " + Printing.visible(String.join(", ", editionIds())) + ".";
    if (found.isEmpty()) {
      say(streams.err(), "There is no edition " + Printing.brief(JsValue.of(name)) + ". " + known);
      return;
    }
    edition = found.get().with(edition.settings());
    say(
        streams.out(),
        "Using " + Printing.visible(edition.id()) + "." + (name.isEmpty() ? " " + known : ""));
  }

  private Operations realm() {
    return realms.computeIfAbsent(
        edition, chosen -> StreamConsole.addTo(chosen, streams).withNewRealm());
  }

  private List<Edition> all() {
    return editions.all().stream().map(each -> each.with(edition.settings())).toList();
  }

  /** The first word, if it starts with a colon, as no script does; otherwise nothing. */
  private static String command(String entry) {
    String text = entry.stripLeading();
    return text.startsWith(":") ? text.split("\\s", 2)[0] : "";
  }

  private static String argument(String entry) {
    String command = command(entry);
    return command.isEmpty()
        ? entry
        : entry.stripLeading().substring(command.length()).stripLeading();
  }
}
