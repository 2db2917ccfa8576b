package dev.esops.common.unicode;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.ULocale;
import dev.esops.common.NumericGrammar;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the build packed reads back as ICU4J has it. */
class TablesTest {
  @Test
  void theVersionIsTheOneInTheManual() {
    assertEquals(17, UCharacter.getUnicodeVersion().getMajor());
  }

  @ParameterizedTest
  @CsvSource({
    "ID_START, IDS",
    "ID_CONTINUE, IDC",
    "FORMAT, Cf",
    "CASED, Cased",
    "CASE_IGNORABLE, CI"
  })
  void aClassHasEveryCodePointOfItsProperty(CharacterClass ours, String property) {
    UnicodeSet expected = new UnicodeSet("[:" + property + ":]").freeze();
    assertArrayEquals(
        new int[0], where(Character.MAX_CODE_POINT, c -> ours.contains(c) != expected.contains(c)));
  }

  @Test
  void everyCharacterMapsAsItDoesThere() {
    int lastCased = 0x1FFFF;
    assertArrayEquals(
        new int[0],
        where(
            lastCased,
            c ->
                !mapped(CaseMapping.UPPER, c)
                        .equals(UCharacter.toUpperCase(ULocale.ROOT, Character.toString(c)))
                    || !mapped(CaseMapping.LOWER, c)
                        .equals(UCharacter.toLowerCase(ULocale.ROOT, Character.toString(c)))
                    || mapped(CaseMapping.FOLDED, c).codePointAt(0)
                        != UCharacter.foldCase(c, UCharacter.FOLD_CASE_DEFAULT)));
  }

  @Test
  void thisJdkMapsLatin1AsTheTablesDo() {
    for (int c = 0; c <= 0xFF; c++) {
      assertEquals(mapped(CaseMapping.UPPER, c), Character.toString(c).toUpperCase(Locale.ROOT));
      assertEquals(mapped(CaseMapping.LOWER, c), Character.toString(c).toLowerCase(Locale.ROOT));
    }
  }

  @Test
  void theSpacesAreUnicodesSeparators() {
    UnicodeSet spaces = new UnicodeSet("[[:Z:]\\u0009-\\u000D]");
    assertArrayEquals(
        where(Character.MAX_VALUE, spaces::contains),
        where(Character.MAX_VALUE, c -> NumericGrammar.UNICODE_SPACES.isSpace((char) c)));
  }

  @Test
  void aListOfStringsHasEachOfThem() {
    UnicodeSet ours = new UnicodeSet();
    for (int[] sequence : new UnicodeTable("strings.bin").get("RGI_Emoji").sequences()) {
      ours.add(new String(sequence, 0, sequence.length));
    }
    assertEquals(new UnicodeSet("[:RGI_Emoji:]"), ours);
  }

  @Test
  void aNameMustBeExact() {
    UnicodeTable scripts = new UnicodeTable("scripts.bin");
    assertEquals(13, scripts.get("Yezi").since());
    assertNull(scripts.find("yezidi"));
    assertNull(scripts.find("Blis"));
  }

  private static String mapped(CaseMapping mapping, int c) {
    return Objects.requireNonNullElse(mapping.of(c), Character.toString(c));
  }

  private static int[] where(int last, IntPredicate test) {
    return IntStream.rangeClosed(0, last).filter(test).toArray();
  }
}
