package dev.esops.intl.service;

import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Catalogue;
import dev.esops.internal.Internals;
import dev.esops.internal.Slots;
import dev.esops.intl.locale.LocaleObject;
import dev.esops.spi.Intrinsic;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Locales and options that hold only short primitives, so that no script can see them being read.
 * As a key, they find a formatter without asking for each of its twenty or so options.
 */
final class PlainArguments {
  private static final int MOST_VALUES = 24;
  private static final int LONGEST_TEXT = 64;

  private final Formatter.Reader<?> reader;
  private final Catalogue library;
  private final Locale locale;
  private final @Nullable ZoneId zone;

  private final Object locales;

  /** Each name, followed by its value; null if there are no options. */
  private final @Nullable Object @Nullable [] options;

  private final int hash;

  private PlainArguments(
      BuiltinCall in,
      Formatter.Reader<?> reader,
      Object locales,
      @Nullable Object @Nullable [] options) {
    this.reader = reader;
    this.library = in.catalogue();
    this.locale = in.ops().settings().locale();
    this.zone = reader.usesZone() ? in.ops().settings().zone() : null;
    this.locales = locales;
    this.options = options;
    int sum = hashOf(locales) + 31 * (locale.hashCode() + Objects.hashCode(zone));
    for (int i = 0; options != null && i < options.length; i++) {
      sum = 31 * sum + hashOf(options[i]);
    }
    this.hash = sum;
  }

  /** Most are strings, and the JVM can inline this call for them. */
  private static int hashOf(@Nullable Object value) {
    return value instanceof String text ? text.hashCode() : Objects.hashCode(value);
  }

  /** Null if the arguments have to be read one by one. */
  static @Nullable PlainArguments of(BuiltinCall in, int first, Formatter.Reader<?> reader) {
    Object locales = in.takesShortcuts() ? locales(in.arg(first)) : null;
    if (locales == null) {
      return null;
    }
    JsValue given = in.arg(first + 1);
    if (given.isUndefined()) {
      return new PlainArguments(in, reader, locales, null);
    }
    @Nullable Object[] options = given instanceof JsObject object ? options(in, object) : null;
    return options == null ? null : new PlainArguments(in, reader, locales, options);
  }

  private static @Nullable Object locales(JsValue given) {
    if (!(given instanceof ArrayObject array)) {
      return given instanceof LocaleObject locale
          ? plain(JsValue.of(locale.text))
          : given.isString() || given.isUndefined() ? plain(given) : null;
    }
    List<Object> tags = new ArrayList<>();
    for (int i = 0; i < array.length(); i++) {
      Object tag = i < MOST_VALUES && array.plain(i) instanceof JsString text ? plain(text) : null;
      if (tag == null) {
        return null;
      }
      tags.add(tag);
    }
    return tags;
  }

  private static @Nullable Object @Nullable [] options(BuiltinCall in, JsObject object) {
    boolean ordinary =
        object.getClass() == JsObject.class
            && in.realm().isUntouched()
            && Internals.ACCESS.inherits(object, in.ops(), Intrinsic.OBJECT_PROTOTYPE)
            && Internals.ACCESS.shape(object).size() <= MOST_VALUES;
    @Nullable Object[] entries = ordinary ? Slots.plainEntries(object) : null;
    for (int i = 0; entries != null && i < entries.length; i += 2) {
      entries[i + 1] = entries[i + 1] instanceof JsValue value ? plain(value) : null;
      if (entries[i + 1] == null || String.valueOf(entries[i]).length() > LONGEST_TEXT) {
        return null;
      }
    }
    return entries;
  }

  /** What stands for a value in a key, holding on to nothing else; null if nothing may. */
  private static @Nullable Object plain(JsValue value) {
    if (value instanceof JsString text) {
      return text.length() <= LONGEST_TEXT ? text.value() : null;
    }
    if (value instanceof JsNumber number) {
      return number.value();
    }
    return value.isBoolean() || value.isNullish() ? value : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PlainArguments that
        && hash == that.hash
        && reader.equals(that.reader)
        && library.equals(that.library)
        && locale.equals(that.locale)
        && Objects.equals(zone, that.zone)
        && locales.equals(that.locales)
        && Arrays.equals(options, that.options);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
