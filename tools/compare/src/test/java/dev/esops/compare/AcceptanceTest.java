package dev.esops.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.spi.Feature;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AcceptanceTest {
  @Test
  void theObstacleIsTheNewestFeatureAndNotTheFirst() {
    Acceptance acceptance = Acceptance.of(Edition.all(), "let a = [];\na?.b");
    assertEquals(Optional.of(Edition.of("es2020")), acceptance.oldest());
    assertEquals(Optional.of(Edition.of("es2019")), acceptance.obstacleEdition());
    ParseException obstacle = acceptance.obstacle().orElseThrow();
    assertEquals(Optional.of(Feature.OPTIONAL_CHAINING), obstacle.missing());
    assertEquals(List.of(2, 2), List.of(obstacle.line(), obstacle.column()));
  }

  @Test
  void theOldestIsThatFromWhichAllAccept() {
    Acceptance acceptance = Acceptance.of(Edition.all(), "var int");
    assertEquals(Edition.select("es1", "es5.."), acceptance.accepting());
    assertEquals(Optional.of(Edition.of("es5")), acceptance.oldest());
    assertEquals(Optional.of(Edition.of("es3")), acceptance.obstacleEdition());
    assertTrue(acceptance.toString().contains("accepted by es1, and"), acceptance.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "/a+/y, es2015",
    "/(?<=a)./y, es2018",
    "function* g() {} a?.b, es2020",
    "async function f() { for await (x of y); }, es2018",
    "import a from 'a'; await a, es2022",
    "let let, "
  })
  void theWholeTextCounts(String source, @Nullable String oldest) {
    assertEquals(
        Optional.ofNullable(oldest),
        Acceptance.of(Edition.all(), source).oldest().map(Edition::id));
  }

  /** Texts that some edition refuses between two that accept them, and some that are plain. */
  private static final List<String> PIECES =
      List.of(
          "",
          "var int",
          "'\\8'",
          "x = {a: 1, get a() {}}",
          "for (var k = 0 in o);",
          "f() = 1",
          "{ function f() {} function f() {} }",
          "try {} catch (e) { for (var e of []); }",
          "try {} catch ([e]) { var e }",
          "for (async of []);",
          "/(?=a)*/",
          "/\\k<a>(?<a>)/",
          "/]/",
          "var let",
          "let\na",
          "a.class",
          "x = {__proto__: 1, __proto__: 2}",
          "3in []",
          "a ** b",
          "a?.b",
          "'\\08'",
          "--> a",
          "1 = 2",
          "var a\u200Db",
          "function f(a = 1) { 'use strict' }",
          "if (a) function g() {}",
          "a: function h() {}",
          "var \\u0069f");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void skippingEditionsGivesWhatAskingEachDoes(boolean browser) {
    ParseOptions options = ParseOptions.SCRIPT.withBrowser(browser);
    List<Edition> all = Edition.all();
    for (String first : PIECES) {
      for (String second : PIECES.subList(PIECES.indexOf(first), PIECES.size())) {
        String source = second + ";\n" + first;
        Function<Edition, SyntaxTree> parse = edition -> SyntaxTree.parse(edition, source, options);
        int oldest = all.size();
        while (oldest > 0
            && Acceptance.of(List.of(all.get(oldest - 1)), parse).oldest().isPresent()) {
          oldest--;
        }
        assertEquals(
            all.stream().skip(oldest).findFirst(), Acceptance.of(all, parse).oldest(), source);
      }
    }
  }

  @Test
  void fewEditionsParse() {
    List<Edition> asked = new ArrayList<>();
    Acceptance acceptance =
        Acceptance.of(
            Edition.all(),
            edition -> {
              asked.add(edition);
              return SyntaxTree.parse(edition, "a?.b");
            });
    assertEquals(Optional.of(Edition.of("es2020")), acceptance.oldest());
    assertEquals(Edition.select("es2026", "es2015", "es2020"), asked);
  }

  @Test
  void whatNoneAcceptsHasTheNewestEditionsError() {
    Acceptance acceptance = Acceptance.of(Edition.select("es2020,es5"), "a?.b +");
    assertEquals(Optional.empty(), acceptance.oldest());
    assertEquals(6, acceptance.obstacle().orElseThrow().offset());
  }

  @Test
  void aConsoleReadsALeadingBraceAsAnObject() {
    assertEquals(
        Optional.of(Edition.of("es2018")), Acceptance.ofConsole(Edition.all(), "{...a}").oldest());
  }
}
