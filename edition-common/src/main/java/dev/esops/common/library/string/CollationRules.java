package dev.esops.common.library.string;

import java.text.Collator;
import java.text.Normalizer;
import java.text.ParseException;
import java.text.RuleBasedCollator;

/**
 * The order that V8 has for en-US, as rules for the JDK's collator. The JDK's own rules ignore
 * spaces and hyphens, and order punctuation and accents differently. A character that is not here
 * comes after all that are, by its code.
 */
final class CollationRules {
  /** Pairs of the first and last in a range: controls, joiners and variation selectors. */
  private static final String IGNORED =
      "\0\b\016\037\177\u0084\u0086\u009F\u00AD\u00AD\u034F\u034F\u200B\u200F\u202A\u202E"
          + "\u2060\u2064\u2066\u206F\uFE00\uFE0F\uFEFF\uFEFF";

  private static final String ACCENTS =
      "\u0332\u0313\u0314\u0301\u0300\u0306\u0302\u030C\u030A\u0342\u0308\u030B\u0303\u0307\u0338"
          + "\u0327\u0328\u0304\u0335\u0305\u0309\u030F\u0310\u0311\u031B\u0321\u0322\u0323\u0324"
          + "\u0325\u0326\u032D\u032E\u0330\u0331\u0334\u0339\u0345\u0358\u0360\u0361";

  private static final String BLANKS = "\t\n\013\f\r\u0085\u2028\u2029 ";

  private static final String SYMBOLS =
      "‾_‗-‐‒–—―⁓,;⁏:!¡?¿‽.·⁕⁖⁘⁙⁚⁛⁜⁝⁞'‹›\"«»()[]{}⁅⁆‖§¶⁋@*⁎⁑/\\&⁊#%‰‱†‡•‣‧⁃⁌⁍′‵‸※‿⁔⁀⁐⁁⁂"
          + "`´^¯¨¸°©®+±÷×<=>¬|¦~−⁒⁄¤¢$£¥₠₡₢₣₤₥₦₩₪₫€₭₮₯₰₱₲₳₴₵₶₷₸₹₺₻₼₽₾₿0123456789";

  /** The characters of a word are one letter, and differ only as case does. */
  private static final String LETTERS =
      """
      aAª ⱥȺ bB ƀɃ ɓƁ ƃƂ cC ȼȻ ƈƇ dD ɖƉ ɗƊ ƌƋ ȡ ẟ eE ɇɆ ǝƎ əƏ ɛƐ fF ƒƑ gG ǥǤ ɠƓ ɣƔ ƣƢ hH ƕǶ iI ı
      ɨƗ ɩƖ jJ ȷ ɉɈ kK ƙƘ lL ƚȽ ȴ ƛ mM nN ɲƝ ƞȠ ȵ ŋŊ oOº ɔƆ ɵƟ ȣȢ pP ƥƤ qQ ɋɊ ĸ rR ʀƦ ɍɌ sS ȿ ẜ ẝ
      ʃƩ ƪ tT ŧŦ ⱦȾ ƫ ƭƬ ʈƮ ȶ uU ʉɄ ɯƜ ʊƱ vV ʋƲ ỽỼ ʌɅ wW xX yY ɏɎ ƴƳ ỿỾ ȝȜ zZ ƶƵ ȥȤ ɀ ʒƷ ƹƸ ƺ þÞ
      ƿǷ ƻ ƨƧ ƽƼ ƅƄ ɂɁ ʼ ʾ ǀ ǁ ǂ ǃ
      αΑ βΒ γΓ δΔ εΕ ζΖ ηΗ θΘ ιΙ κΚ λΛ μΜ νΝ ξΞ οΟ πΠ ρΡ σΣς τΤ υΥ φΦ χΧ ψΨ ωΩ
      аА бБ вВ гГ дД ђЂ еЕ єЄ жЖ зЗ ѕЅ иИ іІ ҋҊ јЈ кК лЛ љЉ мМ нН њЊ оО пП рР сС тТ ћЋ уУ фФ хХ цЦ
      чЧ џЏ шШ щЩ ъЪ ыЫ ьЬ эЭ юЮ яЯ""";

