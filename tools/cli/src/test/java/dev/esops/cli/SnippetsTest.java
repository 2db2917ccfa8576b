package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.esops;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.cli.report.LoggedLine;
import dev.esops.cli.report.Report;
import dev.esops.trace.Call;
import dev.esops.trace.Queues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Snippets of the kinds that learners post, each with its answer and every reason given. */
class SnippetsTest {
  static Stream<String[]> snippets() throws IOException {
    String all = Files.readString(Path.of("src/test/resources/snippets.txt"));
    return Stream.of(all.split("\n\n")).map(entry -> entry.strip().split("\n---\n"));
  }

  @ParameterizedTest
  @MethodSource("snippets")
  void eachLineHasItsOwnCauseOrNone(String source, String expected) {
    assertEquals(expected, answerTo(source));
  }

  @Test
  void everyFormatListsTheLinesAsText() {
    String source = "console.log('<b>' + 1); console.log('x'.repeat(200)); null.y";
    String whole = "x".repeat(200);
    assertContains(esops("explain", source).out(), "Logged before that:", whole, "+ joins");
    assertContains(
        esops("explain", "--format", "html", source).out(),
        "<li><code>\"&lt;b&gt;1",
        whole,
        "+ joins");
    assertContains(
        esops("explain", "--format", "markdown", source).out(),
        "- <code>\"&lt;b&gt;1\"</code>",
        whole,
        "joins");
    assertContains(
        esops("explain", "--format", "json", source).out(), "\"lines\"", whole, "+ joins");
  }

  @Test
  void eachCallKnowsWhatWasWaiting() {
    String source =
        "setTimeout(() => 'T'); Promise.resolve().then(() => 'M'); (async () => { await 0 })(); 'S'";
    Map<String, Queues> at = new HashMap<>();
    for (Call call : Report.of(Edition.newest(), source).explanation().trace().allCalls()) {
      call.span().ifPresent(span -> at.put(span.text(), call.queues()));
    }
    String timer = "the callback of setTimeout(() => 'T')";
    String then = "the callback of Promise.resolve().then(() => 'M')";
    assertEquals(Queues.EMPTY, at.get("setTimeout"));
    assertEquals(
        new Queues("the script", List.of(then, "what follows await 0"), List.of(timer)),
        at.get("'S'"));
    assertEquals(new Queues(then, List.of("what follows await 0"), List.of(timer)), at.get("'M'"));
    assertEquals(new Queues(timer, List.of(), List.of()), at.get("'T'"));
  }

  static String answerTo(String source) {
    Report report = Report.of(Edition.newest(), source);
    StringJoiner answer = new StringJoiner("\n");
    for (LoggedLine line : report.lines()) {
      answer.add("logs " + line.text());
      line.reasons().forEach(reason -> answer.add("  " + reason));
    }
    if (report.logged().isEmpty()) {
      answer.add(report.verb() + " " + report.answer());
      report.reasons().forEach(reason -> answer.add("  " + reason));
    }
    return answer.toString();
  }
}
