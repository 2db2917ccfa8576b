package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.esops;
import static dev.esops.cli.Esops.given;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParseTest {
  @Test
  void printsTheTreeOnOneLine(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.js"), "a\n");
    assertEquals(
        """
        {"type":"Program","start":0,"end":2,"body":[{"type":"ExpressionStatement","start":0,\
        "end":1,"expression":{"type":"Identifier","start":0,"end":1,"name":"a"}}],\
        "sourceType":"script"}
        """,
        esops("parse", file.toString()).success());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\uFEFFa", "\uFEFF\r\n\r\na", "#!/bin/js\r\na", "\uFEFF#!/bin/js\na", "'😀';a"})
  void offsetsCountEveryCodeUnitOfTheFile(String text) {
    String name =
        "\"start\":%d,\"end\":%d,\"name\":\"a\"".formatted(text.length() - 1, text.length());
    assertContains(given(text).run("parse", "-").success(), name);
    if (text.startsWith("\uFEFF")) {
      byte[] wide = text.getBytes(StandardCharsets.UTF_16LE);
      assertContains(given(wide).run("parse", "-").success(), name);
    }
  }

  @Test
  void theOldestEditionReadsAFileWithAByteOrderMark() {
    assertContains(given("\uFEFFa").run("parse", "-e", "es1", "-").success(), "\"start\":1");
  }

  @Test
  void optionsPickTheGrammar() {
    assertContains(given("export {}").run("parse", "--module", "-").success(), "\"module\"");
    assertContains(given("export {}").run("parse", "-").failure(1), "top of a module");
    assertContains(given("/]/").run("parse", "-e", "es5", "-").failure(1), "ES2015 added");
    assertContains(given("/]/").run("parse", "-e", "es5", "--browser", "-").success(), "regex");
  }

  @Test
  void anErrorIsShownAsRunShowsIt() {
    String text = "\uFEFFa ?? b\r\n";
    String error = given(text).run("parse", "-e", "es2019", "-").failure(1);
    assertContains(error, "ES2020 added it", "line 1, column 3", "    a ?? b\n      ^");
    assertContains(given(text).run("run", "-e", "es2019", "-").failure(1), error);
  }

  @Test
  void otherFailuresHaveTheirCodes() {
    assertContains(esops("parse", "no-such.js").failure(2), "no-such.js");
    assertContains(given("(".repeat(300)).run("parse", "-").failure(3), "nesting");
  }
}
