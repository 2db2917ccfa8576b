package dev.esops.common.regexp;

import java.lang.Character.UnicodeScript;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The sets that <code>\p{...}</code> names, from the JDK's data. Each is made on first use. */
final class UnicodeProperties {
  private static final Set<String> OF_STRINGS =
      Set.of(
          "Basic_Emoji",
          "Emoji_Keycap_Sequence",
          "RGI_Emoji",
          "RGI_Emoji_Flag_Sequence",
          "RGI_Emoji_Modifier_Sequence",
          "RGI_Emoji_Tag_Sequence",
          "RGI_Emoji_ZWJ_Sequence");

  private UnicodeProperties() {}

  static boolean isOfStrings(String name) {
    return OF_STRINGS.contains(name);
  }

  /**
   * The set for what stands between the braces; null if that is valid but the JDK lacks the data.
   *
   * @throws PatternException if it is not valid
   */
  static @Nullable CharSet named(String expression) {
    int equals = expression.indexOf('=');
    String value = expression.substring(equals + 1);
    String property = equals < 0 ? "gc" : expression.substring(0, equals);
    if (equals < 0 && BinaryProperties.has(value)) {
      return BinaryProperties.named(value);
    }
    switch (property) {
      case "gc", "General_Category" -> {
        CharSet category = Categories.BY_NAME.get(value);
        if (category != null) {
          return category;
        }
      }
      case "sc", "Script", "scx", "Script_Extensions" -> {
        UnicodeScript script = script(value);
        if (script != null || Scripts.NEWER.contains(value)) {
          boolean extensions = property.equals("scx") || property.equals("Script_Extensions");
          return script == null || extensions ? null : Scripts.SETS.get(script);
        }
      }
      default -> {}
    }
    throw new PatternException("unknown Unicode property " + expression);
  }

