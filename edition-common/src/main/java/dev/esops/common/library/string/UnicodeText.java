package dev.esops.common.library.string;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.IntlProvider;
import dev.esops.common.realm.Locales;
import dev.esops.common.realm.TextBuilder;
import dev.esops.common.unicode.CaseMapping;
import dev.esops.common.unicode.CharacterClass;
import dev.esops.spi.Budget;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Case, by Unicode's tables, and canonical equivalence, by the JDK's. */
public final class UnicodeText {
  private static final int CAPITAL_SIGMA = 0x3A3;
  private static final char FINAL_SIGMA = 0x3C2;
  private static final int LATIN_1_END = 0x100;
  private static final int FIRST_COMBINING_MARK = 0x300;
  private static final int WORK_PER_MAPPING = 4;
  private static final int CHARACTERS_COLLATED_PER_WORK = 2;

  private UnicodeText() {}

  static List<Declaration> members() {
    return List.of(
        method("toLowerCase", 0, 1997, UnicodeText::toLowerCase),
        method("toUpperCase", 0, 1997, UnicodeText::toUpperCase),
        method("toLocaleLowerCase", 0, 1999, inLocaleCase(/* upper= */ false)),
        method("toLocaleUpperCase", 0, 1999, inLocaleCase(/* upper= */ true)),
        method(
            "localeCompare",
            1,
            1999,
            Locales.method(1, UnicodeText::compare, UnicodeText::compareInLocale)),
        method("normalize", 0, 2015, UnicodeText::normalize));
  }

  private static JsValue toLowerCase(BuiltinCall in) {
    return changeCase(in, StringMethods.self(in).value(), /* upper= */ false);
  }

  private static JsValue toUpperCase(BuiltinCall in) {
    return changeCase(in, StringMethods.self(in).value(), /* upper= */ true);
  }

  private static JsValue compare(BuiltinCall in) {
    String x = StringMethods.self(in).value();
    String y = in.text(0);
    return JsValue.of(Collation.compare(in.budget(), x, y));
  }

  private static JsValue compareInLocale(BuiltinCall in, IntlProvider intl) {
    return JsValue.of(intl.compare(in, StringMethods.self(in).value(), in.text(0)));
  }

  private static Builtin.Code inLocaleCase(boolean upper) {
    return Locales.method(
        0,
        upper ? UnicodeText::toUpperCase : UnicodeText::toLowerCase,
        (in, intl) -> {
          String text = StringMethods.self(in).value();
          String changed = intl.changeCase(in, text, upper);
          return changed != null ? in.string(changed) : changeCase(in, text, upper);
        });
  }

  private static JsValue normalize(BuiltinCall in) {
    String text = StringMethods.self(in).value();
    JsString name = in.arg(0).isUndefined() ? JsValue.of("NFC") : in.toJsString(in.arg(0));
    for (Normalizer.Form form : Normalizer.Form.values()) {
      if (form.name().equals(name.value())) {
        return in.string(normalized(in.budget(), text, form));
      }
    }
    throw in.rangeError("normalize needs NFC, NFD, NFKC or NFKD, not " + Printing.brief(name));
  }

  private static JsValue changeCase(BuiltinCall in, String text, boolean upper) {
    if (isBelow(in.budget(), text, 0x80)) {
      return in.string(inCase(text, upper));
    }
    boolean old = in.has(LibraryRule.UNICODE_2_CASE);
    boolean paired = in.has(LibraryRule.CASE_BY_CODE_POINT);
    CaseMapping mapping =
        old
            ? (upper ? CaseMapping.UNICODE_2_UPPER : CaseMapping.UNICODE_2_LOWER)
            : (upper ? CaseMapping.UPPER : CaseMapping.LOWER);
    TextBuilder result = new TextBuilder(in.budget());
    for (int at = 0; at < text.length(); ) {
      int c = paired ? text.codePointAt(at) : text.charAt(at);
      if (c < 0x80) {
        result.append((char) (upper ? Character.toUpperCase(c) : Character.toLowerCase(c)));
      } else if (c == CAPITAL_SIGMA
          && mapping == CaseMapping.LOWER
          && followsCased(text, at, paired)
          && !precedesCased(text, at + 1, paired)) {
        result.append(FINAL_SIGMA);
      } else {
        in.budget().spend(WORK_PER_MAPPING);
        String mapped =
            c < LATIN_1_END && !old ? inCase(Character.toString(c), upper) : mapping.of(c);
        result.append(mapped != null ? mapped : Character.toString(c));
      }
      at += Character.charCount(c);
    }
    return result.build();
  }

  /** For Latin-1, which every JDK maps as the tables do, so that it need not wait for them. */
  private static String inCase(String text, boolean upper) {
    return upper ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
  }

  private static boolean followsCased(String text, int end, boolean paired) {
    for (int at = end; at > 0; ) {
      int c = paired ? text.codePointBefore(at) : text.charAt(at - 1);
      if (!CharacterClass.CASE_IGNORABLE.contains(c)) {
        return CharacterClass.CASED.contains(c);
      }
      at -= Character.charCount(c);
    }
    return false;
  }

  private static boolean precedesCased(String text, int start, boolean paired) {
    for (int at = start; at < text.length(); ) {
      int c = paired ? text.codePointAt(at) : text.charAt(at);
      if (!CharacterClass.CASE_IGNORABLE.contains(c)) {
        return CharacterClass.CASED.contains(c);
      }
      at += Character.charCount(c);
    }
    return false;
  }

  static String normalized(Budget budget, String text, Normalizer.Form form) {
    if (isBelow(budget, text, form == Normalizer.Form.NFC ? FIRST_COMBINING_MARK : 0x80)) {
      return text;
    }
    spendOnOrdering(budget, text);
    // The most characters that one can grow to.
    long growth =
        switch (form) {
          case NFC -> 3;
          case NFD -> 4;
          case NFKC, NFKD -> 18;
        };
    budget.checkRoom(growth * Character.BYTES * text.length());
    return Normalizer.normalize(text, form);
  }

  /** Pays for reading a text as if it were in canonical order, as a collator does. */
  public static void spendOnCollating(Budget budget, String text) {
    budget.spend(text.length() / CHARACTERS_COLLATED_PER_WORK);
    if (!isBelow(budget, text, FIRST_COMBINING_MARK)) {
      spendOnOrdering(budget, text);
    }
  }

  /** A run of marks is put in order by insertion. Some modifier letters decompose into marks. */
  private static void spendOnOrdering(Budget budget, String text) {
    int run = 0;
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      run =
          switch (Character.getType(text.codePointAt(at))) {
            case Character.NON_SPACING_MARK,
                Character.COMBINING_SPACING_MARK,
                Character.MODIFIER_LETTER ->
                run + 1;
            default -> 0;
          };
      budget.spend(WORK_PER_MAPPING + (long) run);
    }
  }

  private static boolean isBelow(Budget budget, String text, int bound) {
    budget.spend(text.length() / Budget.CHARACTERS_PER_WORK);
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= bound) {
        return false;
      }
    }
    return true;
  }
}
