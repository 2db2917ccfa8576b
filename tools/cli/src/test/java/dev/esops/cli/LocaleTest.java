package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.assertLacks;
import static dev.esops.cli.Esops.esops;
import static dev.esops.cli.Esops.given;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;

/** The command has Intl, and a way to choose the locale. */
class LocaleTest {
  /** The cases were recorded from V8 in UTC, and the command has the machine's zone. */
  @Test
  void localesAndABrowsersGlobalsGiveV8sAnswers() throws IOException {
    String cases = Files.readString(Path.of("src/test/resources/cases/intl-and-web.jsonl"));
    TimeZone usual = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    try {
      assertEquals(
          JsonTree.parseLines(cases).stream()
              .map(each -> result(each, each.fields().get("expect").fields().get("es2025")))
              .toList(),
          JsonTree.parseLines(given(cases).run("batch", "-e", "es2025").success()).stream()
              .map(answer -> result(answer, answer))
              .toList());
    } finally {
      TimeZone.setDefault(usual);
    }
  }

  private static String result(JsonTree line, JsonTree value) {
    return line.text("id") + ": " + value.text("type") + " " + value.text("value");
  }

  @Test
  void anOptionChoosesTheLocale() {
    assertEquals("\"0,5\"\n", esops("eval", "--locale", "de", "0.5.toLocaleString()").success());
    assertContains(
        esops("eval", "--locale", "de_DE", "1").failure(2),
        "--locale must be a language tag",
        "de_DE");
  }

  @Test
  void aRequestsLocaleHoldsForItsLineAlone() {
    String requests =
        """
        {"source": "1234.5.toLocaleString()", "locale": "en-IN"}
        {"source": "1234.5.toLocaleString()"}
        {"source": "1", "locale": "und"}
        """;
    List<JsonTree> answers =
        JsonTree.parseLines(given(requests).run("batch", "--locale", "de").success());
    assertEquals("1,234.5", answers.get(0).text("value"));
    assertEquals("1.234,5", answers.get(1).text("value"));
    assertEquals("BadInput", answers.get(2).text("error"));
    assertContains(answers.get(2).text("message"), "line 3: \"locale\" must be a language tag");
  }

  @Test
  void intlIsNoPartOfAnEditionsText() {
    assertLacks(esops("editions", "--diff", "es2024,es2025").success(), "DurationFormat");
    given("new Intl.Segmenter().segment('a')").run("check", "--target", "es5", "-").success();
  }
}
