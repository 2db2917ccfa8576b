package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.assertLacks;
import static dev.esops.cli.Esops.esops;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompareTest {
  private static final String BINARY = "'0b11' == 3";

  @Test
  void neighboursAreGroupedAndTheirPartingIsExplained() {
    assertContains(
        esops("compare", BINARY).success(),
        "the editions differ",
        "  es1–es5        false\n≠ es2015–es2026  true\n",
        "es5 → es2015, at line 1, column 1",
        "ToNumber §9.3 row String",
        "NaN == 3",
        "3 == 3");
    assertContains(esops("compare", "--steps", BINARY).success(), "§11.9.3", "§7.2.13");
    assertContains(
        esops("compare", "--format", "markdown", BINARY).success(),
        "| **≠** es2015–es2026 | `true` |",
        "**es5 → es2015**",
        "[ToNumber §7.1.3 row String](<https://");
    assertContains(
        esops("compare", "--format", "html", BINARY).success(),
        "<tr class=\"changed\"><th>≠ es2015–es2026</th>",
        "<strong>es5 → es2015</strong>");
  }

  @Test
  void jsonHasEveryEditionAndPartingsOnlyIfAsked() {
    String plain = esops("compare", "--format", "json", BINARY).success();
    List<String> groups =
        JsonTree.parse(plain).items("editions").stream().map(each -> each.text("group")).toList();
    assertEquals(Collections.nCopies(4, "0"), groups.subList(0, 4));
    assertEquals(Collections.nCopies(12, "1"), groups.subList(4, groups.size()));
    assertLacks(plain, "partings");
    JsonTree parting =
        JsonTree.parse(esops("compare", "--format", "json", "--why", BINARY).success())
            .items("partings")
            .get(0);
    assertEquals(
        List.of("es2015", "step", "9.3"),
        List.of(
            parting.text("later"),
            parting.text("cause"),
            parting.items("steps").get(0).text("clause")));
  }

  @Test
  void anUntypedErrorIsNoNewsButAnotherErrorIs() {
    String text = esops("compare", "null.x").success();
    assertContains(text, "all 16 editions throw the same error", "es2 has one untyped error");
    assertLacks(text, "≠");
    assertEquals(1, esops("compare", "--check", "null.x").code());
    assertContains(esops("compare", "undefined.x").success(), "≠ es3", "es3 has undefined");
  }

  @Test
  void errorsOfOneNameKeepTheirOwnMessages() {
    assertContains(
        esops("compare", "[]?.x").success(),
        "  es1, es2       SyntaxError: An array literal",
        "  es3–es2019     SyntaxError: ?.",
        "can parse it is es2020");
  }

  @Test
  void anEditionThatOnlyParsesTheTextIsNotSaidToRunIt() {
    assertContains(
        esops("compare", "[1,2].at(-1)").success().replaceAll("\\s+", " "),
        "that can parse it is es3. When it is run, it still throws in es3–es2021.");
    assertLacks(esops("compare", "-e", "es2,es3", "[1]").success(), "still throws");
  }

  @Test
  void grammarAndBuiltInsAreCitedInEachFormat() {
    for (String format : List.of("text", "markdown", "html")) {
      assertContains(
          esops("compare", "-e", "es2,es3,es2022", "--format", format, "[1,2].at(-1)").success(),
          "Array literals §11.1.4",
          "Array.prototype.at §23.1.3.1");
    }
    assertContains(
        esops("compare", "-e", "es2,es3", "--format", "json", "--why", "({}) + []").success(),
        "\"expression\":\"{}\"",
        "\"clauses\":[{\"edition\":\"es3\",\"subject\":\"Object literals\",\"clause\":\"11.1.5\"}]");
  }

  @Test
  void rangesChooseEditions() {
    assertContains(
        esops("compare", "-e", "es3,es6..2017,es2026", "1").success(),
        "es3, es2015–es2017, es2026  1");
    assertContains(esops("compare", "-e", "es2020..es5", "1").failure(2), "es5..es2020");
    assertContains(esops("compare", "-e", "es4..es6", "1").failure(2), "Unknown edition \"es4\"");
    assertContains(esops("eval", "-e", "es6..", "1").failure(2), "one edition, not es2015–es2026");
  }

  @Test
  void aWrappedHeadlineKeepsTheBlankLineBeneathIt() {
    assertContains(
        esops("compare", "-e", "es3,es5", "1 + ".repeat(25) + "1").success(), "agree)\n\n  es3");
  }

  @Test
  void theOldestEditionIsFoundWithoutRunning() {
    assertContains(
        esops("compare", "--oldest", "for (;;) 2 ** 3").success(),
        "is es2016",
        "es2015 stops at line 1, column 12",
        "^",
        "Only the grammar was checked");
    JsonTree json =
        JsonTree.parse(esops("compare", "--oldest", "--format", "json", "a?.b").success());
    assertEquals("es2020", json.text("oldest"));
    assertTrue(json.all().anyMatch(each -> "optional chaining".equals(each.text("feature"))));
    assertEquals(1, esops("compare", "--oldest", "1 +").code());
    assertContains(esops("compare", "--oldest", "function* g() {}").success(), "is es2015");
    assertContains(esops("compare", "--oldest", "/a+/y").success(), "is es2015");
    assertContains(esops("compare", "/a+/y").success(), "that can parse it is es2015.");
    assertEquals(1, esops("compare", "--oldest", "--check", "-e", "es5..", "a?.b").code());
    assertEquals(0, esops("compare", "--oldest", "--check", "-e", "es2020..", "a?.b").code());
  }

  @Test
  void aPathIsSentToCheck() {
    for (String path :
        List.of("dist/app.js", "app.min.MJS", "./dist", "dist/", "src", "C:\\a\\b.js")) {
      assertContains(
          esops("compare", "--oldest", "--check", "-e", "es5", path).failure(2),
          "esops check --target");
    }
    assertContains(esops("compare", "a.js", "b.js").failure(2), "esops check --target");
    for (String expression :
        List.of("1/2", "a/b.c", "/a.js/", "(dist/app.js)", "'a.js'", "1 / a.js")) {
      assertEquals(0, esops("compare", "--oldest", expression).code(), expression);
    }
  }

  @Test
  void checkPassesOnlyIfAllEditionsAnsweredAlike() {
    assertEquals(1, esops("compare", "--check", "'0b11' == 3").code());
    assertContains(
        esops("compare", "--check", "-e", "es3,es5", "'0b11' == 3").success(),
        "all 2 editions agree");
    assertEquals(0, esops("compare", "--check", "-e", "es3", "-e", "es2025", "[1, {a: 2}]").code());
    assertEquals(1, esops("compare", "--check", "1 +").code());
    assertEquals(3, esops("compare", "--check", "--limit", "work=100", "while (1);").code());
  }
}
