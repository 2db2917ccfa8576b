package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.assertLacks;
import static dev.esops.cli.Esops.esops;
import static dev.esops.cli.Esops.given;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input as people bring it. */
class InputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "-0 == 0#true",
        "-0#-0",
        "-1#-1",
        "- -1#1",
        "-Infinity#-Infinity",
        "-eval.length#-1",
        "1 + 1;#2",
        "'é' + '😀'#\"é😀\"",
        "2n ** 64n#18446744073709551616n"
      })
  void anExpressionWorksAsAnArgument(String source, String result) {
    assertEquals(result + "\n", esops("eval", source).success());
    assertEquals(result + "\n", given(source + "\n").run("eval", "-").success());
  }

  @Test
  void anAtSignDoesNotNameAFileOfArguments() throws IOException {
    Path file = Files.writeString(folder.resolve("arguments"), "1");
    assertContains(esops("eval", "@" + file).failure(1), "SyntaxError");
  }

  @Test
  void aNoteSaysWhereAScriptWouldReadABraceDifferently() {
    Esops.Run sum = esops("eval", "{} + []");
    assertEquals("\"[object Object]\"\n", sum.out());
    assertContains(
        sum.err().replaceAll("\\s+", " "),
        "Here the first { opens an object",
        "In a script it opens a block, which leaves + [] to stand alone, and the result is 0");
    assertContains(esops("eval", "{} + {}").err(), "two readings", "NaN");
    assertContains(esops("eval", "-e", "es1", "{} + 1").err(), "es1 cannot write such an object");
    assertContains(esops("explain", "{} == {};").success(), "false", "SyntaxError");
    assertEquals("1\n", esops("eval", "{ var a = 1; a }").success());
  }

  @Test
  void aFilesNameGetsAPointer() {
    for (String name : List.of("a.js", "./src/my-file.mjs", "/tmp/a.js", "C:\\code\\1.js")) {
      for (String command : List.of("explain", "eval", "compare")) {
        Esops.Run run = esops(command, name);
        assertContains((run.out() + run.err()).replaceAll("\\s+", " "), "esops run " + name);
      }
    }
    assertEquals("undefined\n", esops("eval", "Math.js").success());
  }

  @Test
  void theHeadlineIsTheSameProgram() {
    assertContains(
        esops("explain", "function f() {\n  return\n    1 // one\n}\nf()").success(),
        "function f() { return ↵ 1 // one ↵ } ↵ f()  is  undefined");
    assertLacks(esops("explain", "--all-steps", "(-2) ** 2").success(), "-2 ** 2");
  }

  @Test
  void aScriptThatWasStoppedIsNotCalledComplete() {
    String stopped =
        esops("explain", "--limit", "work=9000", "--limit", "trace-steps=9", "while (true) {}")
            .out();
    assertContains(stopped, "stops with", "some steps are not shown");
    assertLacks(stopped, "complete");
    assertContains(esops("explain", "--limit", "trace-steps=9", "[] == ![]").success(), "complete");
  }

  @Test
  void commonSlipsAreNamedWithTheirFix() {
    assertContains(esops("eval", "-e", "es1", "undefined == null").failure(1), "void 0");
    assertContains(esops("eval", "document.all").failure(1), "--browser");
    assertContains(esops("eval", "alert(1)").failure(1), "alert comes from a browser or Node.js");
    assertLacks(esops("eval", "alerts").failure(1), "Note:");
    assertEquals("true\n", esops("eval", "--browser", "document.all == null").success());
    assertContains(esops("eval", "“1” == 1").failure(1), "U+201C");
    assertContains(esops("eval", "'\uFFFD'").failure(2), "character 2");
  }

  @Test
  void aSyntaxErrorShowsItsLineWithACaret() {
    assertContains(
        esops("explain", "-e", "es1", "1 === 1").failure(1),
        "SyntaxError",
        "    1 === 1\n      ^\n");
    assertContains(esops("eval", "'日本'\t+ )").failure(1), "    '日本' + )\n             ^\n");
    assertContains(given("1;\r\n2 +\n").run("eval", "-").failure(1), "    2 +\n       ^\n");
    String error =
        given("#!/bin/esops\n" + "1 + ".repeat(500) + ") + 1".repeat(500))
            .run("run", "-")
            .failure(1);
    assertContains(error, "standard input, line 2, column 2001", "    …", "…\n");
    assertTrue(error.length() < 400, error);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void filesMayHaveAnyUnicodeEncodingAndMark(String encoding) throws IOException {
    // U+010A and U+0A01 each hold the byte of a line feed.
    for (String mark : List.of("", "\uFEFF")) {
      String head = mark + "#!/usr/bin/env esops\r\n\r\n";
      Path script =
          Files.writeString(
              folder.resolve("a.js"),
              head + "console.log('\u010A\u0A01😀')\r\n",
              Charset.forName(encoding));
      assertEquals("\u010A\u0A01😀\n", esops("run", "-e", "es3", script.toString()).success());
      Path batch =
          Files.writeString(
              folder.resolve("a.jsonl"),
              head + "{\"source\":\"'\u010A😀'\"}\r\n \r\n{\"source\":\"1\"}",
              Charset.forName(encoding));
      assertEquals(
          List.of("\u010A😀", "1"),
          JsonTree.parseLines(esops("batch", batch.toString()).success()).stream()
              .map(answer -> answer.text("value"))
              .toList());
    }
  }

  @Test
  void aFileThatIsNotUnicodeIsRefusedBeforeAnyOfItRuns() {
    byte[] latin1 = "console.log(1)\n'café'".getBytes(StandardCharsets.ISO_8859_1);
    assertContains(given(latin1).run("run", "-").failure(2), "not valid UTF-8 at line 2, column 5");
    byte[] halfPair = {(byte) 0xFF, (byte) 0xFE, '1', 0, 0, (byte) 0xD8, '1', 0};
    assertContains(
        given(halfPair).run("run", "-").failure(2), "not valid UTF-16LE at line 1, column 2");
  }

  @Test
  void anEndlessScriptIsNotReadToItsEnd() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '1';
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            Arrays.fill(bytes, offset, offset + length, (byte) '1');
            return length;
          }
        };
    assertContains(
        given(endless).run("run", "--limit", "source-length=100", "-").failure(3), "source-length");
  }

  @Test
  void runPrintsOnlyWhatTheScriptLogs() {
    Esops.Run run =
        given("console.log('a', 1, -0, ['b'], {c: null}); console.error('d'); console.log(); 7")
            .run("run", "-");
    assertEquals(new Esops.Run(0, "a 1 -0 [\"b\"] {c: null}\n\n", "d\n"), run);
    assertContains(given("{} == 1").run("run", "-").failure(1), "SyntaxError");
  }
}
