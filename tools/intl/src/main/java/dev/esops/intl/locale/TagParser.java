package dev.esops.intl.locale;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a language tag by the grammar of UTS 35. The parsers of the JDK and ICU accept more. */
final class TagParser {
  private static final Predicate<String> VARIANT =
      LanguageTag.form("[a-z0-9]{5,8}|[0-9][a-z0-9]{3}");
  private static final Predicate<String> SINGLETON = LanguageTag.form("[a-z0-9]");
  private static final Predicate<String> KEY = LanguageTag.form("[a-z0-9][a-z]");
  private static final Predicate<String> TRANSFORM_KEY = LanguageTag.form("[a-z][0-9]");
  private static final Predicate<String> OTHER = LanguageTag.form("[a-z0-9]{2,8}");
  private static final Predicate<String> PRIVATE = LanguageTag.form("[a-z0-9]{1,8}");

  private final Deque<String> rest;
  private boolean valid = true;

  /** The extension {@code t}: the language that a text came from, and how. */
  record Transform(@Nullable LanguageTag source, SortedMap<String, String> fields) {
    @Override
    public String toString() {
      String language = source == null ? "" : source.baseName().toLowerCase(Locale.ROOT);
      return LanguageTag.joined(Stream.of(language, LanguageTag.joined(fields)));
    }
  }

  private TagParser(String text) {
    rest = new ArrayDeque<>(Arrays.asList(text.split("-", -1)));
  }

  static @Nullable LanguageTag parse(String text) {
    TagParser parser = new TagParser(text);
    LanguageTag tag = parser.languageId();
    parser.extensions(tag);
    return parser.valid && parser.rest.isEmpty() ? tag : null;
  }

  /** The parts of an extension {@code t} that is known to be valid. */
  static Transform transformOf(String extension) {
    return new TagParser(extension).transform();
  }

  private LanguageTag languageId() {
    String language = required(next(LanguageTag.LANGUAGE));
    String script = next(LanguageTag.SCRIPT);
    String region = next(LanguageTag.REGION);
    SortedSet<String> variants = new TreeSet<>();
    while (isNext(VARIANT)) {
      valid &= variants.add(next(VARIANT));
    }
    return new LanguageTag("", "", "", variants, new TreeSet<>(), new TreeMap<>(), new TreeMap<>())
        .withBase(language, script, region);
  }

  private void extensions(LanguageTag tag) {
    Set<String> seen = new HashSet<>();
    while (isNext(SINGLETON)) {
      String singleton = next(SINGLETON);
      valid &= seen.add(singleton);
      switch (singleton) {
        case "u" -> unicodeExtension(tag);
        case "t" -> tag.extensions().put("t", required(transform().toString()));
        case "x" -> tag.extensions().put("x", required(run(PRIVATE)));
        default -> tag.extensions().put(singleton, required(run(OTHER)));
      }
    }
  }

  private void unicodeExtension(LanguageTag tag) {
    valid &= isNext(LanguageTag.VALUE) || isNext(KEY);
    while (isNext(LanguageTag.VALUE)) {
      tag.attributes().add(next(LanguageTag.VALUE));
    }
    while (isNext(KEY)) {
      tag.keywords().putIfAbsent(next(KEY), run(LanguageTag.VALUE));
    }
  }

  private Transform transform() {
    LanguageTag source = isNext(LanguageTag.LANGUAGE) ? languageId() : null;
    SortedMap<String, String> fields = new TreeMap<>();
    while (isNext(TRANSFORM_KEY)) {
      fields.putIfAbsent(next(TRANSFORM_KEY), required(run(LanguageTag.VALUE)));
    }
    return new Transform(source, fields);
  }

  private boolean isNext(Predicate<String> form) {
    return !rest.isEmpty() && form.test(rest.element());
  }

  /** The next subtag, in lower case, if it has this form; else empty. */
  private String next(Predicate<String> form) {
    return isNext(form) ? rest.remove().toLowerCase(Locale.ROOT) : "";
  }

  private String run(Predicate<String> form) {
    StringJoiner subtags = new StringJoiner("-");
    while (isNext(form)) {
      subtags.add(next(form));
    }
    return subtags.toString();
  }

  private String required(String subtags) {
    valid &= !subtags.isEmpty();
    return subtags;
  }
}
