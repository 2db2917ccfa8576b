package dev.esops.intl.locale;

import java.util.Locale;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Unicode locale identifier, in its parts. Immutable. What is absent is empty.
 *
 * @param attributes those of the extension {@code u}
 * @param keywords the keys of that extension, with their values
 * @param extensions the other extensions and the private use, by their singletons
 */
public record LanguageTag(
    String language,
    String script,
    String region,
    SortedSet<String> variants,
    SortedSet<String> attributes,
    SortedMap<String, String> keywords,
    SortedMap<String, String> extensions) {
  public static final Predicate<String> LANGUAGE = form("[a-z]{2,3}|[a-z]{5,8}");
  public static final Predicate<String> SCRIPT = form("[a-z]{4}");
  public static final Predicate<String> REGION = form("[a-z]{2}|[0-9]{3}");
  static final Predicate<String> VALUE = form("[a-z0-9]{3,8}");

  /** Null unless IsStructurallyValidLanguageTag holds. Aliases are left as they are. */
  public static @Nullable LanguageTag parse(String text) {
    return TagParser.parse(text);
  }

  /** Whether the text could be the value of a keyword. */
  public static boolean isType(String text) {
    return Stream.of(text.split("-", -1)).allMatch(VALUE);
  }

  /** A script's code in its usual case, as {@code Latn}. */
  public static String inTitleCase(String script) {
    return script.isEmpty()
        ? script
        : script.substring(0, 1).toUpperCase(Locale.ROOT)
            + script.substring(1).toLowerCase(Locale.ROOT);
  }

  static Predicate<String> form(String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).asMatchPredicate();
  }

  LanguageTag withBase(String language, String script, String region) {
    return new LanguageTag(
        language.isEmpty() ? "und" : language.toLowerCase(Locale.ROOT),
        inTitleCase(script),
        region.toUpperCase(Locale.ROOT),
        variants,
        attributes,
        keywords,
        extensions);
  }

  LanguageTag withKeywords(SortedMap<String, String> keywords) {
    return new LanguageTag(language, script, region, variants, attributes, keywords, extensions);
  }

  /** The tag without its extensions. */
  public String baseName() {
    return joined(Stream.concat(Stream.of(language, script, region), variants.stream()));
  }

  @Override
  public String toString() {
    SortedMap<String, String> all = new TreeMap<>(extensions);
    String privateUse = all.remove("x");
    if (!attributes.isEmpty() || !keywords.isEmpty()) {
      all.put("u", joined(Stream.concat(attributes.stream(), Stream.of(joined(keywords)))));
    }
    return joined(Stream.of(baseName(), joined(all), privateUse == null ? "" : "x-" + privateUse));
  }

  static String joined(SortedMap<String, String> pairs) {
    return joined(
        pairs.entrySet().stream().flatMap(pair -> Stream.of(pair.getKey(), pair.getValue())));
  }

  static String joined(Stream<String> subtags) {
    return subtags.filter(subtag -> !subtag.isEmpty()).collect(Collectors.joining("-"));
  }
}
