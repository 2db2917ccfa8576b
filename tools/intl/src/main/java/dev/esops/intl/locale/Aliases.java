package dev.esops.intl.locale;

import com.ibm.icu.util.ULocale;
import dev.esops.common.realm.BuiltinCall;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * CanonicalizeUnicodeLocaleId. ICU has the aliases, but rewrites whole tags in ways of its own, so
 * it is asked about one piece at a time.
 */
public final class Aliases {
  /** No longer code or list of variants has data, and ICU would throw or recurse on it. */
  public static final int LONGEST_KNOWN = 100;

  private static final int WORK_PER_TAG = 400;
  private static final int WORK_PER_CHARACTER = 40;
  private static final int BYTES_PER_CHARACTER = 64;

  /** The keys whose values are subdivisions. */
  private static final Set<String> PLACES = Set.of("rg", "sd");

  private Aliases() {}

  /** Pays for parsing, rewriting and printing a tag. */
  public static void spendOnTag(BuiltinCall in, int length) {
    in.budget().spend(WORK_PER_TAG + (long) length * WORK_PER_CHARACTER);
    in.budget().checkRoom((long) length * BYTES_PER_CHARACTER);
  }

  public static LanguageTag canonical(LanguageTag tag) {
    String given = String.join("_", tag.variants());
    boolean known = given.length() <= LONGEST_KNOWN;
    String id = String.join("_", tag.language(), tag.script(), tag.region(), known ? given : "");
    ULocale base =
        ULocale.createCanonical(
            new ULocale(tag.script().isEmpty() ? id.replaceFirst("__", "_") : id));

    SortedSet<String> variants =
        new TreeSet<>(
            List.of((known ? base.getVariant().toLowerCase(Locale.ROOT) : given).split("_", -1)));
    variants.remove("");
    SortedMap<String, String> keywords = new TreeMap<>(tag.keywords());
    keywords.replaceAll((key, value) -> value(key, value).replaceFirst("^true$", ""));
    SortedMap<String, String> extensions = new TreeMap<>(tag.extensions());
    extensions.computeIfPresent("t", (singleton, text) -> transform(text));
    return new LanguageTag("", "", "", variants, tag.attributes(), keywords, extensions)
        .withBase(base.getLanguage(), base.getScript(), base.getCountry());
  }

  /** CanonicalizeUValue, for a value in lower case. */
  static String value(String key, String value) {
    if (value.isEmpty() || value.length() > LONGEST_KNOWN) {
      return value;
    }
    String replaced =
        PLACES.contains(key)
            ? ULocale.createCanonical(new ULocale("en@" + key + "=" + value)).getKeywordValue(key)
            : ULocale.toUnicodeLocaleType(key, value);
    return replaced == null ? value : replaced.toLowerCase(Locale.ROOT);
  }

  private static String transform(String extension) {
    TagParser.Transform given = TagParser.transformOf(extension);
    given.fields().replaceAll(Aliases::value);
    LanguageTag source = given.source();
    return new TagParser.Transform(source == null ? null : canonical(source), given.fields())
        .toString();
  }
}
