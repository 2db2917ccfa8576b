package dev.esops.syntax;

import static dev.esops.syntax.Tables.NEWEST;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.Editions;
import dev.esops.syntax.tree.Identifier;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each edition accepts, and how it refuses the rest. */
class GrammarTest {
  static Stream<String[]> added() throws IOException {
    return Tables.rows("added.txt");
  }

  static Stream<String> accepted() throws IOException {
    return Tables.rows("accepted.txt").map(row -> row[0]);
  }

  static Stream<String[]> errors() throws IOException {
    return Tables.rows("errors.txt");
  }

  @ParameterizedTest
  @MethodSource("added")
  void isAcceptedFromTheEditionThatAddedIt(String id, String text, String construct) {
    String source = Tables.source(text);
    ParseOptions options = Tables.options(text);
    String lastRefusal = "";
    for (Edition edition : Edition.all()) {
      Optional<String> refusal = Tables.refusal(edition, source, options);
      assertEquals(
          edition.year() < Edition.of(id).year(), refusal.isPresent(), edition + ": " + refusal);
      lastRefusal = refusal.orElse(lastRefusal);
    }
    assertTrue(lastRefusal.contains(construct), lastRefusal);
    assertTrue(lastRefusal.contains(id.toUpperCase(Locale.ROOT) + " added"), lastRefusal);
  }

  @ParameterizedTest
  @MethodSource("added")
  void toleranceGivesTheNewestTreeAndNotesTheRefusal(String id, String text) {
    for (Edition edition : Edition.all()) {
      SyntaxTree tree =
          SyntaxTree.parse(edition, Tables.source(text), Tables.options(text).withTolerance(true));
      assertEquals(Tables.parse(text).program(), tree.program(), edition.id());
      assertEquals(
          edition.year() >= Edition.of(id).year(), tree.refusals().isEmpty(), edition.id());
    }
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void whatIsCloseToAnErrorIsAccepted(String text) {
    assertEquals(
        Optional.empty(), Tables.refusal(NEWEST, Tables.source(text), Tables.options(text)));
  }

  @ParameterizedTest
  @MethodSource("errors")
  void anEarlyErrorHasItsPlaceAndCause(String marked, String message) {
    String source = Tables.source(marked).replace("▸", "");
    for (boolean tolerant : new boolean[] {false, true}) {
      ParseOptions options = Tables.options(marked).withTolerance(tolerant);
      ParseException error =
          assertThrows(ParseException.class, () -> SyntaxTree.parse(NEWEST, source, options));
      assertTrue(error.getMessage().contains(message), error.getMessage());
      assertEquals(Tables.source(marked).indexOf('▸'), error.offset());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          var int                               ¦ es1 es5..es2026
          1 = 2                                 ¦ es1..es3
          [a] = b                               ¦ es3 es2015..es2026
          "\\8"                                 ¦ es1..es2 es2021..es2026
          f() = 1                               ¦ es1..es5 es2026
          "use strict"; with (a);               ¦ es1..es3
          "use strict"; x = {a: 1, a: 2}        ¦ es3 es2015..es2026
          for (var a = 1 in b);                 ¦ es1..es5 es2017..es2026
          /[/]/                                 ¦ es5..es2026
          var a\\u200C                          ¦ es5..es2026
          var a\\u0301                          ¦ es3..es2026
          var instanceof                        ¦ es1
          x = {1: a, 1.0: b, get 1() {}}        ¦ es2015..es2026
          let[0] = 1                            ¦ es1..es5
          function f(a = 1) { "use strict" }    ¦ es2015
          for (async of a);                     ¦ es2015..es2020
          try {} catch (a) { for (var a of b); } ¦ es2019..es2026
          """)
  void someRulesComeAndGo(String source, String accepting) {
    assertEquals(
        Editions.installed().select(accepting.split(" ", -1)).stream().map(Edition::id).toList(),
        Edition.all().stream()
            .filter(edition -> Tables.refusal(edition, source, ParseOptions.SCRIPT).isEmpty())
            .map(Edition::id)
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"es5, ReferenceError", "es2019, ReferenceError", "es2020, SyntaxError"})
  void theTypeOfABadTargetsErrorIsTheEditions(String id, String type) {
    assertEquals(
        type,
        assertThrows(ParseException.class, () -> SyntaxTree.parse(Edition.of(id), "1 = 2")).name());
  }

  @ParameterizedTest
  @ValueSource(strings = {"/]/", "if (a) { function f() {} }", "do a; while (b) c", "09", "<!-- a"})
  void browsersAcceptedSomeOfEs2015Earlier(String source) {
    Edition es5 = Edition.of("es5");
    assertTrue(Tables.refusal(es5, source, ParseOptions.SCRIPT).isPresent());
    assertEquals(
        Optional.empty(), Tables.refusal(es5, source, ParseOptions.SCRIPT.withBrowser(true)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"let a", "/a/y", "a => a", "0b1"})
  void browsersDidNotHaveTheRest(String source) {
    assertTrue(
        Tables.refusal(Edition.of("es5"), source, ParseOptions.SCRIPT.withBrowser(true))
            .isPresent());
  }

  @Test
  void toleranceNotesEachUseOnceAndInOrder() {
    String source = "let a = ([b = 1n], c) => b ?? c";
    SyntaxTree tree =
        SyntaxTree.parse(Edition.of("es2019"), source, ParseOptions.SCRIPT.withTolerance(true));
    assertEquals(
        List.of(source.indexOf("1n"), source.indexOf("??")),
        tree.refusals().stream().map(Refusal::offset).toList());
  }

  @Test
  void toleranceReadsTheSpacesThatEs1Lacks() {
    SyntaxTree tree =
        SyntaxTree.parse(
            Edition.of("es1"), "a\u00A0\u2028b", ParseOptions.SCRIPT.withTolerance(true));
    assertEquals(2, tree.program().body().size());
    assertEquals(List.of(1, 2), tree.refusals().stream().map(Refusal::offset).toList());
  }

  /** Letters of Unicode 14, 15, 16 and 17, which JDK 17 does not know. */
  @ParameterizedTest
  @ValueSource(ints = {0x0870, 0x11F04, 0x105C0, 0x11DB0})
  void namesDoNotDependOnTheJdksUnicode(int letter) {
    String name = Character.toString(letter);
    SyntaxTree tree = Tables.parse(name + " = /(?<" + name + ">a)/");
    assertEquals(name, tree.program().findAll(Identifier.class).get(0).name());
  }

  /** The lexer's key for a word wraps round at 64 characters, so these two have the same. */
  @Test
  void longNamesWithOneKeyStayApart() {
    List<String> names = List.of("a" + "_".repeat(63) + "b", "b" + "_".repeat(63) + "a");
    assertEquals(
        names,
        Tables.parse(String.join(" + ", names)).program().findAll(Identifier.class).stream()
            .map(Identifier::name)
            .toList());
  }

  @Test
  void theTypeOfSourceCanBeDetected() {
    ParseOptions detect = ParseOptions.of(SourceType.DETECT);
    assertFalse(SyntaxTree.parse(NEWEST, "with (a);", detect).program().module());
    assertTrue(SyntaxTree.parse(NEWEST, "export {}", detect).program().module());
    assertEquals(
        Optional.of("Strict code cannot use with"),
        Tables.refusal(NEWEST, "export {}; with (a);", detect));
    assertEquals(
        Optional.empty(), Tables.refusal(NEWEST, "return", ParseOptions.of(SourceType.COMMONJS)));
  }
}
