package dev.esops.cli.repl;

import dev.esops.Printing;
import dev.esops.cli.io.Streams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Holds a {@link Session} on a terminal, with JLine's editing and history. */
public final class Prompt {
  private final Session session;
  private final Terminal terminal;
  private final LineReader reader;
  private final Parser words = new DefaultParser().escapeChars(null).quoteChars(new char[0]);
  private @Nullable Thread evaluating;

  Prompt(Session session, Terminal terminal, Path history) {
    this.session = session;
    this.terminal = terminal;
    this.reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .appName("esops")
            .parser(this::parse)
            .completer((ignored, line, candidates) -> complete(line, candidates))
            // An exclamation mark is an operator here, and a backslash an escape.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, true)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P.. ")
            .variable(LineReader.HISTORY_FILE, history)
            .build();
  }

  /** Runs the session on the process's terminal until the user leaves. */
  public static void run(Session session, Streams streams) throws IOException {
    String home = streams.environment().getOrDefault("HOME", System.getProperty("user.home"));
    Path history =
        Path.of(streams.environment().getOrDefault("ESOPS_HISTORY", home + "/.esops_history"));
    try (Terminal terminal = TerminalBuilder.builder().system(true).dumb(true).build()) {
      streams.out().println("Type an expression, or :help. Ctrl-D leaves.");
      new Prompt(session, terminal, history).converse();
    }
  }

  void converse() {
    terminal.handle(Terminal.Signal.INT, signal -> interrupt());
    for (String entry = read(); entry != null && accept(entry); ) {
      entry = read();
    }
  }

  /** The next entry; empty after Ctrl-C, and null after Ctrl-D. */
  private @Nullable String read() {
    try {
      return reader.readLine(Printing.visible(session.edition().id()).replace("%", "%%") + "> ");
    } catch (UserInterruptException dropped) {
      return "";
    } catch (EndOfFileException left) {
      return null;
    }
  }

  private boolean accept(String entry) {
    setEvaluating(Thread.currentThread());
    // The window may have been resized since the last entry.
    session.fit(terminal.getColumns());
    try {
      return session.accept(entry);
    } finally {
      setEvaluating(null);
    }
  }

  /** An interrupt that comes too late for one script must not stop the next, or the prompt. */
  private synchronized void setEvaluating(@Nullable Thread thread) {
    evaluating = thread;
    Thread.interrupted();
  }

  private synchronized void interrupt() {
    if (evaluating != null) {
      evaluating.interrupt();
    }
  }

  private ParsedLine parse(String entry, int cursor, Parser.ParseContext context) {
    if (context == Parser.ParseContext.ACCEPT_LINE && !session.isComplete(entry)) {
      throw new EOFError(-1, -1, "unfinished");
    }
    return words.parse(entry, cursor, context);
  }

  private void complete(ParsedLine line, List<Candidate> candidates) {
    if (line.wordIndex() == 0) {
      Session.COMMANDS.forEach(command -> candidates.add(new Candidate(command)));
    } else if (line.words().get(0).equals(":edition")) {
      session.editionIds().forEach(id -> candidates.add(new Candidate(id)));
    }
  }
}
