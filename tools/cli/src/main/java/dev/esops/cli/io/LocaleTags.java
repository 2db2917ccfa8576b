package dev.esops.cli.io;

import dev.esops.JsValue;
import dev.esops.Printing;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Optional;

/** Reads the locale that an option or a request names. */
public final class LocaleTags {
  private LocaleTags() {}

  /** Empty unless it is a well-formed tag that has a language. */
  public static Optional<Locale> parse(String tag) {
    try {
      return Optional.of(new Locale.Builder().setLanguageTag(tag).build())
          .filter(locale -> !locale.getLanguage().isEmpty());
    } catch (IllformedLocaleException malformed) {
      return Optional.empty();
    }
  }

  /** What is wrong with a tag that {@link #parse} refuses, to follow the name of the option. */
  public static String complaint(String tag) {
    return "must be a language tag such as de-CH, not " + Printing.brief(JsValue.of(tag));
  }
}
