package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.assertLacks;
import static dev.esops.cli.Esops.esops;
import static dev.esops.cli.Esops.given;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What a script logs is what gets explained and compared. */
class LoggingTest {
  @Test
  void aLoggedValueIsExplained() {
    String source = "console.log(\"5\" - 3)";
    assertContains(
        esops("explain", source).success(), source + "  logs  2", "\n\"5\" - 3  →  5 - 3  →  2\n");
    JsonTree json = JsonTree.parse(esops("explain", "--format", "json", source).success());
    assertEquals(List.of("number", "2"), List.of(json.text("type"), json.text("value")));
    assertEquals("2", json.items("logged").get(0).text());
  }

  @Test
  void loggingAnExpressionChangesNeitherItsReasonNorItsSteps() {
    for (String edition : List.of("es3", "es2026")) {
      for (String source :
          List.of(
              "'5' - 3",
              "[] == ![]",
              "0.1 + 0.2",
              "typeof null",
              "null >= 0",
              "0 || 'a'",
              "[10, 9].sort()")) {
        String bare = esops("explain", "-e", edition, source).success();
        String logged = esops("explain", "-e", edition, "console.log(" + source + ")").success();
        assertEquals(bare.split("\n\n", 2)[1], logged.split("\n\n", 2)[1]);
      }
    }
  }

  @Test
  void eachCallHasItsSummaryAndShowsAnObjectAsItWasThen() {
    String source =
        "var a = [1];\nconsole.log(a);\na.push(2);\nconsole.warn('n', a.length * '2');\n0";
    assertContains(
        esops("explain", source).success().replaceAll("\\s+", " "),
        "logs [1], then \"n\" 4",
        "a → [1]",
        "console.warn('n', 2 * '2') → console.warn('n', 2 * 2) → console.warn('n', 4)");
    for (String format : List.of("markdown", "html")) {
      assertContains(esops("explain", "--format", format, source).success(), ", 2 * 2)");
    }
  }

  @Test
  void editionsAreComparedByWhatTheyLog() {
    Esops.Run run = esops("compare", "--check", "console.log(1); console.log('0b11' == 3)");
    assertEquals(1, run.code());
    assertContains(run.out(), "1, then false", "1, then true", "es5 → es2015");
    assertContains(esops("compare", "--check", "console.log(1 + 1)").success(), "editions agree");
  }

  @Test
  void aFailureStaysTheOutcome() {
    Esops.Run run = esops("explain", "console.log(1); null.x");
    assertEquals(1, run.code());
    assertContains(run.out(), "throws  TypeError", "Logged before that:\n  1\n");
    Esops.Run flood = esops("explain", "--limit", "string-length=99", "for (;;) console.log()");
    assertEquals(3, flood.code());
    assertContains(flood.out(), "string-length");
  }

  @Test
  void theReplsConsoleIsBackAfterAnExplanation() {
    String out = given(":explain console.log(6 * 7)\nconsole.log('back')").run("repl").success();
    assertContains(out, "logs  42", "\nback\n");
    assertLacks(out, "\n42\n");
  }
}
