package dev.esops.cli.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.Editions;
import dev.esops.Limit;
import dev.esops.Settings;
import dev.esops.cli.io.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class PromptTest {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @TempDir Path folder;

  @Test
  void ctrlCStopsAScriptAndTheSessionGoesOn() throws Exception {
    try (PipedOutputStream keys = new PipedOutputStream();
        Terminal terminal = terminal(new PipedInputStream(keys))) {
      CompletableFuture<Void> conversation = CompletableFuture.runAsync(prompt(terminal)::converse);
      type(keys, "var kept = 6; console.log('started'); for (;;);\r");
      await("started");
      terminal.raise(Terminal.Signal.INT);
      await("interrupted");
      type(keys, "for (var i = 0; i < 1e4; i++); kept * 7\r:quit\r");
      conversation.get();
      assertTrue(text().endsWith("42\n"), text());
    }
  }

  @Test
  void entriesSpanLinesKeepTheirCharactersAndAreRemembered() throws IOException {
    converse("[!!1,\r'\\\\']\r");
    assertEquals("[true, \"\\\\\"]\n", text());
    converse("\u0010\r"); // Ctrl-P, in a later session.
    assertEquals("[true, \"\\\\\"]\n".repeat(2), text());
  }

  @Test
  void outputIsWrappedAtTheTerminalsWidth() throws IOException {
    String keys = ":help\r:edition\r:explain [] == ![]\r:compare '0b11' == 3\r{} + []\r";
    try (Terminal terminal =
        terminal(new ByteArrayInputStream(keys.getBytes(StandardCharsets.UTF_8)))) {
      terminal.setSize(Size.of(50, 30));
      prompt(terminal).converse();
    }
    assertEquals(List.of(), text().lines().filter(line -> line.length() > 50).toList());
    assertTrue(text().contains("ToPrimitive") && text().contains("Note:"), text());
  }

  private void converse(String keys) throws IOException {
    try (Terminal terminal =
        terminal(new ByteArrayInputStream(keys.getBytes(StandardCharsets.UTF_8)))) {
      prompt(terminal).converse();
    }
  }

  private Prompt prompt(Terminal terminal) {
    Edition edition =
        Edition.newest().with(Settings.DEFAULT.withLimit(Limit.WORK, Long.MAX_VALUE / 2));
    Streams streams = Streams.of(InputStream.nullInputStream(), printed, printed, "", Map.of());
    return new Prompt(
        new Session(Editions.installed(), edition, streams), terminal, folder.resolve("history"));
  }

  private static Terminal terminal(InputStream keys) throws IOException {
    Terminal terminal =
        new DumbTerminal(
            "test", "ansi", keys, OutputStream.nullOutputStream(), StandardCharsets.UTF_8);
    terminal.setSize(Size.of(100, 30));
    return terminal;
  }

  private static void type(OutputStream keys, String text) throws IOException {
    keys.write(text.getBytes(StandardCharsets.UTF_8));
    keys.flush();
  }

  private void await(String part) throws InterruptedException {
    while (!text().contains(part)) {
      Thread.sleep(10);
    }
  }

  private String text() {
    return printed.toString(StandardCharsets.UTF_8);
  }
}
