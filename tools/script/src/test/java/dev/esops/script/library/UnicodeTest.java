package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.script.Script;
import dev.esops.script.SyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Most of these characters are newer than JDK 17's Unicode. */
class UnicodeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    es2026 | /^\\p{So}$/u.test('\\u{1FAE8}') | true
    es2018 | /\\p{Emoji}/u.test('\\u{1F600}') && !/\\p{Emoji}/u.test('a') | true
    es2018 | /\\p{XID_Start}/u.test('\\u037A') + ' ' + /\\p{ID_Start}/u.test('\\u037A') | false true
    es2018 | /\\p{scx=Kana}/u.test('\\u30FC') + ' ' + /\\p{sc=Kana}/u.test('\\u30FC') | true false
    es2023 | /\\p{sc=Unknown}/u.test('\\u{E0080}') && !/\\p{sc=Hrkt}/u.test('\\u30A2') | true
    es2024 | '\\u{1F1F3}\\u{1F1F4}\\u{1F44D}\\u{1F3FD}a'.match(/\\p{RGI_Emoji}/gv).map(s => s.length).join() | 4,4
    es2024 | /^[\\p{RGI_Emoji}--\\p{Emoji_Keycap_Sequence}]$/v.test('1\\uFE0F\\u20E3') | false
    es2024 | /(?<=^\\p{Emoji_Keycap_Sequence})a/v.test('1\\uFE0F\\u20E3a') | true
    es2024 | /^\\p{Basic_Emoji}$/iv.test('\\u24DC\\uFE0F') + ' ' + /^\\p{Basic_Emoji}$/v.test('\\u24DC\\uFE0F') | true false
    es2015 | /\\u{10570}/iu.test('\\u{10597}') && /(\\u{10570})\\1/iu.test('\\u{10570}\\u{10597}') | true
    es3 | /\\uA7C0/i.test('\\uA7C1') && !/s/i.test('\\u017F') && !/\\u1F80/i.test('\\u1F88') | true
    es2015 | '\\u{10570}'.toLowerCase() == '\\u{10597}' && '\\u00DF'.toUpperCase() | SS
    es2015 | '\\u{10570}\\u03A3'.toLowerCase() == '\\u{10597}\\u03C2' | true
    es3 | '\\u10D0'.toUpperCase() == '\\u1C90' && '\\u10A0'.toLowerCase() == '\\u2D00' | true
    es1 | '\\u10D0'.toUpperCase() == '\\u10D0' && '\\u10A0'.toLowerCase() == '\\u10D0' | true
    es2 | '\\u00B5\\u00DF\\u00E9'.toUpperCase() == '\\u00B5\\u00DF\\u00C9' | true
    es1 | '\\u0391\\u03A3\\u0130'.toLowerCase() == '\\u03B1\\u03C3i' | true
    es5 | var \\uA7C0\\u0898 = 1; \\uA7C0\\u0898 | 1
    es3 | eval('1\\u08902') | 12
    """)
  void answersFromItsOwnTables(String id, String source, String expected) {
    Operations ops = Edition.of(id).withNewRealm();
    assertEquals(expected, ops.toString(Script.compile(ops.edition(), source).run(ops)));
  }

  @ParameterizedTest
  @CsvSource({
    "2019, sc=Dogra",
    "2019, Extended_Pictographic",
    "2020, scx=Wcho",
    "2021, Script=Yezidi",
    "2021, EPres",
    "2022, sc=Toto",
    "2023, sc=Kawi",
    "2023, sc=Tolong_Siki",
    "2023, sc=Zzzz"
  })
  void aNameComesInItsYear(int year, String name) {
    assertEquals(false, matchingA(Edition.of("es" + year), name).evaluate());
    SyntaxException refusal =
        assertThrows(SyntaxException.class, () -> matchingA(Edition.of("es" + (year - 1)), name));
    assertTrue(refusal.getMessage().contains("ES" + year + " added"), refusal.getMessage());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "WSpace",
        "Hyphen",
        "Latin",
        "Emoji=Yes",
        "sc=Blis",
        "gc=Alpha",
        "lu",
        "sc=",
        "RGI_Emoji"
      })
  void otherNamesAreSyntaxErrors(String name) {
    assertThrows(SyntaxException.class, () -> matchingA(Edition.newest(), name));
  }

  @Test
  void propertiesOfStringsCountAgainstTheLimits() {
    Script greedy =
        Script.compile(Edition.newest(), "new RegExp('\\\\p{RGI_Emoji}'.repeat(100000), 'v')");
    assertThrows(LimitException.class, greedy::evaluate);
  }

  private static Script matchingA(Edition edition, String name) {
    return Script.compile(edition, "/\\p{" + name + "}/u.test('a')");
  }
}
