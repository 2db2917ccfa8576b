package dev.esops.common.regexp;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The binary Unicode properties that patterns may name, and the sets of those the JDK can give. */
final class BinaryProperties {
  /** A letter that Unicode keeps for syntax, and that the JDK alone allows in names. */
  private static final int VERTICAL_TILDE = 0x2E2F;

  private static final Map<String, Property> BY_NAME = new HashMap<>();

  static {
    ranges("Any", 0, Character.MAX_CODE_POINT);
    ranges("ASCII", 0, 0x7F);
    ranges("ASCII_Hex_Digit AHex", '0', '9', 'A', 'F', 'a', 'f');
    ranges("Bidi_Control Bidi_C", 0x61C, 0x61C, 0x200E, 0x200F, 0x202A, 0x202E, 0x2066, 0x2069);
    ranges("Regional_Indicator RI", 0x1F1E6, 0x1F1FF);
    ranges(
        "Pattern_White_Space Pat_WS", 9, 13, ' ', ' ', 0x85, 0x85, 0x200E, 0x200F, 0x2028, 0x2029);
    where("Alphabetic Alpha", Character::isAlphabetic);
    where("Assigned", Character::isDefined);
    where("Bidi_Mirrored Bidi_M", Character::isMirrored);
    where("Cased", BinaryProperties::isCased);
    where("Changes_When_Lowercased CWL", c -> changes(c, false));
    where("Changes_When_Uppercased CWU", c -> changes(c, true));
    where("Changes_When_Casemapped CWCM", c -> changes(c, false) || changes(c, true));
    where("Hex_Digit Hex", BinaryProperties::isHexDigit);
    where("ID_Continue IDC", BinaryProperties::isIdContinue);
    where("ID_Start IDS", BinaryProperties::isIdStart);
    where("Ideographic Ideo", Character::isIdeographic);
    where("Join_Control Join_C", BinaryProperties::isJoinControl);
    where("Lowercase Lower", Character::isLowerCase);
    where(
        "Noncharacter_Code_Point NChar",
        c -> (c & 0xFFFE) == 0xFFFE || (c >= 0xFDD0 && c <= 0xFDEF));
    where("Uppercase Upper", Character::isUpperCase);
    where("White_Space space", c -> Character.isSpaceChar(c) || (c >= 9 && c <= 13) || c == 0x85);
    emoji("Emoji");
    emoji("Emoji_Component EComp");
    emoji("Emoji_Modifier EMod");
    emoji("Emoji_Modifier_Base EBase");
    emoji("Emoji_Presentation EPres");
    emoji("Extended_Pictographic ExtPict");
    define(
        "Case_Ignorable CI Changes_When_Casefolded CWCF Changes_When_NFKC_Casefolded CWKCF"
            + " Changes_When_Titlecased CWT Dash Default_Ignorable_Code_Point DI Deprecated Dep"
            + " Diacritic Dia Extender Ext Grapheme_Base Gr_Base Grapheme_Extend Gr_Ext"
            + " IDS_Binary_Operator IDSB IDS_Trinary_Operator IDST Logical_Order_Exception LOE Math"
            + " Pattern_Syntax Pat_Syn Quotation_Mark QMark Radical Sentence_Terminal STerm"
            + " Soft_Dotted SD Terminal_Punctuation Term Unified_Ideograph UIdeo"
            + " Variation_Selector VS XID_Continue XIDC XID_Start XIDS",
        Optional::empty);
  }

  private BinaryProperties() {}

  static boolean has(String name) {
    return BY_NAME.containsKey(name);
  }

  /** The set of a property that {@link #has} knows; null if the JDK lacks its data. */
  static @Nullable CharSet named(String name) {
    return Objects.requireNonNull(BY_NAME.get(name)).set().orElse(null);
  }

  private static boolean isIdStart(int c) {
    return Character.isUnicodeIdentifierStart(c) && c != VERTICAL_TILDE;
  }

  private static boolean isIdContinue(int c) {
    return Character.isUnicodeIdentifierPart(c)
        && !Character.isIdentifierIgnorable(c)
        && c != VERTICAL_TILDE;
  }

  static boolean isJoinControl(int c) {
    return c == 0x200C || c == 0x200D;
  }

  private static boolean isCased(int c) {
    return Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c);
  }

  private static boolean isHexDigit(int c) {
    int fullwidthOffset = 0xFEE0;
    return PatternText.digit(c, 16) >= 0 || PatternText.digit(c - fullwidthOffset, 16) >= 0;
  }

  private static boolean changes(int c, boolean upper) {
    if (!isCased(c)) {
      return false;
    }
    String text = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    return !text.equals(upper ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT));
  }

  private static void ranges(String names, int... pairs) {
    define(names, () -> Optional.of(CharSet.ranges(pairs)));
  }

  private static void where(String names, IntPredicate test) {
    define(names, () -> Optional.of(CharSet.where(Character.MAX_CODE_POINT, test)));
  }

  /** JDK 21 added these. Its own patterns reach them from code that is compiled for JDK 17. */
  private static void emoji(String names) {
    define(
        names,
        () -> {
          try {
            var test = Pattern.compile("\\p{Is" + names.split(" ", 2)[0] + "}").matcher("");
            return Optional.of(
                CharSet.where(
                    Character.MAX_CODE_POINT, c -> test.reset(Character.toString(c)).matches()));
          } catch (PatternSyntaxException unknown) {
            return Optional.empty();
          }
        });
  }

  private static void define(String names, Supplier<Optional<CharSet>> source) {
    Property property = new Property(source);
    for (String name : names.split(" ", -1)) {
      BY_NAME.put(name, property);
    }
  }

  private static final class Property {
    private Supplier<Optional<CharSet>> source;

    Property(Supplier<Optional<CharSet>> source) {
      this.source = source;
    }

    synchronized Optional<CharSet> set() {
      Optional<CharSet> set = source.get();
      source = () -> set;
      return set;
    }
  }
}
