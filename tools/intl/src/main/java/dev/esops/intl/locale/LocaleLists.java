package dev.esops.intl.locale;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.UnsupportedException;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads the {@code locales} argument. */
public final class LocaleLists {
  private static final int WORK_PER_ELEMENT = 4;

  /** The tags that scripts mostly give. Only available ones are kept, so there are few. */
  private static final Map<String, LanguageTag> COMMON = new ConcurrentHashMap<>();

  private LocaleLists() {}

  /** CanonicalizeLocaleList. */
  public static List<LanguageTag> canonicalize(BuiltinCall in, JsValue locales) {
    if (locales.isUndefined()) {
      return List.of();
    }
    if (locales.isString() || locales instanceof LocaleObject) {
      return List.of(canonical(in, textOf(in, locales)));
    }
    if (locales.isNull()) {
      throw in.typeError("The locales must be a string, a list or undefined, not null");
    }
    JsObject list = in.toObject(locales);
    Set<LanguageTag> seen = new LinkedHashSet<>();
    long length = in.lengthOf(list);
    for (long k = 0; k < length; k++) {
      in.budget().spend(WORK_PER_ELEMENT);
      JsString key = Perform.keyOf(in.ops(), k);
      if (Perform.hasProperty(in.ops(), list, key)) {
        String text = textOf(in, Perform.get(in.ops(), list, key));
        if (seen.add(canonical(in, text))) {
          in.budget().allocate(LocaleObject.bytesOf(text), seen);
        }
      }
    }
    return List.copyOf(seen);
  }

  /** FilterLocales. */
  public static List<LanguageTag> supported(BuiltinCall in) {
    List<LanguageTag> requested = canonicalize(in, in.arg(0));
    Options.coerced(in, in.arg(1)).readMatcher();
    return requested.stream().filter(tag -> Available.prefixOf(tag) != null).toList();
  }

  /** DefaultLocale. */
  public static LanguageTag ofSettings(BuiltinCall in) {
    String text = in.ops().settings().locale().toLanguageTag();
    LanguageTag tag = ifValid(in, text);
    if (tag == null || Available.prefixOf(tag) == null) {
      throw new UnsupportedException(
          "there is no data for the locale of the settings, "
              + text
              + ". Choose another, such as en-US");
    }
    return tag;
  }

  /** The canonical form of a tag, or a RangeError. */
  public static LanguageTag canonical(BuiltinCall in, String text) {
    LanguageTag tag = ifValid(in, text);
    if (tag == null) {
      throw Options.invalid(in, "A locale", "a language tag such as en-US", text);
    }
    return tag;
  }

  static String textOf(BuiltinCall in, JsValue locale) {
    if (!locale.isString() && !locale.isObject()) {
      throw in.typeError("A locale must be a string or an object, not " + Printing.brief(locale));
    }
    return locale instanceof LocaleObject object ? object.text : in.toJsString(locale).value();
  }

  private static @Nullable LanguageTag ifValid(BuiltinCall in, String text) {
    if (Available.hasLocale(text)) {
      in.budget().spend(WORK_PER_ELEMENT);
      return COMMON.computeIfAbsent(text, LocaleLists::read);
    }
    Aliases.spendOnTag(in, text.length());
    return read(text);
  }

  private static @Nullable LanguageTag read(String text) {
    LanguageTag tag = LanguageTag.parse(text);
    return tag == null ? null : Aliases.canonical(tag);
  }
}
