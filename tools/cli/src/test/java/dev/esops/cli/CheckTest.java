package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.assertLacks;
import static dev.esops.cli.Esops.esops;
import static dev.esops.cli.Esops.given;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toString();
  }

  private static List<String> texts(String json, String key) {
    return JsonTree.parse(json).all().map(each -> each.text(key)).filter(Objects::nonNull).toList();
  }

  @Test
  void theCodeSaysWhetherAllWillRun() throws IOException {
    String file = write("a.js", "a?.b; a.at(0)");
    assertContains(
        esops("check", "--target", "es2020", file).success(), "possible", "1 file will run");
    assertEquals(1, esops("check", "--target", "es2019", file).code());
    assertEquals(1, esops("check", "-e", "es2019", file).code());
    assertEquals(3, esops("check", "--limit", "source-length=3", file).code());
    assertContains(esops("check", "-t", "es5..", file).failure(2), "one target");
    assertContains(esops("check", "--allow", "Promis", file).failure(2), "Promis");
    assertContains(esops("check", "--traget", "es5", file).failure(2), "no option");
  }

  @Test
  void havingNothingToReadIsNoPass() throws IOException {
    write("notes.txt", "");
    assertContains(esops("check", folder.toString()).failure(2), "there is no .js");
    assertContains(esops("check", folder + "/a.js").failure(2), "no such file");
  }

  @Test
  void anUnreadableFileStopsNoOther() throws IOException {
    Files.write(folder.resolve("a.js"), new byte[] {(byte) 0x89, 'P', 'N', 'G'});
    write("b.js", "<html>");
    Esops.Run run = esops("check", "--format", "json", folder.toString());
    assertEquals(2, run.code());
    assertContains(run.err(), "a.js is not valid UTF-8");
    assertContains(run.out(), "\"syntax\":null,\"needs\":null", "invalid-syntax", "\"errors\":[{");
  }

  @Test
  void foldersAreListedOnceAndInOrder() throws IOException {
    List<String> expected = new ArrayList<>();
    for (int i = 100; i < 200; i++) {
      expected.add(write("lib/" + i + (i % 2 == 0 ? ".js" : ".cjs"), "a;".repeat(i % 7 * 500)));
    }
    for (String other :
        List.of(".git/a.js", "node_modules/a/a.js", "a.ts", "test/a.js", "a.min.js")) {
      write(other, "?");
    }
    Files.createSymbolicLink(folder.resolve("lib/loop"), folder);
    Files.createSymbolicLink(folder.resolve("alias"), folder.resolve("lib"));
    String json =
        esops(
                "check",
                "--format=json",
                "--exclude=test",
                "--exclude=*.min.js",
                folder.toString(),
                expected.get(3))
            .success();
    assertEquals(expected, texts(json, "file"));
    assertEquals(1, esops("check", folder + "/node_modules").code());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void encodingsAndLineEndsLeaveThePlaceAlone(String charset) {
    byte[] text = "\uFEFF// é\r\n\r\nf(Map)\r\n".getBytes(Charset.forName(charset));
    assertContains(
        given(text).run("check", "-t", "es5", "-").out(),
        ":3:3: certain: Map",
        "    f(Map)\n      ^\n");
  }

  @Test
  void theUsersTextStaysText() throws IOException {
    String file = write("a\u001B[2J b.js", "Map /* \u001B[2J \u202E */");
    for (String format : List.of("text", "json", "sarif")) {
      assertLacks(esops("check", "-t", "es5", "--format", format, file).out(), "\u001B", "\u202E");
    }
  }

  @Test
  void sarifHasARuleAndAPlaceForEachResult() throws IOException {
    String sarif =
        esops("check", "-t", "es5", "--format", "sarif", write("a b#.js", "\n a.at(Map)")).out();
    assertEquals(List.of(".at", "Map"), texts(sarif, "ruleId"));
    assertEquals(List.of(".at", "Map"), texts(sarif, "id"));
    assertEquals(List.of("warning", "error"), texts(sarif, "level"));
    assertEquals(folder.resolve("a b#.js"), Path.of(URI.create(texts(sarif, "uri").get(0))));
    assertContains(sarif, "\"version\":\"2.1.0\"", "{\"startLine\":2,\"startColumn\":7}");
  }
}