  /** The JDK ignores case in these names, and patterns do not. */
  private static @Nullable UnicodeScript script(String name) {
    String known =
        switch (name) {
          case "Qaac" -> "Copt";
          case "Qaai" -> "Zinh";
          default -> name;
        };
    for (int i = 0; i < known.length() && !known.equals("SignWriting"); i++) {
      boolean startsWord = i == 0 || known.charAt(i - 1) == '_';
      if (Character.isUpperCase(known.charAt(i)) != startsWord) {
        return null;
      }
    }
    try {
      return known.equals("Signwriting") ? null : UnicodeScript.forName(known);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  /** Sorts all code points by a key, in one pass. */
  private static <K> Map<K, CharSet> partition(IntFunction<K> keyOf) {
    Map<K, CharSet.Builder> builders = new HashMap<>();
    for (int first = 0, end; first <= Character.MAX_CODE_POINT; first = end) {
      K key = keyOf.apply(first);
      end = first + 1;
      while (end <= Character.MAX_CODE_POINT && key.equals(keyOf.apply(end))) {
        end++;
      }
      builders.computeIfAbsent(key, unused -> new CharSet.Builder()).add(first, end - 1);
    }
    Map<K, CharSet> sets = new HashMap<>();
    builders.forEach((key, builder) -> sets.put(key, builder.build()));
    return sets;
  }

  private static final class Scripts {
    static final Map<UnicodeScript, CharSet> SETS =
        partition(c -> Character.isDefined(c) ? UnicodeScript.of(c) : UnicodeScript.UNKNOWN);

    /** The scripts of Unicode 14 to 17, which JDK 17 lacks. */
    static final Set<String> NEWER =
        Set.of(
            ("Cypro_Minoan Cpmn Old_Uyghur Ougr Tangsa Tnsa Toto Vithkuqi Vith Kawi Nag_Mundari"
                    + " Nagm Garay Gara Gurung_Khema Gukh Kirat_Rai Krai Ol_Onal Onao Sunuwar Sunu"
                    + " Todhri Todr Tulu_Tigalari Tutg"
                    + " Beria_Erfe Berf Sidetic Sidt Tai_Yo Tayo Tolong_Siki Tols")
                .split(" "));
  }

  private static final class Categories {
    static final Map<String, CharSet> BY_NAME = new HashMap<>();
    private static final Map<Integer, CharSet> BY_TYPE = partition(Character::getType);

    static {
      category(Character.UPPERCASE_LETTER, "Lu", "Uppercase_Letter");
      category(Character.LOWERCASE_LETTER, "Ll", "Lowercase_Letter");
      category(Character.TITLECASE_LETTER, "Lt", "Titlecase_Letter");
      category(Character.MODIFIER_LETTER, "Lm", "Modifier_Letter");
      category(Character.OTHER_LETTER, "Lo", "Other_Letter");
      category(Character.NON_SPACING_MARK, "Mn", "Nonspacing_Mark");
      category(Character.COMBINING_SPACING_MARK, "Mc", "Spacing_Mark");
      category(Character.ENCLOSING_MARK, "Me", "Enclosing_Mark");
      category(Character.DECIMAL_DIGIT_NUMBER, "Nd", "Decimal_Number", "digit");
      category(Character.LETTER_NUMBER, "Nl", "Letter_Number");
      category(Character.OTHER_NUMBER, "No", "Other_Number");
      category(Character.CONNECTOR_PUNCTUATION, "Pc", "Connector_Punctuation");
      category(Character.DASH_PUNCTUATION, "Pd", "Dash_Punctuation");
      category(Character.START_PUNCTUATION, "Ps", "Open_Punctuation");
      category(Character.END_PUNCTUATION, "Pe", "Close_Punctuation");
      category(Character.INITIAL_QUOTE_PUNCTUATION, "Pi", "Initial_Punctuation");
      category(Character.FINAL_QUOTE_PUNCTUATION, "Pf", "Final_Punctuation");
      category(Character.OTHER_PUNCTUATION, "Po", "Other_Punctuation");
      category(Character.MATH_SYMBOL, "Sm", "Math_Symbol");
      category(Character.CURRENCY_SYMBOL, "Sc", "Currency_Symbol");
      category(Character.MODIFIER_SYMBOL, "Sk", "Modifier_Symbol");
      category(Character.OTHER_SYMBOL, "So", "Other_Symbol");
      category(Character.SPACE_SEPARATOR, "Zs", "Space_Separator");
      category(Character.LINE_SEPARATOR, "Zl", "Line_Separator");
      category(Character.PARAGRAPH_SEPARATOR, "Zp", "Paragraph_Separator");
      category(Character.CONTROL, "Cc", "Control", "cntrl");
      category(Character.FORMAT, "Cf", "Format");
      category(Character.SURROGATE, "Cs", "Surrogate");
      category(Character.PRIVATE_USE, "Co", "Private_Use");
      category(Character.UNASSIGNED, "Cn", "Unassigned");
      group(List.of("Lu", "Ll", "Lt"), "LC", "Cased_Letter");
      group(List.of("LC", "Lm", "Lo"), "L", "Letter");
      group(List.of("Mn", "Mc", "Me"), "M", "Mark", "Combining_Mark");
      group(List.of("Nd", "Nl", "No"), "N", "Number");
      group(List.of("Pc", "Pd", "Ps", "Pe", "Pi", "Pf", "Po"), "P", "Punctuation", "punct");
      group(List.of("Sm", "Sc", "Sk", "So"), "S", "Symbol");
      group(List.of("Zs", "Zl", "Zp"), "Z", "Separator");
      group(List.of("Cc", "Cf", "Cs", "Co", "Cn"), "C", "Other");
    }

    private static void category(int type, String... names) {
      name(BY_TYPE.getOrDefault(type, CharSet.NONE), names);
    }

    private static void group(List<String> members, String... names) {
      CharSet.Builder union = new CharSet.Builder();
      for (String member : members) {
        union.add(Objects.requireNonNull(BY_NAME.get(member)));
      }
      name(union.build(), names);
    }

    private static void name(CharSet set, String... names) {
      for (String name : names) {
        BY_NAME.put(name, set);
      }
    }
  }
}
