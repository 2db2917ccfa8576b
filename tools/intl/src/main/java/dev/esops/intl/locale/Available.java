package dev.esops.intl.locale;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.CurrencyDisplayNames;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.ULocale;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What ICU has data for. Each list is sorted, and is read when it is first asked for. */
public final class Available {
  private Available() {}

  private static final class Tags {
    static final Set<String> ALL = readLocales();
  }

  private static final class Keywords {
    static final SortedSet<String> CALENDARS =
        types("ca", Calendar.getKeywordValuesForLocale("calendar", ULocale.ROOT, false));
    static final SortedSet<String> NUMBERING_SYSTEMS =
        sorted(
            Stream.of(NumberingSystem.getAvailableNames())
                .filter(name -> !NumberingSystem.getInstanceByName(name).isAlgorithmic()));
  }

  private static final class Collations {
    static final SortedSet<String> ALL = types("co", Collator.getKeywordValues("collation"));
  }

  private static final class Currencies {
    static final SortedSet<String> ALL =
        sorted(CurrencyDisplayNames.getInstance(ULocale.ENGLISH).nameMap().values().stream());
  }

  /** Whether there is data for exactly this tag. */
  static boolean hasLocale(String tag) {
    return Tags.ALL.contains(tag);
  }

  /** LookupMatchingLocaleByPrefix, for one locale; null if nothing matches. */
  static @Nullable String prefixOf(LanguageTag tag) {
    String prefix = LanguageTag.joined(Stream.of(tag.language(), tag.script(), tag.region()));
    while (!hasLocale(prefix) && prefix.contains("-")) {
      prefix = prefix.substring(0, prefix.lastIndexOf('-'));
    }
    return hasLocale(prefix) ? prefix : null;
  }

  public static SortedSet<String> calendars() {
    return Keywords.CALENDARS;
  }

  public static SortedSet<String> numberingSystems() {
    return Keywords.NUMBERING_SYSTEMS;
  }

  public static SortedSet<String> collations() {
    return Collations.ALL;
  }

  public static SortedSet<String> currencies() {
    return Currencies.ALL;
  }

  /** Whether a locale can follow this value of a key. */
  static boolean supports(String locale, String key, String value) {
    return switch (key) {
      case "ca" -> calendars().contains(value);
      case "co" ->
          types(
                  key,
                  Collator.getKeywordValuesForLocale(
                      "collation", ULocale.forLanguageTag(locale), false))
              .contains(value);
      case "hc" -> List.of("h11", "h12", "h23", "h24").contains(value);
      case "kf" -> List.of("upper", "lower", "false").contains(value);
      case "kn" -> List.of("true", "false").contains(value);
      case "nu" -> numberingSystems().contains(value);
      default -> throw new IllegalArgumentException(key);
    };
  }

  /** A locale with a script and a region is also known without its script, as {@code zh-TW} is. */
  private static Set<String> readLocales() {
    Set<String> tags = new HashSet<>();
    for (ULocale locale : ULocale.getAvailableLocales()) {
      tags.add(
          LanguageTag.joined(
              Stream.of(locale.getLanguage(), locale.getScript(), locale.getCountry())));
      tags.add(LanguageTag.joined(Stream.of(locale.getLanguage(), locale.getCountry())));
    }
    return tags;
  }

  private static SortedSet<String> types(String key, String[] icuNames) {
    Set<String> unselectable = Set.of("standard", "search", "unknown");
    return sorted(
        Stream.of(icuNames)
            .filter(name -> !unselectable.contains(name))
            .map(name -> ULocale.toUnicodeLocaleType(key, name)));
  }

  private static SortedSet<String> sorted(Stream<String> names) {
    return Collections.unmodifiableSortedSet(
        names.collect(Collectors.toCollection(TreeSet<String>::new)));
  }
}
