package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.assertLacks;
import static dev.esops.cli.Esops.esops;
import static dev.esops.cli.Esops.given;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Limit;
import dev.esops.Settings;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "explain",
        "eval",
        "run",
        "compare",
        "table",
        "editions",
        "batch",
        "repl",
        "completion"
      })
  void everyCommandIsListedAndHasHelpWithAnExample(String command) {
    assertContains(esops("--help").success(), "\n  " + command + " ");
    String help = esops(command, "--help").success();
    assertContains(help, "Usage: esops " + command, "Example", "--plugin", "--limit");
    assertEquals(help, esops("help", command).success());
  }

  @Test
  void badUsageSaysWhatToDo() {
    assertContains(esops().failure(2), "Commands:");
    assertContains(esops("1 + 1").failure(2), "no command \"1 + 1\"", "esops explain");
    assertContains(esops("eval").failure(2), "EXPRESSION", "esops eval --help");
    assertContains(esops("eval", " ").failure(2), "empty");
    assertContains(esops("eval", "1", "==", "1").failure(2), "single quotes");
    assertContains(esops("explain", "--al-steps", "1").failure(2), "no option --al-steps");
    assertContains(esops("explain", "--format", "pdf", "1").failure(2), "pdf", "html");
    assertContains(
        esops("eval", "-e", "es4", "1").failure(2),
        "es4",
        "es1, es2, es3, es5, es2015, es2016",
        "es2025, es2026");
    assertContains(esops("eval", "-e", "es3,es5", "1").failure(2), "one edition");
    assertContains(esops("eval", "1", "-e").failure(2), "-e needs a value");
    assertContains(esops("editions", "--all").failure(2), "no option --all");
    assertContains(esops("batch", "a", "b").failure(2), "did not expect b");
    assertContains(esops("run", "no-such.js").failure(2), "no-such.js", "no such file");
    assertContains(esops("batch", ".").failure(2), "cannot read .");
  }

  @Test
  void optionsMayComeBeforeTheCommand() {
    assertEquals("NaN\n", esops("-e", "ES5.1", "--limit", "work=100", "eval", "+'0b1'").success());
    assertContains(esops("--version").success(), "esops ");
  }

  @Test
  void exitCodesTellHowTheScriptEnded() {
    assertContains(esops("eval", "null.x").failure(1), "TypeError: ");
    assertEquals("Thrown: \"no\"\n", esops("eval", "throw 'no'").failure(1));
    assertContains(
        esops("eval", "-e", "es3", "(1).toLocaleString('de')").failure(3),
        "Unsupported: ",
        "locale");
    assertContains(
        esops("eval", "--limit", "work=1e3", "for (var i = 0; i < 1e6; i++);").failure(3),
        "Limit: ",
        "work (1000)",
        "--limit work=N");
  }

  @ParameterizedTest
  @org.junit.jupiter.params.provider.EnumSource(Limit.class)
  void everyLimitCanBeSet(Limit limit) {
    SharedOptions options = new SharedOptions();
    options.limits.add(limit + "=1_234");
    assertEquals(1234, options.settings(Settings.DEFAULT).maximum(limit));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"work", "work=", "work=0", "work=-1", "work=1.5", "work=1e999999999", "speed=1"})
  void aBadLimitIsRefused(String limit) {
    assertContains(esops("eval", "--limit", limit, "1").failure(2), "limit", "work");
  }

  @Test
  void colourIsOnlyForATerminalThatWantsIt() {
    String[] command = {"explain", "1 + '1'"};
    String plain = esops(command).success();
    assertLacks(plain, "\u001B");
    String coloured = given("").onTerminal(Map.of()).run(command).success();
    assertNotEquals(plain, coloured);
    assertEquals(plain, coloured.replaceAll("\u001B\\[[0-9;]*m", ""));
    assertEquals(plain, given("").onTerminal(Map.of("NO_COLOR", "1")).run(command).success());
    assertEquals(plain, given("").onTerminal(Map.of("TERM", "dumb")).run(command).success());
  }

  @Test
  void aClosedPipeEndsQuietlyButAFullDiskDoesNot() {
    String script = "for (;;) try { console.log(1) } catch (e) {}";
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertEquals(141, given(script).run(failing("Broken pipe"), err, "run", "-"));
    assertEquals(141, given("{\"source\":\"1\"}").run(failing("Broken pipe"), err, "batch"));
    assertEquals(0, err.size());
    assertEquals(2, given(script).run(failing("No space left on device"), err, "run", "-"));
    assertContains(err.toString(StandardCharsets.UTF_8), "No space left");
  }

  @Test
  void verboseLogsTheStepsOnStandardError() {
    for (String command : List.of("eval", "explain")) {
      Esops.Run run = esops(command, "--verbose", "-e", "es5", "1 == '1'");
      assertEquals(esops(command, "-e", "es5", "1 == '1'").success(), run.out());
      assertContains(run.err(), "[es5] ", "11.9.3");
    }
  }

  @Test
  void editionsShowsWhatEachSupports() {
    String listing = esops("editions").success();
    assertContains(listing, "es1 ", "1997", "(default)");
    assertTrue(
        listing.lines().anyMatch(line -> line.matches("the === operator +es3–es2026")), listing);
  }

  @Test
  void completionKnowsCommandsEditionsAndLimits() {
    assertContains(
        esops("completion").success(),
        "complete -F",
        "explain",
        "--all-steps",
        "es2019",
        "call-depth",
        "markdown");
  }

  private static OutputStream failing(String reason) {
    return new FilterOutputStream(OutputStream.nullOutputStream()) {
      @Override
      public void flush() throws IOException {
        throw new IOException(reason);
      }
    };
  }
}
