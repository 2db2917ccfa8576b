package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.assertLacks;
import static dev.esops.cli.Esops.esops;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainTest {
  private static final String SUMMARY =
      "[] == ![]  →  [] == false  →  [] == 0  →  \"\" == 0  →  0 == 0  →  true";

  @ParameterizedTest
  @ValueSource(strings = {"es3", "es5", "es2019", "es2025"})
  void theClassicFitsOneScreenWithTheAnswerFirst(String edition) {
    List<String> lines = esops("explain", "-e", edition, "[] == ![]").success().lines().toList();
    assertEquals(List.of("[] == ![]  is  true  (" + edition + ")", SUMMARY), lines.subList(0, 2));
    assertTrue(lines.get(3).startsWith("Why: [] counts as true"), lines.get(3));
    List<String> steps = lines.subList(8, lines.size());
    assertTrue(
        steps.size() <= 31 && lines.stream().allMatch(line -> line.length() <= 100),
        String.join("\n", lines));
    assertTrue(steps.get(0).startsWith("![] → false"), steps.get(0));
  }

  @Test
  void whatDidNotMatterAppearsOnlyWithAllSteps() {
    String brief = esops("explain", "-e", "es5", "1 + true").success();
    assertContains(brief, "§11.6.1", "ToNumber(true) → 1");
    assertLacks(brief, "Not so", "GetValue", "ToPrimitive", "ToNumber(1)");
    assertContains(
        esops("explain", "-e", "es5", "--all-steps", "1 + true").success(),
        "Not so",
        "GetValue",
        "ToPrimitive",
        "ToNumber(1)");
  }

  @Test
  void everyFormatGivesTheReasonWithItsClause() {
    String source = "parseInt('1<b>')";
    assertContains(
        esops("explain", "-e", "es5", source).success(),
        "\nWhy: parseInt reads \"1\" and stops at \"<\"",
        "§15.1.2.2");
    assertContains(
        esops("explain", "-e", "es5", "--format", "markdown", source).success(),
        "**Why:** parseInt reads \"1\" and stops at \"&lt;\"",
        "§15.1.2.2");
    assertContains(
        esops("explain", "-e", "es5", "--format", "html", source).success(),
        "<strong>Why:</strong> <span>parseInt reads \"1\" and stops at \"&lt;\"",
        "§15.1.2.2");
    JsonTree reason =
        JsonTree.parse(esops("explain", "-e", "es5", "--format", "json", source).success())
            .items("reasons")
            .get(0);
    assertEquals("parseInt 15.1.2.2", reason.text("subject") + " " + reason.text("clause"));
    assertLacks(esops("explain", "1 + 1").success(), "Why");
  }

  @Test
  void aReasonWithoutAClauseNamesItsSubject() {
    assertContains(esops("explain", "(1).toLocaleString()").success(), "(toLocaleString)");
  }

  @Test
  void theStepsAreWordedForALearner() {
    for (String edition : List.of("es3", "es5", "es2019", "es2022", "es2026")) {
      assertContains(
          esops("explain", "-e", edition, "'10' >= '9'").success().replaceAll("\\s+", " "),
          ">= means \"not less than\"",
          "\"1\" (code 49) is below \"9\" (code 57)");
      String sum = esops("explain", "-e", edition, "var a = []; a + 1").success();
      assertContains(sum, "[] is still an object, so it is passed over");
      assertLacks(sum, "prose");
      assertLacks(esops("explain", "-e", edition, "'5' - 3").success(), "unaryMinus", "-3");
    }
  }

  @Test
  void aLongRunOfStepsIsShownOnce() {
    String source = "var a = {i: 0, valueOf() { return ++this.i }}; a == 1 && a == 2 && a == 3";
    String brief = esops("explain", source).success();
    assertContains(brief, "a == 3 → true", "The steps are the same as for a == 1 above.");
    assertTrue(brief.lines().count() < 70, brief);
    assertLacks(esops("explain", "--all-steps", source).success(), "The steps are the same");
  }

  @Test
  void jumpsAreShown() {
    assertContains(esops("explain", "-e", "es1", "1 == '1'").success(), "§11.9.3", "go to step 14");
  }

  @Test
  void aVariableShowsItsValue() {
    assertContains(
        esops("explain", "var age = '21'; age >= 18").success(), "\nage → \"21\"", "21 >= 18");
  }

  @Test
  void aThrowIsExplainedToo() {
    Esops.Run run = esops("explain", "1 + Symbol()");
    assertEquals(1, run.code());
    assertContains(run.out(), "1 + Symbol()  throws  TypeError", "ToNumber(Symbol())");
  }

  @Test
  void aCutTraceSaysSoAndKeepsItsResult() {
    assertContains(
        esops("explain", "--limit", "trace-steps=8", "[] == ![]").success(),
        "is  true",
        "some steps are not shown");
  }

  @Test
  void jsonHasSpansLinksAndWhatMattered() {
    JsonTree report = JsonTree.parse(esops("explain", "--format", "json", "[] == ![]").success());
    assertEquals(
        SUMMARY,
        report.items("summary").stream().map(JsonTree::text).collect(Collectors.joining("  →  ")));
    assertEquals(List.of("boolean", "true"), List.of(report.text("type"), report.text("value")));
    assertTrue(
        report
            .all()
            .anyMatch(span -> "6".equals(span.text("start")) && "9".equals(span.text("end"))));
    JsonTree equality =
        report
            .all()
            .filter(call -> "IsLooselyEqual".equals(call.text("operation")))
            .findFirst()
            .orElseThrow();
    assertTrue(equality.text("link").startsWith("https://"));
    assertEquals(
        List.of("9"),
        equality.items("steps").stream()
            .filter(step -> step.text("mattered").equals("true"))
            .map(step -> step.text("step"))
            .toList());
    assertEquals(
        "4", JsonTree.parse(esops("explain", "--format", "json", "1 + )").out()).text("offset"));
  }

  @Test
  void markdownAndHtmlLinkTheClausesAndLoadNothing() {
    assertContains(
        esops("explain", "--format", "markdown", "1 == '1'").success(),
        "`1 == '1'` is **`true`**",
        "[§7.2.13](<https://");
    String page = esops("explain", "--format", "HTML", "1 == '1'").success();
    assertContains(page, "<!DOCTYPE html>", "href=\"https://", "§7.2.13");
    assertLacks(page, "<script", "<link", "src=", "url(");
  }
}
