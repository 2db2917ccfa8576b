package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Settings;
import dev.esops.common.regexp.PatternException;
import dev.esops.common.regexp.Regex;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternMatcherTest {
  private static final Edition NEWEST = Edition.of("es2025");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (z)((a+)?(b)?(c))*; ''; zacbc; [0, 5, 0, 1, 3, 5, -1, -1, 3, 4, 4, 5]
          (a*)*; ''; b; [0, 0, -1, -1]
          (a*)+; ''; b; [0, 0, 0, 0]
          (?:ab){2,3}?; ''; ababab; [0, 4]
          (?=(a+))a*b\\1; ''; baaabac; [3, 6, 3, 4]
          (?!(a)b)a; ''; abac; [2, 3, -1, -1]
          (?<=(\\d+)(\\d+))$; ''; 1053; [4, 4, 0, 1, 1, 4]
          (?<=\\1(a))b; ''; abaab; [4, 5, 3, 4]
          ^a|b; ''; cb; [1, 2]
          (?:^a)*b; ''; cb; [1, 2]
          (?:^a){0,2}b; ''; cb; [1, 2]
          ^a|^b; ''; cb; null
          \\w+@; ''; ab cd@; [3, 6]
          (a+)b\\1$; ''; aaba; [1, 4, 1, 2]
          a{99999999999}; ''; aaa; null
          (?:ab){0,99999999999}; ''; abab; [0, 4]
          \\101\\8\\c{]; ''; A8\\c{]; [0, 6]
          s; i; ſ; null
          s\\w; iu; ſſ; [0, 2]
          i; iu; ıİ; null
          \\P{Lu}; iu; A; [0, 1]
          \\P{Lu}; iv; A; null
          ^.+\\ude00; ''; 😀😀; [0, 4]
          ^.+\\ude00; u; 😀😀; null
          \\p{sc=Grek}+; u; aαβ; [1, 3]
          [\\w--[a-c]]; iv; aBd; [2, 3]
          [\\q{a|abc|ab|}]; iv; ABC; [0, 3]
          (?i:a(?-i:b))c; ''; ABc AbC Abc; [8, 11]
          (?:(?<n>a)|(?<n>b))\\k<n>; ''; abb; [1, 3, -1, -1, 1, 2]
          """)
  void matches(String source, String flags, String subject, String expected) {
    Regex regex = Regex.compile(NEWEST, source, flags);
    assertEquals(expected, Arrays.toString(regex.match(budget(), JsValue.of(subject), 0, false)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a; gg; repeated flag g
          a; uv; the flags u and v exclude each other
          (a; ''; unterminated group
          a**; ''; nothing to repeat
          a{99999999999,99999999998}; ''; numbers out of order in a quantifier
          [b-a]; ''; range out of order in a character class
          \\-; u; invalid escape \\-
          \\p{sc=greek}; u; unknown Unicode property sc=greek
          [^\\p{RGI_Emoji}]; v; a negated class may not contain strings
          (?:(?<n>a)|b)(?<n>c); ''; duplicate group name n
          (?<n>a)\\k<m>; ''; no group is named m
          (?i-i:a); ''; repeated modifier i
          """)
  void namesTheCause(String source, String flags, String cause) {
    assertEquals(
        cause,
        assertThrows(PatternException.class, () -> Regex.compile(NEWEST, source, flags))
            .getMessage());
  }

  @ParameterizedTest
  @CsvSource({
    "es3, \\a, '', LEGACY_PATTERNS",
    "es5, (?=a)*, '', LEGACY_PATTERNS",
    "es5, a, y, STICKY_FLAG",
    "es5, (?<n>a), '', NAMED_GROUPS",
    "es5, (?<=a), '', LOOKBEHIND",
    "es2019, a, d, INDICES_FLAG",
    "es2019, a, v, UNICODE_SETS_FLAG",
    "es2019, (?i:a), '', PATTERN_MODIFIERS",
    "es2019, (?<n>a)|(?<n>b), '', DUPLICATE_NAMED_GROUPS"
  })
  void namesWhatAnEditionLacks(String id, String source, String flags, Feature missing) {
    assertEquals(source, Regex.compile(NEWEST, source, flags).source());
    assertEquals(
        missing,
        assertThrows(PatternException.class, () -> Regex.compile(Edition.of(id), source, flags))
            .missing());
  }

  @Test
  void followsEachEditionsText() {
    assertTrue(
        Regex.compile(Edition.of("es3"), "(?=a)*", "").test(budget(), JsValue.of(""), 0, true));
    assertFalse(
        Regex.compile(Edition.of("es3"), "\\s", "").test(budget(), JsValue.of("\ufeff"), 0, true));
    assertTrue(
        Regex.compile(Edition.of("es5"), "\\s", "").test(budget(), JsValue.of("\ufeff"), 0, true));
  }

  @Test
  void describesItself() {
    Regex regex = Regex.compile(NEWEST, "\\k<a>(?:(?<z>.)(?<a>.)|(?<z>.))", "yig");
    assertEquals("giy", regex.flags());
    assertEquals(List.of("z", "a"), List.copyOf(regex.groupNames().keySet()));
    assertArrayEquals(new int[] {1, 3}, regex.groupNames().get("z"));
  }

  @Test
  void matchesAMillionCharacters() {
    Regex regex = Regex.compile(NEWEST, "^(a|b)*$", "");
    assertTrue(regex.test(budget(), JsValue.of("ab".repeat(500_000)), 0, false));
  }

  @Test
  void staysWithinLimits() {
    Settings small =
        Settings.DEFAULT.withLimit(Limit.WORK, 1_000_000).withLimit(Limit.ALLOCATION, 100_000);
    Regex runaway = Regex.compile(NEWEST, "(a+)+$", "");
    assertPasses(
        Limit.WORK,
        () -> runaway.test(new Budget(small), JsValue.of("a".repeat(50) + "!"), 0, true));
    Regex hoarder = Regex.compile(NEWEST, "(a|.)*", "");
    assertPasses(
        Limit.ALLOCATION,
        () -> hoarder.test(new Budget(small), JsValue.of("a".repeat(50_000)), 0, true));
    assertPasses(Limit.NESTING, () -> Regex.compile(NEWEST, "(".repeat(201), ""));
  }

  @Test
  void chargesForACachedPattern() {
    String source = "((" + "a".repeat(40) + "))";
    assertEquals(2, Regex.compile(NEWEST, source, "").groupCount());
    for (Limit limit : List.of(Limit.WORK, Limit.NESTING, Limit.ALLOCATION)) {
      Edition tight =
          NEWEST.with(Settings.DEFAULT.withLimit(limit, limit == Limit.NESTING ? 1 : 99));
      assertPasses(limit, () -> Regex.compile(tight, source, ""));
    }
  }

  private static void assertPasses(Limit limit, Executable work) {
    assertEquals(Optional.of(limit), assertThrows(LimitException.class, work).limit());
  }

  private static Budget budget() {
    return new Budget(Settings.DEFAULT);
  }
}
