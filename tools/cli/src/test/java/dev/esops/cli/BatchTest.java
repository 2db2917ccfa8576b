package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.given;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.cli.batch.Progress;
import dev.esops.cli.io.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
  private static final String GOOD = "{\"id\":\"next\",\"source\":\"1 + 1\"}\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "void 0#undefined#undefined", "null#null#null", "[] == ![]#boolean#true", "-0#number#-0",
            "2e23#number#2e+23",
        "'a' + 1#string#a1", "-5n#bigint#-5", "Symbol('s')#symbol#Symbol(s)", "[1]#object#[1]",
            "{} + []#number#0"
      })
  void aValueIsAnsweredWithItsType(String source, String type, String value) {
    assertEquals(
        "{\"id\":\"a\",\"edition\":\"es2026\",\"type\":\""
            + type
            + "\",\"value\":\""
            + value
            + "\"}\n",
        given("{\"id\":\"a\",\"source\":\"" + source + "\"}").run("batch").success());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "es5#null.x#TypeError",
        "es1#null.x#RuntimeError",
        "es1#1 === 1#SyntaxError",
        "es5#throw 1#Thrown",
        "es3#(1).toLocaleString([{}])#Unsupported",
        "es5#for (;;);#Limit"
      })
  void anErrorIsAnsweredByName(String edition, String source, String error) {
    JsonTree answer =
        answerTo(
            "{\"edition\":\"" + edition + "\",\"source\":\"" + source + "\"}",
            "--limit",
            "work=1000");
    boolean ran = !error.equals("SyntaxError");
    assertEquals(
        ran
            ? List.of("edition", "error", "message", "script", "line", "column", "frames")
            : List.of("edition", "error", "message"),
        List.copyOf(answer.fields().keySet()));
    assertEquals(error, answer.text("error"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nonsense",
        "[]",
        "1",
        "{}",
        "{\"source\":1}",
        "{\"source\":\"1\"",
        "{\"source\":\"1\"} {}",
        "{\"id\":[1,",
        "{\"source\":\"1\",\"trace\":\"yes\"}",
        "{\"source\":\"1\",\"edition\":\"es4\"}",
        "{\"source\":\"1\",\"edition\":5}",
        "\u0000",
        "{\u0000"
      })
  void aBadLineIsAnsweredAndTheRunGoesOn(String line) {
    JsonTree answer = answerTo(line);
    assertEquals("BadInput", answer.text("error"));
    assertContains(answer.text("message"), "line 1: ");
  }

  @Test
  void hugeDeepAndUndecodableLinesKeepTheirIds() {
    JsonTree deep = answerTo("{\"id\":7,\"x\":" + "[".repeat(100_000));
    assertEquals(List.of("7", "BadInput"), List.of(deep.text("id"), deep.text("error")));
    JsonTree huge =
        answerTo(
            "{\"id\":7,\"source\":\"" + "1".repeat(2_000_000) + "\"}",
            "--limit",
            "source-length=10");
    assertEquals(List.of("7", "Limit"), List.of(huge.text("id"), huge.text("error")));
    JsonTree latin1 =
        firstOfTwo(
            ("{\"id\":7,\"source\":\"'é'\"}\n" + GOOD).getBytes(StandardCharsets.ISO_8859_1));
    assertEquals(
        List.of("7", "not valid UTF-8 at line 1, column 20"),
        List.of(latin1.text("id"), latin1.text("message")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"a\"",
        "12345678901234567890123",
        "1e999",
        "-0.10",
        "null",
        "[1,{\"b\":true}]",
        "\"\\uD800\""
      })
  void anIdOfAnyTypeComesBackUnchanged(String id) {
    assertContains(
        given("{\"other\":{\"id\":0},\"id\":" + id + ",\"source\":\"1\"}").run("batch").success(),
        "{\"id\":" + id + ",");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1\",\"browser\":true,\"trace\":true", "!'heap'\"", "!'other'\""})
  void aBugIsInternalAndTheRunGoesOn(String rest, @TempDir Path folder) throws IOException {
    String plugin = TestPlugins.jar(folder, TestPlugins.Buggy.class);
    assertEquals(
        "Internal",
        answerTo("{\"edition\":\"buggy\",\"source\":\"" + rest + "}", "--plugin", plugin)
            .text("error"));
  }

  @Test
  void eachLineHasItsOwnRealmEditionAndBrowser() {
    String requests =
        """
        {"source":"var a = 1; Object.prototype.b = 2; typeof document","browser":true,"edition":"2019"}
        {"source":"typeof a + ({}).b + typeof document"}
        """;
    List<JsonTree> answers =
        JsonTree.parseLines(given(requests).run("batch", "-e", "es5").success());
    assertEquals(
        List.of("es2019 object", "es5 undefinedundefinedundefined"),
        answers.stream()
            .map(answer -> answer.text("edition") + " " + answer.text("value"))
            .toList());
  }

  @Test
  void aTraceListsEveryStepInTheOrderRun() {
    JsonTree answer =
        answerTo("{\"edition\":\"es3\",\"source\":\"null == void 0\",\"trace\":true}");
    JsonTree equality =
        answer.all().filter(call -> "11.9.3".equals(call.text("clause"))).findFirst().orElseThrow();
    assertEquals(
        List.of("undefined", "null"),
        equality.items("arguments").stream().map(JsonTree::text).toList());
    assertEquals("true", equality.text("result"));
    assertEquals(
        List.of("1 14 null", "14 null true", "15 null null"),
        equality.items("steps").stream()
            .map(step -> step.text("step") + " " + step.text("jump") + " " + step.text("failed"))
            .toList());
    assertEquals(
        "true",
        answerTo("{\"source\":\"[] == ![]\",\"trace\":true}", "--limit", "trace-steps=5")
            .text("cut"));
  }

  @Test
  void anAnswerIsFlushedBeforeTheNextLineIsRead() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Long> answersAtEachRead = new ArrayList<>();
    byte[] line = GOOD.getBytes(StandardCharsets.UTF_8);
    InputStream lineByLine =
        new ByteArrayInputStream(GOOD.repeat(2).getBytes(StandardCharsets.UTF_8)) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            answersAtEachRead.add(out.toString(StandardCharsets.UTF_8).lines().count());
            return super.read(bytes, offset, line.length);
          }
        };
    assertEquals(0, given(lineByLine).run(out, out, "batch"));
    assertEquals(List.of(0L, 1L, 2L), answersAtEachRead);
  }

  @Test
  void progressAppearsOnlyOnATerminalAndOnlyAfterAWhile() {
    assertEquals("\resops: 3 answered\r" + " ".repeat(17) + "\r", progress("2"));
    assertEquals("", progress(""));
    assertEquals("", progress("12"));
  }

  private static String progress(String terminals) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    long[] now = {0};
    Streams streams =
        Streams.of(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            err,
            terminals,
            Map.of());
    try (Progress progress = new Progress(streams, () -> now[0])) {
      for (long milliseconds : new long[] {10, 500, 1100, 1150}) {
        now[0] = milliseconds * 1_000_000;
        progress.run();
      }
    }
    return err.toString(StandardCharsets.UTF_8);
  }

  private static JsonTree answerTo(String line, String... options) {
    return firstOfTwo((line + "\n" + GOOD).getBytes(StandardCharsets.UTF_8), options);
  }

  private static JsonTree firstOfTwo(byte[] input, String... options) {
    String[] arguments =
        Stream.concat(Stream.of("batch"), Arrays.stream(options)).toArray(String[]::new);
    List<JsonTree> answers = JsonTree.parseLines(given(input).run(arguments).success());
    assertEquals(2, answers.size());
    assertEquals("next", answers.get(1).text("id"));
    assertEquals("2", answers.get(1).text("value"));
    return answers.get(0);
  }
}
