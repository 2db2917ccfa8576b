package dev.esops.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.cli.io.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Runs the command in this process, on streams that a test supplies. */
final class Esops {
  record Run(int code, String out, String err) {
    /** Standard output, of a run that must have succeeded with nothing to complain of. */
    String success() {
      assertEquals("", err);
      assertEquals(0, code);
      return out;
    }

    /** Standard error, of a run that must have failed with this code and without a stack trace. */
    String failure(int expected) {
      assertEquals(expected, code, err);
      assertEquals("", out);
      assertFalse(err.contains(".java:"), err);
      return err;
    }
  }

  private InputStream in = InputStream.nullInputStream();
  private String terminals = "";
  private Map<String, String> environment = Map.of();

  static Run esops(String... arguments) {
    return new Esops().run(arguments);
  }

  static Esops given(String input) {
    return given(input.getBytes(StandardCharsets.UTF_8));
  }

  static Esops given(byte[] input) {
    return given(new ByteArrayInputStream(input));
  }

  static Esops given(InputStream input) {
    Esops esops = new Esops();
    esops.in = input;
    return esops;
  }

  static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "expected to find " + part + " in:\n" + text);
    }
  }

  static void assertLacks(String text, String... parts) {
    for (String part : parts) {
      assertFalse(text.contains(part), () -> "did not expect " + part + " in:\n" + text);
    }
  }

  Esops onTerminal(Map<String, String> variables) {
    terminals = "12";
    environment = variables;
    return this;
  }

  Run run(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code = run(out, err, arguments);
    return new Run(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** As {@link Main} does, on a thread with room to recurse. */
  int run(OutputStream out, OutputStream err, String... arguments) {
    CompletableFuture<Integer> code =
        CompletableFuture.supplyAsync(
            () -> new Cli(Streams.of(in, out, err, terminals, environment)).run(arguments),
            work -> new Thread(null, work, "esops", 64 << 20).start());
    return code.join();
  }
}
