package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static dev.esops.cli.Esops.assertLacks;
import static dev.esops.cli.Esops.esops;
import static dev.esops.cli.Esops.given;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.cli.format.Csv;
import dev.esops.cli.format.Json;
import dev.esops.cli.grid.GridFormat;
import dev.esops.cli.report.ReportFormat;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Markup, control characters and formulas in a user's strings stay text in every format. */
class UserTextTest {
  private static final String CONTROLS = "\u001B[2J\u0007\u009B\u007F\u202E\u0001";
  private static final String MARKUP = "</code><img src=x>&lt;]]>|`[a](b)*c*";
  private static final String LITERAL = "'" + MARKUP + CONTROLS + "'";

  /** A user's text as a value, a key, a name, a message, a thrown value and a syntax error. */
  static Stream<String> sources() {
    return Stream.of(
        LITERAL + " + 1 == 2",
        "({" + LITERAL + ": 1})",
        "Symbol(" + LITERAL + ")",
        "null[" + LITERAL + "]",
        "throw new Error(" + LITERAL + ")",
        "throw " + LITERAL,
        LITERAL + " " + LITERAL,
        "Number(" + LITERAL + " && '0b1') + " + LITERAL,
        "eval(" + LITERAL + ")");
  }

  @ParameterizedTest
  @MethodSource("sources")
  void noControlCharacterReachesTheOutput(String source) {
    for (String command : List.of("explain", "compare")) {
      for (ReportFormat format : ReportFormat.values()) {
        assertInert(
            esops(
                command,
                editions(command),
                "--all-steps",
                "--verbose",
                "--format",
                format.toString(),
                source));
      }
    }
    for (GridFormat format : GridFormat.values()) {
      assertInert(esops("table", "+", "--format", format.toString(), source));
    }
    assertInert(esops("compare", "--oldest", source));
    assertInert(esops("steps", source));
    assertInert(esops("eval", source));
    assertInert(given(source).run("run", "-"));
    assertInert(given(source + "\n:" + source + "\n:edition " + source).run("repl"));
    assertInert(
        given(
                Json.text(
                    json -> {
                      json.writeStartObject();
                      json.writeStringField("id", source);
                      json.writeStringField("source", source);
                      json.writeBooleanField("trace", true);
                      json.writeEndObject();
                    }))
            .run("batch"));
  }

  @Test
  void norDoesOneInABadArgument() {
    assertInert(esops(CONTROLS));
    assertInert(esops("run", CONTROLS));
    for (String option : List.of("-e", "--limit", "--plugin", "--format")) {
      assertInert(esops("explain", "--verbose", option, CONTROLS, "1"));
    }
  }

  @ParameterizedTest
  @MethodSource("sources")
  void markupIsEscapedInHtmlAndMarkdown(String source) {
    for (String command : List.of("explain", "compare")) {
      String page = esops(command, "--all-steps", "--format", "html", source).out();
      assertContains(page, "&lt;img src=x&gt;&amp;lt;");
      assertLacks(page, "<img");
      // A syntax error's line is in an indented code block, where nothing is markup.
      String markdown =
          esops(command, "--format", "markdown", source).out().replaceAll("(?m)^    [^ -].*", "");
      assertContains(markdown, "\\|\\`\\[a\\](b)\\*c\\*");
      assertLacks(markdown, "<img", "[a](b)", "*c*");
    }
  }

  @Test
  void aMarkdownTableKeepsItsColumns() {
    String table =
        esops("table", "||", "--format", "markdown", LITERAL, "'\\\\|'", "'a\\nb'").success();
    List<String> rows = table.lines().filter(line -> line.startsWith("|")).toList();
    assertEquals(5, rows.size());
    for (String row : rows) {
      assertEquals(5, row.replaceAll("\\\\.", "").chars().filter(c -> c == '|').count(), row);
    }
  }

  @Test
  void anSvgIsWellFormedAndHoldsTheTextAsText() throws Exception {
    byte[] svg =
        esops("table", "+", "--format", "svg", LITERAL, "'\\uD800\\uFFFF'")
            .success()
            .getBytes(StandardCharsets.UTF_8);
    Document image =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    NodeList elements = image.getElementsByTagName("*");
    assertEquals(
        Set.of("svg", "title", "rect", "text", "g"),
        IntStream.range(0, elements.getLength())
            .mapToObj(i -> elements.item(i).getNodeName())
            .collect(Collectors.toSet()));
    assertContains(image.getDocumentElement().getTextContent(), MARKUP);
  }

  @Test
  void noCsvFieldStartsAFormula() {
    assertEquals(
        "'=1+1,'+A1,'-1+2,'@SUM(A1),' =1,\\t=1,\"a;'=1\",-1.5e+21\r\n",
        Csv.row(List.of("=1+1", "+A1", "-1+2", "@SUM(A1)", " =1", "\t=1", "a;=1", "-1.5e+21")));
    assertEquals(
        "'+,'-1+2,\"\"\"=A1\"\"\"\r\n'-1+2,2,\"\"\"1=A1\"\"\"\r\n\"\"\"=A1\"\"\",\"\"\"=A11\"\"\",\"\"\"=A1=A1\"\"\"\r\n",
        esops("table", "+", "--format", "csv", "-1+2", "\"=A1\"").success());
  }

  @Test
  void jsonGivesTheExactStringBack() {
    JsonTree report =
        JsonTree.parse(esops("explain", "--format", "json", LITERAL + " + '\\uD800😀é'").success());
    assertEquals(MARKUP + CONTROLS + "\uD800😀é", report.text("value"));
  }

  @Test
  void consoleLogIsExactInAPipeAndInertOnATerminal() {
    String script = "console.log(" + LITERAL + ")";
    assertEquals(MARKUP + CONTROLS + "\n", given(script).run("run", "-").success());
    assertLacks(
        given(script).onTerminal(Map.of()).run("run", "-").success(), "\u001B", "\u0007", "\u009B");
  }

  private static void assertInert(Esops.Run run) {
    String all = run.out() + run.err();
    assertTrue(run.code() <= 3, all);
    assertLacks(all, "\u001B", "\u0007", "\u009B", "\u007F", "\u202E", "\u0001");
  }

  /** Derived editions write users' text as their bases do, and logging all sixteen is slow. */
  private static String editions(String command) {
    return command.equals("compare") ? "--edition=es1,es3,es5,es2019,es2025" : "--edition=es2026";
  }
}
