package dev.esops.intl.locale;

import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import dev.esops.common.realm.BuiltinCall;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The locale that a formatter follows.
 *
 * @param tag what {@code resolvedOptions} shows
 * @param base the locale whose data is used
 * @param chosen the keys that the tag or the options gave a supported value
 */
public record ResolvedLocale(String tag, String base, Map<String, String> chosen) {
  private static final int WORK_PER_REQUEST = 10;
  private static final int WORK_PER_KEYWORD = 60;

  /**
   * A key of the Unicode extension that matters to a formatter, and its option if one was given.
   */
  public record Key(String name, @Nullable String option) {}

  /** For a formatter to which no key matters. */
  public static ResolvedLocale read(BuiltinCall in, List<LanguageTag> requested, Options options) {
    options.readMatcher();
    return resolve(in, requested);
  }

  /** For one to which only the numbering system does. */
  public static ResolvedLocale readWithDigits(
      BuiltinCall in, List<LanguageTag> requested, Options options) {
    options.readMatcher();
    return resolve(in, requested, new Key("nu", options.type("numberingSystem")));
  }

  /** ResolveLocale. The keys come in alphabetical order. */
  public static ResolvedLocale resolve(BuiltinCall in, List<LanguageTag> requested, Key... keys) {
    for (LanguageTag tag : requested) {
      in.budget().spend(WORK_PER_REQUEST);
      String base = Available.prefixOf(tag);
      if (base != null) {
        return withKeys(in, base, tag.keywords(), keys);
      }
    }
    return resolve(in, List.of(LocaleLists.ofSettings(in)), keys);
  }

  private static ResolvedLocale withKeys(
      BuiltinCall in, String base, Map<String, String> keywords, Key[] keys) {
    Map<String, String> chosen = new HashMap<>();
    SortedMap<String, String> shown = new TreeMap<>();
    for (Key key : keys) {
      String written = keywords.get(key.name);
      String fromTag = supported(in, base, key.name, "".equals(written) ? "true" : written);
      String fromOption = supported(in, base, key.name, key.option);
      String value = fromOption != null ? fromOption : fromTag;
      if (value != null) {
        chosen.put(key.name, value);
        if (value.equals(fromTag)) {
          shown.put(key.name, written);
        }
      }
    }
    return new ResolvedLocale(
        shown.isEmpty() ? base : base + "-u-" + LanguageTag.joined(shown), base, chosen);
  }

  private static @Nullable String supported(
      BuiltinCall in, String base, String key, @Nullable String value) {
    if (value == null) {
      return null;
    }
    in.budget().spend(WORK_PER_KEYWORD + (long) value.length());
    String canonical = Aliases.value(key, value);
    return Available.supports(base, key, canonical) ? canonical : null;
  }

  /** The locale with all that was chosen, for ICU. */
  public ULocale icu() {
    ULocale.Builder builder = new ULocale.Builder().setLanguageTag(base);
    chosen.forEach(builder::setUnicodeLocaleKeyword);
    return builder.build();
  }

  public String numberingSystem() {
    return NumberingSystem.getInstance(icu()).getName();
  }
}
