package dev.esops.script.language;

import static dev.esops.script.language.Runs.NEWEST;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Edition;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Settings;
import dev.esops.script.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptLimitsTest {
  private static final Edition TIGHT =
      NEWEST.with(
          Settings.DEFAULT
              .withLimit(Limit.WORK, 1_000_000)
              .withLimit(Limit.ALLOCATION, 2_000_000)
              .withLimit(Limit.SOURCE_LENGTH, 1_000));

  private static Limit limitPassed(Edition edition, String source) {
    return assertThrows(LimitException.class, () -> Script.compile(edition, source).evaluate())
        .limit()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(",
        "[",
        "{",
        "!",
        "a=",
        "1?",
        "new ",
        "x=>",
        "if(1)",
        "2**",
        "`${",
        "f(",
        "({a:",
        "function f(){",
        "for(;;)",
        "a:"
      })
  void refusesDeepNesting(String opener) {
    assertEquals(Limit.NESTING, limitPassed(NEWEST, opener.repeat(100_000)));
  }

  @Test
  void turnsAFullStackIntoALimit() {
    Edition lax = NEWEST.with(Settings.DEFAULT.withLimit(Limit.NESTING, 10_000_000));
    assertEquals(Limit.NESTING, limitPassed(lax, "(".repeat(1_000_000)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      for (;;);                                             | WORK
      for (;;) try { throw 1 } finally { continue }         | WORK
      try { for (;;); } finally { throw 1 }                 | WORK
      function f() { try { f() } finally { f() } } f()      | WORK
      var o; for (;;) o = {o}                               | ALLOCATION
      var f; for (;;) { let g = f; f = () => g }            | ALLOCATION
      [...{[Symbol.iterator]() { return this }, next() { return this }}] | ALLOCATION
      eval(Array(1002).join(' '))                           | SOURCE_LENGTH
      """)
  void stopsWhatWouldNotEnd(String source, Limit limit) {
    assertEquals(limit, limitPassed(TIGHT, source));
  }

  @Test
  void refusesLongSource() {
    assertEquals(Limit.SOURCE_LENGTH, limitPassed(TIGHT, " ".repeat(1_001)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f() { f() } f()",
        "var o = {valueOf() { return o + 1 }}; +o",
        "var s = 'eval(s)'; eval(s)",
        "({get a() { return this.a }}).a"
      })
  void makesEndlessRecursionARangeError(String source) {
    assertEquals(
        "\"RangeError\"", Runs.outcome(NEWEST, "try { " + source + " } catch (e) { e.name }"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0                                     | +1            | ''       | 20000
      0                                     | ',1'          | ''       | 1
      var o = new Object(); o.o = o; o      | .o            | ' == o'  | true
      function f() { return f } f           | ()            | ' == f'  | true
      if (0) 0;                             | else if (0) 0; | else 7  | 7
      """)
  void runsLongChains(String start, String link, String end, String expected) {
    String source = start + link.repeat(20_000) + end;
    for (Edition edition : Edition.all()) {
      assertEquals(expected, Runs.outcome(edition, source), edition.id());
    }
    assertEquals(expected, Runs.tracedOutcome(NEWEST, source));
  }

  @Test
  void appendsToAStringWithinTheDefaultLimits() {
    assertEquals(
        "400000",
        Runs.outcome(NEWEST, "var s = ''; for (var i = 0; i < 200000; i++) s += 'ab'; s.length"));
  }
}