  /** Each sorts as what follows it. U+0361 stands for a difference greater than any accent. */
  private static final String SPELLINGS =
      "æa\u0361e ÆA\u0361E œo\u0361e ŒO\u0361E ßs\u0361s ẞS\u0361S ſs\u0361 ðd\u0361 ÐD\u0361"
          + " ŀl\u0361 ĿL\u0361 ґг\u0361 ҐГ\u0361 øo\u0338 ØO\u0338 đd\u0335 ĐD\u0335 ħh\u0335"
          + " ĦH\u0335 łl\u0335 ŁL\u0335 ȸdb ȹqp ƾts ƍzw ỻll ỺLL ₧Pts";

  /** Curved quotes differ from straight ones as accents do. */
  private static final String QUOTES = "&''';‘;’;‚;‛ &'\"';“;”;„;‟";

  /** Ranges in which a character sorts as its compatibility decomposition, such as a ligature. */
  private static final String VARIANTS =
      "\u00A0\u024F\u1E9A\u1E9A\u2002\u2057\u205F\u205F\u20A8\u20A8\u2122\u2122\uFB00\uFB06"
          + "\uFF01\uFF5E";

  private CollationRules() {}

  /**
   * Text in NFD, with one character in place of each pair that sorts as one. A rule for a pair
   * would make the collator several times slower on every l.
   */
  static String contracted(String text) {
    return text.replace("l·", "ŀ")
        .replace("L·", "Ŀ")
        .replace("и\u0306", "ҋ")
        .replace("И\u0306", "Ҋ");
  }

  /** A collator for {@link #contracted} text. */
  static RuleBasedCollator collator() {
    try {
      RuleBasedCollator collator = new RuleBasedCollator(rules());
      collator.setDecomposition(Collator.NO_DECOMPOSITION);
      return collator;
    } catch (ParseException e) {
      throw new IllegalStateException("The rules of collation are malformed", e);
    }
  }

  private static String rules() {
    StringBuilder rules = new StringBuilder();
    relate(rules, '=', inRanges(IGNORED));
    relate(rules, ';', ACCENTS);
    relate(rules, '<', BLANKS + SYMBOLS);
    for (String letter : LETTERS.split("\\s", -1)) {
      relate(rules, '<', letter.substring(0, 1));
      relate(rules, ',', letter.substring(1));
    }
    for (String spelling : SPELLINGS.split(" ", -1)) {
      follow(rules, spelling.substring(1), spelling.substring(0, 1));
    }
    rules.append(QUOTES);
    // Backwards, since each goes directly after its base.
    for (char c : new StringBuilder(inRanges(VARIANTS)).reverse().toString().toCharArray()) {
      String variant = String.valueOf(c);
      String base = Normalizer.normalize(variant, Normalizer.Form.NFKD);
      if (!base.equals(Normalizer.normalize(variant, Normalizer.Form.NFD))
          && rules.indexOf(variant) < 0) {
        follow(rules, base, variant);
      }
    }
    return rules.toString();
  }

  private static void follow(StringBuilder rules, String base, String variant) {
    rules.append("&'").append(base).append('\'');
    relate(rules, ',', variant);
  }

  private static void relate(StringBuilder rules, char relation, String characters) {
    for (int at = 0; at < characters.length(); at++) {
      rules.append(relation).append('\'').append(characters.charAt(at)).append('\'');
    }
  }

  private static String inRanges(String bounds) {
    StringBuilder characters = new StringBuilder();
    for (int at = 0; at < bounds.length(); at += 2) {
      for (char c = bounds.charAt(at); c <= bounds.charAt(at + 1); c++) {
        characters.append(c);
      }
    }
    return characters.toString();
  }
}
